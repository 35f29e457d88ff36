package dev.pergola.style;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/** Keeps value labels from saying what is false: zero or 100% for something else, or the same for different values. */
final class LabelDigits {
    /** A chart shows a difference of this share of the values' range. */
    private static final double VISIBLE = 1 / 50.0;

    /** Below this share of the largest value, a difference is what arithmetic on doubles leaves behind. */
    private static final double NOISE = 1e-15;

    private static final int MOST_ADDED = 8;

    private final Digits digits;
    private final boolean percent;
    private final Locale locale;
    private final double noise;
    private final boolean smallOnesCollide;

    LabelDigits(double[] values, Digits digits, boolean percent, Locale locale) {
        this.digits = digits;
        this.percent = percent;
        this.locale = locale;
        noise = NOISE * Digits.largestMagnitude(values);
        // A log axis shows a ratio, however small the values are beside the largest.
        double[] small = Arrays.stream(values)
                .filter(value -> isSmall(Math.abs(value)) && !readsZero(Math.abs(value)))
                .toArray();
        smallOnesCollide = collide(small, digits.lastDigit(), digits.lastDigit() / 3);
    }

    /** Returns the fewest digits at which no two values read alike that a chart of them shows apart. */
    static Digits tellingApart(double[] values, Digits usual, IntFunction<Digits> withMore) {
        double visible = VISIBLE
                * (Arrays.stream(values).max().orElse(0)
                        - Arrays.stream(values).min().orElse(0));
        for (int more = 0; more <= MOST_ADDED; more++) {
            Digits digits = more == 0 ? usual : withMore.apply(more);
            if (digits.lastDigit() <= visible || !collide(values, digits.lastDigit(), visible)) {
                return digits;
            }
        }
        return usual;
    }

    /** Writes a magnitude, with further digits if it needs them. */
    String extended(double magnitude) {
        if (readsZero(magnitude) || (smallOnesCollide && isSmall(magnitude) && magnitude > noise)) {
            return alone(magnitude, 2);
        }
        if (readsWhole(magnitude)) {
            double gap = Math.abs(100 - magnitude);
            return alone(magnitude, (magnitude < 100 ? 2 : 3) - (int) Math.floor(Math.log10(gap) + 1e-6));
        }
        return digits.write(magnitude);
    }

    /** Writes a magnitude, or after {@code <} or {@code >} the nearest one that the digits can tell from 0 and 100%. */
    String bounded(double magnitude) {
        if (readsZero(magnitude) && digits.write(magnitude).equals(digits.write(0))) {
            return "<" + digits.write(Math.min(1, digits.lastDigit()));
        }
        if (readsWhole(magnitude)) {
            return ">" + digits.write(magnitude < 100 ? 100 - digits.lastDigit() : 100);
        }
        return digits.write(magnitude);
    }

    private boolean isSmall(double magnitude) {
        return !digits.floats() && magnitude < 10 * digits.lastDigit();
    }

    private boolean readsZero(double magnitude) {
        return !digits.floats() && magnitude > noise && magnitude < digits.lastDigit() / 2;
    }

    private boolean readsWhole(double magnitude) {
        double gap = Math.abs(100 - magnitude);
        return percent && gap > 1e-9 && gap <= 0.5 && digits.write(magnitude).equals(digits.write(100));
    }

    private String alone(double magnitude, int significant) {
        return new Digits(new double[] {magnitude}, Notation.FULL, significant, OptionalInt.empty(), locale)
                .write(magnitude);
    }

    private static boolean collide(double[] values, double lastDigit, double visible) {
        Map<Long, double[]> spans = new HashMap<>();
        for (double value : values) {
            double rounded = Math.copySign(Math.floor(Math.abs(value) / lastDigit + 0.5 + 1e-9), value);
            double[] span = spans.computeIfAbsent((long) rounded, key -> new double[] {value, value});
            span[0] = Math.min(span[0], value);
            span[1] = Math.max(span[1], value);
            if (span[1] - span[0] > visible) {
                return true;
            }
        }
        return false;
    }
}
