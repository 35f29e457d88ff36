/** The parts of Sankey diagrams. */
@NullMarked
package dev.pergola.charts.internal.sankey;

import org.jspecify.annotations.NullMarked;
