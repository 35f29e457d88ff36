/** The parts of tree diagrams. */
@NullMarked
package dev.pergola.charts.internal.tree;

import org.jspecify.annotations.NullMarked;
