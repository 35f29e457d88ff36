/** What this module lends to the SVG writer of core: its fonts, its decoder of pictures, and JFreeSVG. */
@NullMarked
package dev.pergola.java2d.internal.svg;

import org.jspecify.annotations.NullMarked;
