package dev.pergola.report.internal;

import dev.pergola.style.ValueFormat;
import dev.pergola.style.internal.FormatAccess;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleFunction;

/** Writes a column of numbers in full and with the same decimals, so that their digits line up. */
final class NumberText {
    /** Numbers that need more decimals than this are taken as computed, and are rounded. */
    private static final int MOST_WRITTEN_DECIMALS = 6;

    private static final int DIGITS = 3;
    private static final double PROBE = 1_234_567;

    private NumberText() {}

    /** Returns a writer that keeps every digit of typed-in numbers, and about three digits of computed ones. */
    static DoubleFunction<String> writer(ValueFormat format, double[] values, boolean money, Locale locale) {
        if (FormatAccess.ladder(format) != null) {
            return FormatAccess.forCells(format, values, locale);
        }
        double[] sizes = Arrays.stream(values)
                .map(Math::abs)
                .filter(size -> size > 0 && Double.isFinite(size))
                .sorted()
                .toArray();
        double largest = sizes.length == 0 ? 1 : sizes[sizes.length - 1];
        String usual = format.format(PROBE, Locale.US);
        boolean grouped = usual.equals(format.full().format(PROBE, Locale.US));
        // Powers of ten count as compact too.
        boolean compact = !grouped && !usual.equals(format.ungrouped().format(PROBE, Locale.US));
        if (compact || largest >= 1e15 || largest < 1e-5 || format.timeUnit().isPresent()) {
            return format.typeset().forLabels(values, locale);
        }
        double scale = StrictMath.pow(10, decimals(sizes, money));
        double[] rounded = Arrays.stream(sizes)
                .map(size -> Math.rint(size * scale) / scale)
                .toArray();
        return FormatAccess.forCells(grouped ? format.full() : format, rounded, locale);
    }

    /** Returns the decimals for sizes that are above zero and in rising order. */
    static int decimals(double[] sizes, boolean money) {
        for (int decimals = 0; decimals <= MOST_WRITTEN_DECIMALS; decimals++) {
            if (areExact(sizes, StrictMath.pow(10, decimals))) {
                return decimals;
            }
        }
        int decimals = Math.max(0, DIGITS - 1 - (int) Math.floor(Math.log10(sizes[sizes.length / 2])));
        return Math.min(12, money && decimals == 1 ? 2 : decimals);
    }

    private static boolean areExact(double[] sizes, double scale) {
        // Sums and products of short decimals are off in their last bits.
        return Arrays.stream(sizes)
                .map(size -> size * scale)
                .allMatch(size -> Math.abs(size - Math.rint(size)) <= Math.min(1e-3, 1e-12 * size));
    }
}
