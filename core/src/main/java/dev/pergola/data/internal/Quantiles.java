package dev.pergola.data.internal;

/** Medians and quantiles of numbers that are already rising. There must be at least one. */
public final class Quantiles {
    private Quantiles() {}

    /** Returns the middle number, or the mean of the middle two, from one index up to another. It cannot overflow. */
    public static double median(double[] rising, int from, int to) {
        double low = rising[(from + to - 1) / 2];
        double high = rising[(from + to) / 2];
        // Halves cannot overflow, but those of the least doubles round away.
        return Math.max(low, Math.min(high, low / 2 + high / 2));
    }

    /** Returns the number that a share lies below, interpolated as a spreadsheet's {@code PERCENTILE} is. */
    public static double at(double[] rising, double share) {
        double place = share * (rising.length - 1);
        double low = rising[(int) place];
        double high = rising[(int) Math.ceil(place)];
        return low == high ? low : low + (place - Math.floor(place)) * (high - low);
    }
}
