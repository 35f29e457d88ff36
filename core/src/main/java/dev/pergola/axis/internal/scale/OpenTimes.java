package dev.pergola.axis.internal.scale;

import dev.pergola.data.internal.Distinct;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/** The times that take up room on a date axis, such as trading hours. The closed stretches between them shrink to nothing. */
public final class OpenTimes {
    public static final OpenTimes ALWAYS = new OpenTimes(Transform.LINEAR, new double[0], new double[0], false);

    /** Months, and days when the clocks change, differ in length by less than this. */
    private static final double SAME_STEP = 1.15;

    /** A closed stretch keeps a sliver of the axis, which must rise. */
    private static final double NEARLY_HALF = 0.499;

    private static final double SLIVER = 1e-6;

    private final Transform transform;

    /** The start and the end of each closed stretch, rising. The start belongs to it. */
    private final double[] closed;

    /** The times to which ticks move on: one after each closed stretch of a rule, or else all that are open. */
    private final double[] openings;

    private final boolean byRule;

    private OpenTimes(Transform transform, double[] closed, double[] openings, boolean byRule) {
        this.transform = transform;
        this.closed = closed;
        this.openings = openings;
        this.byRule = byRule;
    }

    /**
     * Spaces distinct, rising times equally. For half the smallest gap to both sides of each, the axis runs at the pace of
     * that gap, so that a bar before a night or a weekend is as wide as the rest. Beyond the ends it runs on at that pace.
     */
    public static OpenTimes only(double[] times) {
        if (times.length < 2) {
            return ALWAYS;
        }
        double gap = Distinct.smallestGap(times).orElseThrow();
        DoubleStream.Builder knots = DoubleStream.builder().add(times[0] - gap);
        DoubleStream.Builder places = DoubleStream.builder().add(0);
        DoubleStream.Builder closed = DoubleStream.builder();
        for (int i = 0; i < times.length; i++) {
            if (i > 0 && times[i] - times[i - 1] > SAME_STEP * gap) {
                knots.add(times[i - 1] + NEARLY_HALF * gap).add(times[i] - NEARLY_HALF * gap);
                places.add(i + NEARLY_HALF).add(i + 1 - NEARLY_HALF);
                closed.add(times[i - 1] + gap).add(Math.max(times[i - 1] + gap + 1, times[i] - NEARLY_HALF * gap));
            }
            knots.add(times[i]);
            places.add(i + 1);
        }
        Transform transform = Transform.piecewise(
                knots.add(times[times.length - 1] + gap).build().toArray(),
                places.add(times.length + 1).build().toArray());
        return new OpenTimes(transform, closed.build().toArray(), times, false);
    }

    /**
     * Closes some stretches, which are rising and apart. The rest of the axis keeps its pace.
     *
     * @param shrunk gives the part of the axis that shrinks for a stretch, which is off by half a bar among bars
     * @param opening gives the first time to tick from the end of a stretch
     */
    public static OpenTimes except(List<Break> stretches, UnaryOperator<Break> shrunk, DoubleUnaryOperator opening) {
        List<Break> parts = Break.within(
                stretches.stream()
                        .map(shrunk)
                        .filter(each -> each.to() - each.from() > 1)
                        .toList(),
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY);
        double[] knots = new double[2 * parts.size() + 2];
        double[] places = new double[knots.length];
        knots[0] = parts.isEmpty() ? 0 : parts.get(0).from() - 1 / SLIVER;
        for (int i = 1; i < knots.length; i++) {
            boolean leaves = i % 2 == 0;
            knots[i] = i == knots.length - 1
                    ? knots[i - 1] + 1 / SLIVER
                    : leaves ? parts.get(i / 2 - 1).to() : parts.get(i / 2).from();
            places[i] = places[i - 1]
                    + (leaves ? Math.max(0.5, SLIVER * (knots[i] - knots[i - 1])) : knots[i] - knots[i - 1]);
        }
        return new OpenTimes(
                Transform.piecewise(knots, places),
                stretches.stream()
                        .flatMapToDouble(each -> DoubleStream.of(each.from(), each.to()))
                        .toArray(),
                stretches.stream().mapToDouble(Break::to).map(opening).toArray(),
                true);
    }

    public Transform transform() {
        return transform;
    }

    /** Returns whether the user named the closed times, so that marks in them are left out. */
    public boolean isByRule() {
        return byRule;
    }

    public boolean isClosed(double time) {
        return stretchAt(time) >= 0;
    }

    /** Returns whether one closed stretch holds all the time between two others. */
    public boolean isClosed(double from, double to) {
        int stretch = stretchAt(Math.min(from, to) + (from == to ? 0 : 1));
        return stretch >= 0 && Math.max(from, to) <= closed[2 * stretch + 1];
    }

    /** Moves a time that is not open on to the next that is. */
    public double next(double time) {
        if (byRule) {
            // The moment of closing has the same place as that of opening.
            int stretch = stretchAt(time + 1);
            return stretch < 0 ? time : openings[stretch];
        }
        int after = -Arrays.binarySearch(openings, time) - 1;
        return after > 0 && after < openings.length ? openings[after] : time;
    }

    private int stretchAt(double time) {
        int found = Arrays.binarySearch(closed, time);
        int before = found >= 0 ? found : -found - 2;
        return before % 2 == 0 ? before / 2 : -1;
    }
}
