package dev.pergola.internal;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Turns boxed numbers of any class into doubles, of which NaN stands for null. */
public final class Numbers {
    private Numbers() {}

    public static double toDouble(@Nullable Number number) {
        // Widening 0.1f would give 0.10000000149.
        if (number instanceof Float) {
            return Double.parseDouble(number.toString());
        }
        return number == null ? Double.NaN : number.doubleValue();
    }

    public static double[] toArray(Collection<? extends @Nullable Number> numbers) {
        return numbers.stream().mapToDouble(Numbers::toDouble).toArray();
    }
}
