package dev.pergola.data.internal;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The different values among some numbers, and how closely they lie. */
public final class Distinct {
    private Distinct() {}

    /** Returns each finite value once, rising, with -0 as 0. */
    public static double[] rising(DoubleStream values) {
        return values.filter(Double::isFinite)
                .map(value -> value + 0.0)
                .sorted()
                .distinct()
                .toArray();
    }

    /** Returns the shortest step between rising values; empty with fewer than two. */
    public static OptionalDouble smallestGap(double[] rising) {
        return IntStream.range(1, rising.length)
                .mapToDouble(i -> rising[i] - rising[i - 1])
                .min();
    }
}
