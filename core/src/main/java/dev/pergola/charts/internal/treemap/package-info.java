/** The parts of treemaps and sunbursts. */
@NullMarked
package dev.pergola.charts.internal.treemap;

import org.jspecify.annotations.NullMarked;
