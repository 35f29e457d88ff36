package dev.pergola.stats.internal;

import dev.pergola.data.internal.Quantiles;
import dev.pergola.internal.Deadline;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A Gaussian kernel estimate. Values are binned first, so that past one pass the cost follows the grid. */
public final class KernelDensity {
    /** In bandwidths; beyond it the kernel is below a three-thousandth of its peak. */
    private static final double REACH = 4;

    private static final int FEWEST_POINTS = 400;
    private static final int MOST_POINTS = 20_000;

    private KernelDensity() {}

    /** Returns Silverman's rule of thumb for rising values; 0 unless two of them differ. */
    public static double bandwidth(double[] sorted) {
        Deadline.check();
        int n = sorted.length;
        double range = n == 0 ? 0 : sorted[n - 1] - sorted[0];
        if (!(range > 0) || Double.isInfinite(range)) {
            return 0;
        }
        double mean =
                Arrays.stream(sorted).map(value -> (value - sorted[0]) / range).sum() / n;
        double squares = Arrays.stream(sorted)
                .map(value -> (value - sorted[0]) / range - mean)
                .map(off -> off * off)
                .sum();
        double deviation = range * Math.sqrt(squares / (n - 1));
        double robust = (Quantiles.at(sorted, 0.75) - Quantiles.at(sorted, 0.25)) / 1.34;
        return 0.9 * (robust > 0 ? Math.min(deviation, robust) : deviation) * StrictMath.pow(n, -0.2);
    }

    /** Returns even places from one end to the other, close enough for a bandwidth as far as a picture can show. */
    public static double[] grid(double from, double to, double bandwidth) {
        int steps = steps(from, to, bandwidth);
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> i == steps ? to : from + (to - from) * i / steps)
                .toArray();
    }

    /** Returns how many steps a {@link #grid} has. */
    public static int steps(double from, double to, double bandwidth) {
        return (int) Math.max(FEWEST_POINTS, Math.min(MOST_POINTS, 4 * (to - from) / bandwidth));
    }

    /**
     * Returns the density at each place of an even grid. What would spill over a finite bound is folded back, so the area
     * between the bounds is 1.
     */
    public static double[] on(double[] grid, double[] values, double bandwidth, double low, double high) {
        Deadline.check();
        double step = (grid[grid.length - 1] - grid[0]) / (grid.length - 1);
        int reach = (int) Math.min(MOST_POINTS, Math.ceil(REACH * bandwidth / step));
        if (reach == MOST_POINTS) {
            return Arrays.stream(grid)
                    .map(place -> exact(place, values, bandwidth, low, high))
                    .toArray();
        }
        double[] weights = new double[grid.length + 2 * reach + 1];
        for (double value : values) {
            spread(weights, (value - grid[0]) / step + reach);
            spread(weights, (2 * low - value - grid[0]) / step + reach);
            spread(weights, (2 * high - value - grid[0]) / step + reach);
        }
        double[] kernel = IntStream.rangeClosed(-reach, reach)
                .mapToDouble(i -> bell(i * step / bandwidth))
                .toArray();
        double area = Arrays.stream(kernel).sum() * step * values.length;
        double[] density = new double[grid.length];
        // Most places of a small group have no weight.
        for (int at = 0; at < weights.length; at++) {
            if (weights[at] != 0) {
                for (int i = Math.max(0, at - 2 * reach); i <= Math.min(at, grid.length - 1); i++) {
                    density[i] += kernel[at - i] * weights[at];
                }
            }
        }
        for (int i = 0; i < grid.length; i++) {
            density[i] /= area;
        }
        return density;
    }

    /** Serves a grid that is so much finer than the kernel that it cannot hold the values that matter. */
    private static double exact(double place, double[] values, double bandwidth, double low, double high) {
        Deadline.beforePass(values.length);
        return Arrays.stream(values)
                        .map(value -> bell((value - place) / bandwidth)
                                + bell((2 * low - value - place) / bandwidth)
                                + bell((2 * high - value - place) / bandwidth))
                        .sum()
                / (values.length * bandwidth * Math.sqrt(2 * Math.PI));
    }

    private static double bell(double deviations) {
        return StrictMath.exp(-deviations * deviations / 2);
    }

    private static void spread(double[] weights, double position) {
        if (position >= 0 && position < weights.length - 1) {
            int below = (int) position;
            weights[below] += below + 1 - position;
            weights[below + 1] += position - below;
        }
    }
}
