package dev.pergola.charts.internal.scatter;

import dev.pergola.data.Values;
import dev.pergola.stats.internal.Fit;
import dev.pergola.stats.internal.Pairs;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A fitted curve and its 95% confidence band in the units of the data, over the range of x that was fitted. Both are NaN
 * in a gap where there are no points to hold them.
 */
record TrendLine(Fit fit, Values x, Values y, Values low, Values high) {
    private static final int SAMPLES = 80;

    /** A curve is far outside its points once it is this share of their range beyond them, and a band this many ranges. */
    private static final double FAR = 0.5;

    private static final double FAR_BAND = 5;

    /** A gap under this share of the range of x is bridged, unless the curve strays in it. */
    private static final double NARROW = 0.05;

    /** Takes the pairs as they were fitted. */
    static TrendLine of(Fit fit, Pairs pairs, Space xSpace, Space ySpace) {
        DoubleUnaryOperator margin = fit.margin();
        double[] ends = fit.coefficients().length == 2
                ? new double[] {pairs.x().min(), pairs.x().max()}
                : heldStretches(fit, margin, pairs);
        // Each stretch has its samples, and then one more that breaks the line.
        int each = SAMPLES + 2;
        Values steps = Values.generate(
                ends.length / 2 * each - 1, i -> sample(ends[i / each * 2], ends[i / each * 2 + 1], i % each));
        Values fitted = Values.generate(
                steps.size(),
                i -> i % each > SAMPLES || ends[i / each * 2] == ends[i / each * 2 + 1]
                        ? Double.NaN
                        : fit.at(steps.get(i)));
        DoubleFunction<Values> shifted = side -> Values.generate(
                steps.size(),
                i -> ySpace.inverse().applyAsDouble(fitted.get(i) + side * margin.applyAsDouble(steps.get(i))));
        return new TrendLine(
                fit,
                Values.generate(steps.size(), i -> xSpace.inverse().applyAsDouble(steps.get(i))),
                Values.generate(steps.size(), i -> ySpace.inverse().applyAsDouble(fitted.get(i))),
                shifted.apply(-1),
                shifted.apply(1));
    }

    private static double sample(double from, double to, int index) {
        return index >= SAMPLES ? to : from + (to - from) * index / SAMPLES;
    }

    /** Returns the start and the end of each stretch of x in turn. Gaps are found by binning, which needs no sort. */
    private static double[] heldStretches(Fit fit, DoubleUnaryOperator margin, Pairs pairs) {
        double from = pairs.x().min();
        double range = pairs.x().max() - from;
        DoubleSummaryStatistics[] bins = new DoubleSummaryStatistics[SAMPLES + 1];
        Arrays.setAll(bins, bin -> new DoubleSummaryStatistics());
        for (int i = 0; i < pairs.size(); i++) {
            bins[(int) ((pairs.x().get(i) - from) / range * SAMPLES)].accept(
                    pairs.x().get(i));
        }
        DoubleStream.Builder ends = DoubleStream.builder().add(from);
        double last = from;
        for (DoubleSummaryStatistics bin : bins) {
            double next = bin.getMin();
            if (bin.getCount() > 0
                    && next > last
                    && ((next - last > NARROW * range && !fit.bridges(last, next))
                            || strays(fit, margin, pairs.y(), last, next))) {
                ends.add(last).add(next);
            }
            last = Math.max(last, bin.getMax());
        }
        return ends.add(last).build().toArray();
    }

    /** Returns whether the curve goes far outside the points in a gap, or its band swells to more than their range. */
    private static boolean strays(Fit fit, DoubleUnaryOperator margin, Values y, double from, double to) {
        double widest = Math.max(y.max() - y.min(), 3 * Math.max(margin.applyAsDouble(from), margin.applyAsDouble(to)));
        return y.max() > y.min()
                && DoubleStream.of(0.1, 0.3, 0.5, 0.7, 0.9)
                        .map(share -> from + share * (to - from))
                        .anyMatch(place -> isFar(fit.at(place), y, FAR) || margin.applyAsDouble(place) > widest);
    }

    private static boolean isFar(double value, Values points, double ranges) {
        double room = ranges * (points.max() - points.min());
        return room > 0 && (value < points.min() - room || value > points.max() + room);
    }

    boolean hasGaps() {
        return x.size() > SAMPLES + 1;
    }

    /** Returns whether what is drawn goes far outside the y of the points, as an axis spaces them. */
    boolean isFarFrom(Values points, Space axis, boolean band) {
        Values spaced =
                axis.of(Values.of(axis.kind() == Space.Kind.LOG ? points.minPositive() : points.min(), points.max()));
        return DoubleStream.of(y.min(), y.max()).map(axis.forward()).anyMatch(end -> isFar(end, spaced, FAR))
                || (band
                        && DoubleStream.of(low.min(), high.max())
                                .map(axis.forward())
                                .anyMatch(end -> isFar(end, spaced, FAR_BAND)));
    }
}
