package dev.pergola.data.internal;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** The different values among some numbers, and how closely they lie. */
public final class Distinct {
    private Distinct() {}

    /** Returns each finite value once, rising, with -0 as 0. */
    public static double[] rising(DoubleStream values) {
        double[] numbers = values.toArray();
        int finite = 0;
        boolean sorted = true;
        for (double value : numbers) {
            if (Double.isFinite(value)) {
                sorted &= finite == 0 || value >= numbers[finite - 1];
                numbers[finite++] = value + 0.0;
            }
        }
        if (!sorted) {
            Arrays.sort(numbers, 0, finite);
        }
        int count = 0;
        for (int i = 0; i < finite; i++) {
            if (count == 0 || numbers[i] != numbers[count - 1]) {
                numbers[count++] = numbers[i];
            }
        }
        return count == numbers.length ? numbers : Arrays.copyOf(numbers, count);
    }

    /** Returns the shortest step between rising values; empty with fewer than two. */
    public static OptionalDouble smallestGap(double[] rising) {
        double gap = Double.POSITIVE_INFINITY;
        for (int i = 1; i < rising.length; i++) {
            gap = Math.min(gap, rising[i] - rising[i - 1]);
        }
        return rising.length < 2 ? OptionalDouble.empty() : OptionalDouble.of(gap);
    }
}
