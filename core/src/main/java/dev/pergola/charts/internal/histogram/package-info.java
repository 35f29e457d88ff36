/** The parts of histograms. */
@NullMarked
package dev.pergola.charts.internal.histogram;

import org.jspecify.annotations.NullMarked;
