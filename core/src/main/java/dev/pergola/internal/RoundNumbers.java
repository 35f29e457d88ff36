package dev.pergola.internal;

import java.math.BigDecimal;
import java.util.stream.IntStream;

/** The series 1, 2, 5, 10, 20, in which 1 has the index 0, for the keys and scales that are not axes. */
public final class RoundNumbers {
    /** A shorter range has no round steps that a double can hold, and counts as one value. */
    public static final double LEAST_SPAN = 1e-290;

    private static final int[] DIGITS = {1, 2, 5};
    private static final double SLACK = 1e-9;

    private RoundNumbers() {}

    public static double at(int index) {
        return BigDecimal.valueOf(DIGITS[Math.floorMod(index, 3)], -Math.floorDiv(index, 3))
                .doubleValue();
    }

    /** Returns the index of the first round number that is not below a positive one. */
    public static int indexAbove(double number) {
        double bounded = Math.max(Double.MIN_NORMAL, Math.min(number, Double.MAX_VALUE));
        int index = 3 * (int) Math.floor(StrictMath.log10(bounded));
        while (at(index) < bounded * (1 - SLACK)) {
            index++;
        }
        return index;
    }

    /** Multiplies in decimal, so that 3 times 0.1 is 0.3. */
    public static double times(double count, double step) {
        return Double.isFinite(count * step)
                ? BigDecimal.valueOf(count).multiply(BigDecimal.valueOf(step)).doubleValue()
                : count * step;
    }

    /** Returns the finest round step that cuts a range into at most some intervals. */
    public static double step(double low, double high, int intervals) {
        return at(indexAbove(high / intervals - low / intervals));
    }

    /** Returns the multiples of a step at or below one value and at or above another. */
    public static double[] around(double low, double high, double step) {
        double from = times(Math.floor(low / step + SLACK), step);
        double to = times(Math.ceil(high / step - SLACK), step);
        boolean collapsed = from == to && low < high;
        return Double.isFinite(from) && Double.isFinite(to) && !collapsed
                ? new double[] {from, to}
                : new double[] {low, high};
    }

    /** Returns how far a value lies from one end of a scale to the other, as a share, however large or small they are. */
    public static double share(double value, double low, double high) {
        return Double.isFinite(high - low)
                ? (value - low) / (high - low)
                : (value / 2 - low / 2) / (high / 2 - low / 2);
    }

    /** Returns the multiples of a step between two values, both included, but no more than a dozen. */
    public static double[] between(double low, double high, double step) {
        double first = Math.ceil(low / step - SLACK);
        return IntStream.range(0, (int) Math.min(12, Math.floor(high / step + SLACK) - first + 1))
                .mapToDouble(i -> times(first + i, step))
                .toArray();
    }
}
