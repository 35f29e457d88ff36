package dev.pergola.charts.internal.candlestick;

/**
 * The prices of one row, or of several in a row.
 *
 * @param row the first row
 * @param last the time of the last row
 */
public record Candle(
        int row, int count, double time, double last, double open, double high, double low, double close) {}
