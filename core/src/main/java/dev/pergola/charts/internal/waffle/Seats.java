package dev.pergola.charts.internal.waffle;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Shares whole things out by the method of largest remainders. */
public final class Seats {
    private Seats() {}

    /** Returns counts that sum to {@code seats}, each within one of its exact share. A tie goes to the earlier. */
    public static int[] of(double[] weights, int seats) {
        double total = Arrays.stream(weights).sum();
        double[] exact = Arrays.stream(weights)
                .map(weight -> total > 0 ? weight / total * seats : 0)
                .toArray();
        int[] counts = Arrays.stream(exact).mapToInt(share -> (int) share).toArray();
        IntStream.range(0, counts.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> counts[i] - exact[i]))
                .limit(Math.max(0, seats - Arrays.stream(counts).sum()))
                .toList()
                .forEach(i -> counts[i]++);
        return counts;
    }
}
