package dev.pergola.label.internal;

import java.util.function.IntPredicate;

/** Bounded searches over whole numbers. */
public final class Search {
    private Search() {}

    /**
     * Returns the largest number from {@code low} to {@code high} that passes a test, or {@code low - 1} if {@code low}
     * fails. Large numbers are tried only after smaller ones pass. If passes and failures alternate, the result is some
     * number that passes.
     */
    public static int largest(int low, int high, IntPredicate passes) {
        int passed = low - 1;
        long failed = high + 1L;
        for (long step = 1; passed + 1 < failed; step *= 2) {
            int next = (int) Math.min(passed + step, (passed + failed) / 2);
            if (passes.test(next)) {
                passed = next;
            } else {
                failed = next;
            }
        }
        return passed;
    }
}
