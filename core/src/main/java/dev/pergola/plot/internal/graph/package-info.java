/** Directed graphs in layers, for Sankey and network diagrams. */
@NullMarked
package dev.pergola.plot.internal.graph;

import org.jspecify.annotations.NullMarked;
