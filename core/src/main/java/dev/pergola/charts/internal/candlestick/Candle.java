package dev.pergola.charts.internal.candlestick;

/**
 * The prices of one row, or of several in a row.
 *
 * @param index the place of the first among the {@link Prices}
 */
record Candle(int index, int count, double time, double open, double high, double low, double close) {
    double[] prices() {
        return new double[] {open, high, low, close};
    }
}
