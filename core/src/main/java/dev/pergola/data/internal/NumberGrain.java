package dev.pergola.data.internal;

import dev.pergola.data.Values;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * The steps that some numbers lie on.
 *
 * @param origin the lowest number, whose index is 0
 * @param step the longest step that reaches every number from the lowest
 * @param years whether the numbers are years
 * @param deservesSlots whether the numbers are a sequence, in which an absent step is a gap to show, rather than codes
 */
public record NumberGrain(double origin, double step, boolean years, boolean deservesSlots) {
    private static final int MOST_DECIMALS = 9;
    private static final double MOST_STEPS_FROM_ZERO = 1e11;
    private static final double LARGEST_EXACT = 9e15;
    private static final int MOST_SLOTS = 100_000;

    /** Returns the grain of the finite values; empty if there are none, or they have too many digits to have one. */
    public static Optional<NumberGrain> of(Values values) {
        return of(values, lookLikeYears(values));
    }

    static boolean lookLikeYears(Values values) {
        return values.isWhole() && values.min() >= 1800 && values.max() <= 2100;
    }

    static Optional<NumberGrain> of(Values values, boolean years) {
        double scale = scale(values);
        if (values.finiteCount() == 0 || Double.isNaN(scale)) {
            return Optional.empty();
        }
        long lowest = Math.round(values.min() * scale);
        long step = 0;
        for (int row = 0; row < values.size() && step != 1; row++) {
            if (Double.isFinite(values.get(row))) {
                step = gcd(Math.round(values.get(row) * scale) - lowest, step);
            }
        }
        step = Math.max(step, 1);
        long slots = (Math.round(values.max() * scale) - lowest) / step + 1;
        if (slots > MOST_SLOTS) {
            return Optional.of(new NumberGrain(values.min(), step / scale, years, false));
        }
        BitSet taken = new BitSet();
        for (int row = 0; row < values.size(); row++) {
            if (Double.isFinite(values.get(row))) {
                taken.set((int) ((Math.round(values.get(row) * scale) - lowest) / step));
            }
        }
        int distinct = taken.cardinality();
        double filled = (double) distinct / (double) slots;
        // Hours, ages and days of the month are small, and often have long runs absent.
        boolean small = step == 1 && values.max() < 100;
        boolean sequence = years
                ? filled >= 0.25
                : filled == 1
                        || (filled > 0.6 && distinct >= (small ? 3 : 5))
                        || (small && filled >= 0.3 && distinct >= 6);
        return Optional.of(new NumberGrain(values.min(), step / scale, years, sequence));
    }

    /** Returns the power of ten that makes every value whole; NaN if there is none. */
    private static double scale(Values values) {
        double largest = Math.max(Math.abs(values.min()), Math.abs(values.max()));
        if (values.isWhole()) {
            return largest < LARGEST_EXACT ? 1 : Double.NaN;
        }
        double scale = 1;
        int decimals = 0;
        for (int row = 0; row < values.size(); row++) {
            double value = values.get(row);
            // The tolerance lets 0.1 + 0.2 pass as 0.3.
            while (Math.abs(value * scale - Math.rint(value * scale)) > 1e-14 * largest * scale) {
                scale *= 10;
                if (++decimals > MOST_DECIMALS || largest * scale > MOST_STEPS_FROM_ZERO) {
                    return Double.NaN;
                }
            }
        }
        return largest * scale < LARGEST_EXACT ? scale : Double.NaN;
    }

    public static long gcd(long a, long b) {
        return b == 0 ? Math.abs(a) : gcd(b, a % b);
    }

    /** Returns the index of the step that is nearest to a value. */
    public long index(double value) {
        return Math.round((value - origin) / step);
    }

    /** Returns the value of a step, free of rounding noise. */
    public double value(long index) {
        return BigDecimal.valueOf(step)
                .multiply(BigDecimal.valueOf(index))
                .add(BigDecimal.valueOf(origin))
                .doubleValue();
    }

    /** Returns every step from one value to another, both included. */
    public double[] steps(double from, double to) {
        return LongStream.rangeClosed(index(from), index(to))
                .mapToDouble(this::value)
                .toArray();
    }
}
