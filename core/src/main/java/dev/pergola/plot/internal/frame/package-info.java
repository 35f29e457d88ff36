/** Settles the plot area, with its axes and its legend round it. */
@NullMarked
package dev.pergola.plot.internal.frame;

import org.jspecify.annotations.NullMarked;
