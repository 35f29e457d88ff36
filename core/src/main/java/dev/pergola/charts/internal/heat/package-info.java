/** The parts of heat maps. */
@NullMarked
package dev.pergola.charts.internal.heat;

import org.jspecify.annotations.NullMarked;
