package dev.pergola.axis.internal;

import dev.pergola.data.Values;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The only times that take up room on a date axis, such as trading days. They are spaced equally. */
public final class OpenTimes {
    static final OpenTimes ALWAYS = new OpenTimes(Values.of());

    private final double[] times;

    /** Takes epoch milliseconds in any order. With fewer than two, the axis stays as it is. */
    public OpenTimes(Values millis) {
        times = Arrays.stream(millis.toArray())
                .filter(Double::isFinite)
                .sorted()
                .distinct()
                .toArray();
    }

    /** Beyond the first and the last time, the axis runs on at the pace of the smallest gap. */
    Transform transform() {
        if (times.length < 2) {
            return Transform.LINEAR;
        }
        double gap = IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .min()
                .orElseThrow();
        double[] padded = new double[times.length + 2];
        System.arraycopy(times, 0, padded, 1, times.length);
        padded[0] = times[0] - gap;
        padded[times.length + 1] = times[times.length - 1] + gap;
        return Transform.piecewise(
                padded, IntStream.range(0, padded.length).asDoubleStream().toArray());
    }

    /** Moves a time that falls between two open ones on to the later. */
    double next(double time) {
        int after = -Arrays.binarySearch(times, time) - 1;
        return after > 0 && after < times.length ? times[after] : time;
    }
}
