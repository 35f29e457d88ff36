/** The parts of bar charts. */
@NullMarked
package dev.pergola.charts.internal.bar;

import org.jspecify.annotations.NullMarked;
