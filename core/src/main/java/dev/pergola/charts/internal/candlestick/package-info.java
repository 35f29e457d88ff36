/** The helpers of the candlestick plot. */
@NullMarked
package dev.pergola.charts.internal.candlestick;

import org.jspecify.annotations.NullMarked;
