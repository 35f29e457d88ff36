/** The parts of network diagrams. */
@NullMarked
package dev.pergola.charts.internal.network;

import org.jspecify.annotations.NullMarked;
