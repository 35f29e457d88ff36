package dev.pergola.stats.internal;

import dev.pergola.data.Values;
import dev.pergola.data.internal.Quantiles;
import java.util.Arrays;

/** Tukey's five numbers: the median, the hinges, and the furthest values within 1.5 hinge spreads of them. */
public record BoxSummary(
        int count, double lowWhisker, double lowHinge, double median, double highHinge, double highWhisker) {
    private static final double REACH = 1.5;

    /** Sums up the finite values; with none, every number is NaN. */
    public static BoxSummary of(Values values) {
        double[] sorted = values.finiteCount() == values.size()
                ? values.toArray()
                : Arrays.stream(values.toArray()).filter(Double::isFinite).toArray();
        Arrays.sort(sorted);
        int count = sorted.length;
        if (count == 0) {
            return new BoxSummary(0, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        }
        // When the count is odd, the middle value belongs to both halves.
        int half = (count + 1) / 2;
        double low = Quantiles.median(sorted, 0, half);
        double high = Quantiles.median(sorted, count - half, count);
        double reach = REACH * (high - low);
        int first = 0;
        while (sorted[first] < low - reach) {
            first++;
        }
        int last = count - 1;
        while (sorted[last] > high + reach) {
            last--;
        }
        return new BoxSummary(count, sorted[first], low, Quantiles.median(sorted, 0, count), high, sorted[last]);
    }

    /** Returns this summary with other ends. */
    public BoxSummary whiskers(double low, double high) {
        return new BoxSummary(count, low, lowHinge, median, highHinge, high);
    }

    public boolean isOutlier(double value) {
        return Double.isFinite(value) && (value < lowWhisker || value > highWhisker);
    }
}
