package dev.pergola.charts.internal.radar;

import dev.pergola.internal.RoundNumbers;

/** The values at the centre and at the rim of a spoke, and the step between its rings. */
public record RadarScale(double low, double high, double step) {
    private static final int MOST_RINGS = 5;

    /** Returns a scale from zero, or from below the lowest value, to a fixed rim or, if that is NaN, a round one. */
    public static RadarScale of(double min, double max, double rim) {
        double low = Math.min(0, min);
        double high = Double.isNaN(rim) ? Math.max(0, max) : rim;
        high = high > low ? high : 1;
        double step = RoundNumbers.step(low, high, MOST_RINGS + (Double.isNaN(rim) ? 1 : 0));
        double[] ends = RoundNumbers.around(low, high, step);
        return new RadarScale(ends[0], Double.isNaN(rim) ? ends[1] : rim, step);
    }

    /** Returns how far out a value lies, from 0 to 1. */
    double reach(double value) {
        return Math.min(1, (value / 2 - low / 2) / (high / 2 - low / 2));
    }

    double[] rings() {
        return RoundNumbers.between(low, high, step);
    }
}
