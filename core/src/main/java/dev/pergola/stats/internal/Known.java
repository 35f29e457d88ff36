package dev.pergola.stats.internal;

import dev.pergola.data.Values;

/** Looks past the blanks among the few numbers of one mark, such as a candle's prices. */
public final class Known {
    private Known() {}

    /** Returns the first number that is not NaN; NaN if all are. */
    public static double first(double... numbers) {
        for (double number : numbers) {
            if (!Double.isNaN(number)) {
                return number;
            }
        }
        return Double.NaN;
    }

    /** Returns the lower of two numbers, or the one that is not NaN. */
    public static double min(double a, double b) {
        return Double.isNaN(a) || b < a ? b : a;
    }

    public static double max(double a, double b) {
        return Double.isNaN(a) || b > a ? b : a;
    }

    /** Returns the values with NaN in place of any that is infinite. */
    public static Values finite(Values values) {
        return values.infiniteCount() == 0
                ? values
                : Values.generate(values.size(), i -> Double.isFinite(values.get(i)) ? values.get(i) : Double.NaN);
    }
}
