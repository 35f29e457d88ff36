/** The parts of a radar chart. */
@NullMarked
package dev.pergola.charts.internal.radar;

import org.jspecify.annotations.NullMarked;
