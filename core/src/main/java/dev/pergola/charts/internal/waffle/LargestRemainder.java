package dev.pergola.charts.internal.waffle;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Shares whole things out by the method of largest remainders. */
final class LargestRemainder {
    private LargestRemainder() {}

    /** Returns counts that sum to {@code things}, each within one of its exact share. A tie goes to the earlier. */
    static int[] share(double[] weights, int things) {
        double total = Arrays.stream(weights).sum();
        double[] exact = Arrays.stream(weights)
                .map(weight -> total > 0 ? weight / total * things : 0)
                .toArray();
        int[] counts = Arrays.stream(exact).mapToInt(share -> (int) share).toArray();
        IntStream.range(0, counts.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> counts[i] - exact[i]))
                .limit(Math.max(0, things - Arrays.stream(counts).sum()))
                .toList()
                .forEach(i -> counts[i]++);
        return counts;
    }
}
