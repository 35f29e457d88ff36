/** Contour plots: surfaces from rows, the lines of equal height on them, and their drawing. */
@NullMarked
package dev.pergola.charts.internal.contour;

import org.jspecify.annotations.NullMarked;
