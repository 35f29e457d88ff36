package dev.pergola.axis.internal.scale;

import dev.pergola.data.Values;
import dev.pergola.data.internal.Distinct;
import java.util.Arrays;

/** The only times that take up room on a date axis, such as trading days. They are spaced equally. */
public final class OpenTimes {
    static final OpenTimes ALWAYS = new OpenTimes(Values.of());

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

    /** Beyond the first and the last time, the axis runs on at the pace of the smallest gap. */
    private static Transform spacing(double[] times) {
        if (times.length < 2) {
            return Transform.LINEAR;
        }
        double gap = Distinct.smallestGap(times).orElseThrow();
        double[] padded = new double[times.length + 2];
        System.arraycopy(times, 0, padded, 1, times.length);
        padded[0] = times[0] - gap;
        padded[times.length + 1] = times[times.length - 1] + gap;
        return Transform.evenlySpacing(padded);
    }

    /** Moves a time that falls between two open ones on to the later. */
    public double next(double time) {
        int after = -Arrays.binarySearch(times, time) - 1;
        return after > 0 && after < times.length ? times[after] : time;
    }
}
