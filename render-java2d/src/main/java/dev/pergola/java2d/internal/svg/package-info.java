/** Writes SVG, through the optional JFreeSVG. Nothing here is API. */
@NullMarked
package dev.pergola.java2d.internal.svg;

import org.jspecify.annotations.NullMarked;
