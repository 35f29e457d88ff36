package dev.pergola.data;

import dev.pergola.internal.Checks;
import dev.pergola.internal.Counts;
import dev.pergola.internal.Deadline;
import dev.pergola.internal.Numbers;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sequence of numbers, in which NaN means missing. Reading one costs what reading an array does, and the
 * summary ({@link #min()}, {@link #finiteCount()} and the like) is worked out once, when first asked for.
 *
 * <pre>{@code
 * Values values = Values.of(4, Double.NaN, 9);
 * values.max();         // 9
 * values.finiteCount(); // 2
 * }</pre>
 */
public final class Values {
    private final double[] numbers;
    // Threads may race to set it: they compute the same record, and its fields are final.
    private @Nullable Summary summary;

    private Values(double[] numbers) {
        Deadline.beforePass(numbers.length);
        this.numbers = numbers;
    }

    /** Returns a copy of the numbers. */
    public static Values of(double... numbers) {
        return new Values(numbers.clone());
    }

    /** Returns a copy of numbers of any class, of which null is missing. */
    public static Values of(Collection<? extends @Nullable Number> numbers) {
        return new Values(Numbers.toArray(numbers));
    }

    /** Returns the function's results for 0 to {@code size - 1}, which it is given in that order. */
    public static Values generate(int size, IntToDoubleFunction valueAt) {
        double[] numbers = new double[Checks.atLeast("size", size, 0)];
        for (int i = 0; i < size; i++) {
            numbers[i] = valueAt.applyAsDouble(i);
        }
        return new Values(numbers);
    }

    /** Returns the number of values, missing ones included. */
    public int size() {
        return numbers.length;
    }

    /** Returns one value; NaN if it is missing. */
    public double get(int row) {
        return numbers[row];
    }

    /** Returns the values at the given positions, in that order. */
    public Values select(int[] rows) {
        double[] chosen = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            chosen[i] = numbers[rows[i]];
        }
        return new Values(chosen);
    }

    /** Returns the values in a new array. */
    public double[] toArray() {
        Deadline.beforePass(numbers.length);
        return numbers.clone();
    }

    /** Returns the lowest finite value; NaN if there is none. */
    public double min() {
        return summary().min;
    }

    /** Returns the highest finite value; NaN if there is none. */
    public double max() {
        return summary().max;
    }

    /** Returns the lowest finite value above zero; NaN if there is none. */
    public double minPositive() {
        return summary().minPositive;
    }

    /** Returns how many values are neither missing nor infinite. */
    public int finiteCount() {
        return summary().finite;
    }

    /** Returns how many values are infinite. */
    public int infiniteCount() {
        return summary().infinite;
    }

    /** Returns how many finite values are zero or below. */
    public int notPositiveCount() {
        return summary().notPositive;
    }

    /** Returns whether no finite value has a fraction. */
    public boolean isWhole() {
        return summary().whole;
    }

    private Summary summary() {
        Summary known = summary;
        if (known == null) {
            known = summarise(numbers);
            summary = known;
        }
        return known;
    }

    private static Summary summarise(double[] numbers) {
        Deadline.beforePass(numbers.length);
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        double minPositive = Double.POSITIVE_INFINITY;
        int finite = 0;
        int infinite = 0;
        int notPositive = 0;
        boolean whole = true;
        for (double value : numbers) {
            if (!Double.isFinite(value)) {
                infinite += Double.isNaN(value) ? 0 : 1;
                continue;
            }
            finite++;
            if (value < min) {
                min = value;
            }
            if (value > max) {
                max = value;
            }
            if (value <= 0) {
                notPositive++;
            } else if (value < minPositive) {
                minPositive = value;
            }
            if (whole && value != Math.rint(value)) {
                whole = false;
            }
        }
        return new Summary(orNaN(min), orNaN(max), orNaN(minPositive), finite, infinite, notPositive, whole);
    }

    private static double orNaN(double extreme) {
        return Double.isFinite(extreme) ? extreme : Double.NaN;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        // Adding zero makes -0 equal to 0.
        return other instanceof Values values
                && size() == values.size()
                && (Arrays.equals(numbers, values.numbers)
                        || IntStream.range(0, size())
                                .allMatch(i -> Double.compare(get(i) + 0.0, values.get(i) + 0.0) == 0));
    }

    @Override
    public int hashCode() {
        return Arrays.stream(numbers)
                .mapToInt(value -> Double.hashCode(value + 0.0))
                .reduce(1, (hash, next) -> 31 * hash + next);
    }

    @Override
    public String toString() {
        return Counts.of(size(), "value") + " from " + min() + " to " + max();
    }

    private record Summary(
            double min, double max, double minPositive, int finite, int infinite, int notPositive, boolean whole) {}
}
