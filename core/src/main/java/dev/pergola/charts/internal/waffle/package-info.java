/** The parts of waffle charts. */
@NullMarked
package dev.pergola.charts.internal.waffle;

import org.jspecify.annotations.NullMarked;
