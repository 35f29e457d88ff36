/** Paints a scene through Graphics2D: what the painters of all formats share. Nothing here is API. */
@NullMarked
package dev.pergola.java2d.internal.paint;

import org.jspecify.annotations.NullMarked;
