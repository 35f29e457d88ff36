package dev.pergola.axis.internal.scale;

import dev.pergola.data.Values;
import dev.pergola.data.internal.Distinct;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The only times that take up room on a date axis, such as trading days. They are spaced equally. */
public final class OpenTimes {
    static final OpenTimes ALWAYS = new OpenTimes(Values.of());

    /** Months, and days when the clocks change, differ in length by less than this. */
    private static final double SAME_STEP = 1.15;

    /** A closed stretch keeps a sliver of the axis, which must rise. */
    private static final double NEARLY_HALF = 0.499;

    private final double[] times;
    private final Transform transform;

    /** Takes epoch milliseconds in any order. With fewer than two, the axis stays as it is. */
    public OpenTimes(Values millis) {
        times = Distinct.rising(Arrays.stream(millis.toArray()));
        transform = spacing(times);
    }

    public Transform transform() {
        return transform;
    }

    /**
     * For half the smallest gap to both sides of each time, the axis runs at the pace of that gap, so that a bar before a
     * night or a weekend is as wide as the rest. Beyond the first and the last time it runs on at that pace.
     */
    private static Transform spacing(double[] times) {
        if (times.length < 2) {
            return Transform.LINEAR;
        }
        double gap = Distinct.smallestGap(times).orElseThrow();
        DoubleStream.Builder knots = DoubleStream.builder().add(times[0] - gap);
        DoubleStream.Builder places = DoubleStream.builder().add(0);
        for (int i = 0; i < times.length; i++) {
            if (i > 0 && times[i] - times[i - 1] > SAME_STEP * gap) {
                knots.add(times[i - 1] + NEARLY_HALF * gap).add(times[i] - NEARLY_HALF * gap);
                places.add(i + NEARLY_HALF).add(i + 1 - NEARLY_HALF);
            }
            knots.add(times[i]);
            places.add(i + 1);
        }
        return Transform.piecewise(
                knots.add(times[times.length - 1] + gap).build().toArray(),
                places.add(times.length + 1).build().toArray());
    }

    /** Moves a time that falls between two open ones on to the later. */
    public double next(double time) {
        int after = -Arrays.binarySearch(times, time) - 1;
        return after > 0 && after < times.length ? times[after] : time;
    }
}
