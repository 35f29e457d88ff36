/** The marks of a {@code MarkPlot}, drawn through any mapping from the data to the page. */
@NullMarked
package dev.pergola.plot.internal.marks;

import org.jspecify.annotations.NullMarked;
