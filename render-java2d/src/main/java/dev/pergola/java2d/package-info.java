/** Draws figures as images and documents: start at {@link dev.pergola.java2d.ChartRenderer}. */
@NullMarked
package dev.pergola.java2d;

import org.jspecify.annotations.NullMarked;
