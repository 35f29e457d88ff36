/** The polar axes of a {@code MarkPlot}. */
@NullMarked
package dev.pergola.charts.internal.polar;

import org.jspecify.annotations.NullMarked;
