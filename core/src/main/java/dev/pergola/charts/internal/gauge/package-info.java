/** The parts of a gauge. */
@NullMarked
package dev.pergola.charts.internal.gauge;

import org.jspecify.annotations.NullMarked;
