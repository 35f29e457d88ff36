/** The helpers of bar, range and waterfall charts. */
@NullMarked
package dev.pergola.charts.internal.bar;

import org.jspecify.annotations.NullMarked;
