/** The parts of binned plots. */
@NullMarked
package dev.pergola.charts.internal.binned;

import org.jspecify.annotations.NullMarked;
