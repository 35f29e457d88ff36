package dev.pergola.charts.internal.candlestick;

import dev.pergola.stats.internal.Known;

/**
 * The prices of one row, or of several in a row.
 *
 * @param index the place of the first among the {@link Prices}
 */
record Candle(int index, int count, double time, double open, double high, double low, double close) {
    /** Returns whether it is known if the price rose or fell. */
    boolean hasBody() {
        return !Double.isNaN(open) && !Double.isNaN(close);
    }

    double bottom() {
        return Known.min(Known.min(low, high), Known.min(open, close));
    }

    double top() {
        return Known.max(Known.max(low, high), Known.max(open, close));
    }

    double[] prices() {
        return new double[] {open, high, low, close};
    }
}
