/** Joins rows to regions, and draws the layers of a map. */
@NullMarked
package dev.pergola.charts.internal.map;

import org.jspecify.annotations.NullMarked;
