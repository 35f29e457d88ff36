/** The parts of density and violin plots. */
@NullMarked
package dev.pergola.charts.internal.density;

import org.jspecify.annotations.NullMarked;
