package dev.pergola.charts.internal.density;

import dev.pergola.data.Values;
import dev.pergola.data.internal.Quantiles;
import dev.pergola.internal.Counts;
import dev.pergola.internal.Memory;
import dev.pergola.plot.AxisScale;
import dev.pergola.stats.internal.BoxSummary;
import dev.pergola.stats.internal.KernelDensity;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** One group's values in the space of their axis, ready to be smoothed. */
public final class Profile {
    /** How many bandwidths a curve runs on beyond the lowest and the highest value. */
    public static final double TAIL = 3;

    /** With the copies that stacking and drawing make. */
    private static final int BYTES_PER_POINT = 32;

    private final int mark;
    private final BoxSummary summary;
    private final double[] sorted;
    private final int placeless;
    private final double bandwidth;
    private final double low;
    private final double high;
    private final AxisScale scale;

    /** A density at rising values; empty if there is none. */
    public record Shape(Values places, Values heights) {
        static final Shape NONE = new Shape(Values.of(), Values.of());

        public double peak() {
            return heights.size() == 0 ? 0 : heights.max();
        }
    }

    Profile(int mark, Values values, Smoothing smoothing, AxisScale scale) {
        this.mark = mark;
        this.scale = scale;
        sorted = Arrays.stream(values.toArray())
                .map(scale::forward)
                .filter(Double::isFinite)
                .toArray();
        Arrays.sort(sorted);
        bandwidth = Double.isNaN(smoothing.bandwidth()) ? KernelDensity.bandwidth(sorted) : smoothing.bandwidth();
        low = smoothing.low();
        high = smoothing.high();
        // Values that a log axis has no place for still count towards the median and the hinges.
        summary = BoxSummary.of(scale.isLinear() ? Values.of(sorted) : values);
        placeless = values.size() - sorted.length;
    }

    /** Returns the group's mark in its tally. */
    int mark() {
        return mark;
    }

    double bandwidth() {
        return bandwidth;
    }

    public int count() {
        return sorted.length;
    }

    /** Returns whether there are values, all alike, which have a place but no spread. */
    public boolean isSpike() {
        return count() > 0 && bandwidth == 0;
    }

    /** Returns the lowest value that has a place on the axis. */
    double lowest() {
        return scale.inverse(sorted[0]);
    }

    /** Returns how many pixels the middle half of the curve takes, given the pixel of a value; NaN if there is no curve. */
    double middle(DoubleUnaryOperator pixel) {
        return !isSmooth()
                ? Double.NaN
                : pixel.applyAsDouble(scale.inverse(Quantiles.at(sorted, 0.75) + bandwidth / 2))
                        - pixel.applyAsDouble(scale.inverse(Quantiles.at(sorted, 0.25) - bandwidth / 2));
    }

    public BoxSummary summary() {
        return summary;
    }

    /** Returns the summary with the lowest and the highest value as its ends. */
    BoxSummary toExtremes() {
        return count() == 0 ? summary : summary.whiskers(scale.inverse(sorted[0]), scale.inverse(sorted[count() - 1]));
    }

    /** Returns the density as far as the axis shows it, to some bandwidths beyond the extremes. */
    public Shape shape(double tail) {
        return shapes(List.of(this), tail).get(0);
    }

    /** Refuses groups whose {@link #shape}s together would not fit in memory. */
    static void requireRoomApart(List<Profile> profiles, double tail) {
        requireRoom(
                profiles.size(),
                profiles.stream()
                        .filter(Profile::isSmooth)
                        .mapToDouble(each -> KernelDensity.steps(each.from(tail), each.to(tail), each.bandwidth))
                        .sum());
    }

    private static void requireRoom(int groups, double points) {
        Memory.require(
                points * BYTES_PER_POINT, () -> "The densities of " + Counts.of(groups, "group"), "keep fewer groups");
    }

    /** Returns the densities of some groups at the same places. */
    public static List<Shape> shapes(List<Profile> profiles, double tail) {
        List<Profile> smooth = profiles.stream().filter(Profile::isSmooth).toList();
        double from = smooth.stream().mapToDouble(each -> each.from(tail)).min().orElse(0);
        double to = smooth.stream().mapToDouble(each -> each.to(tail)).max().orElse(0);
        if (!(from < to) || Double.isInfinite(to - from)) {
            return Collections.nCopies(profiles.size(), Shape.NONE);
        }
        double[] grid = KernelDensity.grid(
                from,
                to,
                smooth.stream().mapToDouble(each -> each.bandwidth).min().orElseThrow());
        requireRoom(smooth.size(), (double) smooth.size() * grid.length);
        Values places = Values.generate(grid.length, i -> smooth.get(0).scale.inverse(grid[i]));
        return profiles.stream()
                .map(each -> each.isSmooth()
                        ? new Shape(
                                places,
                                Values.of(KernelDensity.on(grid, each.sorted, each.bandwidth, each.low, each.high)))
                        : Shape.NONE)
                .toList();
    }

    /** Returns the share of the values that are at most each one, after a start at the share of those that lie below the axis. Takes how many values are infinite each way. */
    public Shape cumulative(double below, double above) {
        double before = below + placeless;
        int[] ends = IntStream.range(0, count())
                .filter(i -> i == count() - 1 || sorted[i] < sorted[i + 1])
                .toArray();
        return ends.length == 0
                ? Shape.NONE
                : new Shape(
                        Values.generate(ends.length + 1, i -> scale.inverse(sorted[ends[Math.max(0, i - 1)]])),
                        Values.generate(
                                ends.length + 1,
                                i -> (before + (i == 0 ? 0 : ends[i - 1] + 1)) / (before + count() + above)));
    }

    private boolean isSmooth() {
        return count() > 0 && bandwidth > 0;
    }

    private double from(double tail) {
        double shown = scale.forward(scale.min());
        return Math.max(Math.max(low, sorted[0] - tail * bandwidth), Double.isNaN(shown) ? low : shown);
    }

    private double to(double tail) {
        double shown = scale.forward(scale.max());
        return Math.min(Math.min(high, sorted[count() - 1] + tail * bandwidth), Double.isNaN(shown) ? high : shown);
    }
}
