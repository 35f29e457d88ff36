package dev.pergola.charts.internal.density;

import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.ColumnChecks;
import dev.pergola.internal.Checks;
import dev.pergola.plot.AxisScale;

/**
 * How the user wants values smoothed.
 *
 * @param bandwidth in the axis's space; NaN for Silverman's
 * @param low the lowest possible value; NaN to take zero if no value is negative
 * @param high the highest; NaN to take 100 for percentages that stay within it
 */
public record Smoothing(double bandwidth, double low, double high) {
    public static final Smoothing USUAL = new Smoothing(Double.NaN, Double.NaN, Double.NaN);

    public Smoothing bandwidth(double width) {
        return new Smoothing(Checks.positive("bandwidth", width), low, high);
    }

    public Smoothing bounds(double lowest, double highest) {
        if (!(lowest < highest)) {
            throw new IllegalArgumentException(
                    "The low bound must be below the high one, but they are " + lowest + " and " + highest);
        }
        return new Smoothing(bandwidth, lowest, highest);
    }

    /**
     * Returns this smoothing with its bounds settled and in the axis's space; infinite where there is none.
     *
     * @param all the column of all facets, which decides the bounds
     */
    Smoothing within(ContinuousColumn all, AxisScale scale) {
        Values values = all.values();
        if (values.min() < low || values.max() > high) {
            ColumnChecks.checked(
                    all,
                    value -> Double.isFinite(value) && (value < low || value > high),
                    "Values must lie within the bounds");
        }
        double floor = scale.forward(!Double.isNaN(low) ? low : values.min() >= 0 ? 0 : Double.NaN);
        double ceiling =
                scale.forward(!Double.isNaN(high) ? high : all.isPercent() && values.max() <= 100 ? 100 : Double.NaN);
        return new Smoothing(
                bandwidth,
                Double.isFinite(floor) ? floor : Double.NEGATIVE_INFINITY,
                Double.isFinite(ceiling) ? ceiling : Double.POSITIVE_INFINITY);
    }
}
