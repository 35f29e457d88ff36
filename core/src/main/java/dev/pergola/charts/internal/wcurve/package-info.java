/** The parts of W-curve plots. */
@NullMarked
package dev.pergola.charts.internal.wcurve;

import org.jspecify.annotations.NullMarked;
