/** The parts of scatter plots. */
@NullMarked
package dev.pergola.charts.internal.scatter;

import org.jspecify.annotations.NullMarked;
