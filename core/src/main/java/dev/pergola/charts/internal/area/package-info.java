/** The parts of area plots. */
@NullMarked
package dev.pergola.charts.internal.area;

import org.jspecify.annotations.NullMarked;
