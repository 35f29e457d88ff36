/** The parts of line plots. */
@NullMarked
package dev.pergola.charts.internal.line;

import org.jspecify.annotations.NullMarked;
