package dev.pergola.style;

import dev.pergola.style.internal.UnitLadder;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Writes magnitudes in the units of a ladder: even ticks all in one, and anything else each in its own. */
record UnitDigits(UnitLadder ladder, OptionalInt fixedDecimals, Locale locale) {
    private static final int LABEL_DIGITS = 3;
    private static final int TOOLTIP_DIGITS = 4;

    /** A number of up to this many digits was probably measured or typed, so a tooltip or a table keeps them all. */
    private static final int MOST_DIGITS_KEPT = 7;

    private static final int MOST_TICK_DECIMALS = 3;

    DoubleFunction<String> writer(double[] values, Use use) {
        double low = Arrays.stream(values).min().orElse(0);
        double high = Arrays.stream(values).max().orElse(0);
        DoubleFunction<String> finite = switch (use) {
            case TICK -> ticks(values, low, high);
            case UNEVEN_TICK ->
                areClose(values, low, high)
                        ? ticks(values, low, high)
                        : magnitude -> ticks(new double[] {magnitude}, magnitude, magnitude)
                                .apply(magnitude);
            case TOOLTIP -> {
                double narrowness = high > low ? Math.log10(Math.max(-low, high) / (high - low)) : 0;
                yield magnitude -> alone(magnitude, TOOLTIP_DIGITS + (int) Math.max(0, narrowness - 1), true);
            }
            case LABEL, CELL -> {
                int significant = tellingApart(values, ladder.rungOf(Math.max(-low, high)));
                yield magnitude -> alone(magnitude, significant, use == Use.CELL);
            }
        };
        return magnitude -> Double.isInfinite(magnitude) ? "∞" : finite.apply(magnitude);
    }

    /** A log scale over a short range has even steps, which are round only in one unit. */
    private static boolean areClose(double[] ticks, double low, double high) {
        double step = (high - low) / (ticks.length - 1);
        return (low > 0 && high < 1.9 * low)
                || (ticks.length > 2
                        && IntStream.range(0, ticks.length)
                                .allMatch(i -> Math.abs(ticks[i] - low - i * step) < 1e-6 * step));
    }

    /** Takes the largest unit in which the ticks are round. Those that are round in none, as fixed ones may be, are rounded. */
    private DoubleFunction<String> ticks(double[] values, double low, double high) {
        int usual = ladder.rungOf(low, high);
        for (int rung = ladder.rungOf(Math.max(-low, high)); rung >= Math.max(0, usual - 1); rung--) {
            int most = fixedDecimals.orElse(ladder.isClock(rung) ? 0 : MOST_TICK_DECIMALS);
            if (Digits.decimalsNeeded(in(rung, values), Digits.EXACT) <= most) {
                return alike(values, rung, Digits.EXACT);
            }
        }
        double[] rising = Arrays.stream(values).sorted().distinct().toArray();
        double largest = Math.max(-low, high);
        double gap = largest;
        for (int i = 1; i < rising.length; i++) {
            gap = Math.min(gap, rising[i] - rising[i - 1]);
        }
        int significant = LABEL_DIGITS + (int) Math.log10(largest / gap);
        return alike(values, usual, ladder.isDecimal() ? Digits.EXACT : Math.min(Digits.EXACT, significant));
    }

    private DoubleFunction<String> alike(double[] values, int rung, int significant) {
        Digits digits = new Digits(in(rung, values), Notation.FULL, significant, fixedDecimals, locale);
        return magnitude -> named(digits.write(ladder.in(rung, magnitude).doubleValue()), rung);
    }

    /** Returns the significant digits at which values that a chart shows apart do not read alike. */
    private int tellingApart(double[] values, int rung) {
        double[] shown =
                Arrays.stream(values).map(value -> value / ladder.size(rung)).toArray();
        double largest = Digits.largestMagnitude(shown);
        Digits digits = LabelDigits.tellingApart(
                shown,
                new Digits(new double[] {largest}, Notation.FULL, LABEL_DIGITS, OptionalInt.empty(), locale),
                more -> new Digits(
                        new double[] {largest}, Notation.FULL, LABEL_DIGITS + more, OptionalInt.empty(), locale));
        // The last digit of a tiny number may be too small for a double.
        double places = Math.log10(largest / digits.lastDigit());
        return Double.isFinite(places) ? 1 + (int) Math.floor(places + 1e-9) : LABEL_DIGITS;
    }

    private String alone(double magnitude, int significant, boolean keepsShort) {
        int rung = ladder.rungOf(magnitude);
        BigDecimal number = rounded(ladder.in(rung, magnitude), significant, keepsShort);
        // 999.9 W is rounded to 1 kW, not to 1,000 W.
        int above = magnitude == 0 ? rung : ladder.rungOf(number.doubleValue() * ladder.size(rung));
        if (above > rung) {
            rung = above;
            number = BigDecimal.ONE;
        }
        double shown = number.doubleValue();
        return named(
                new Digits(new double[] {shown}, Notation.FULL, Digits.EXACT, fixedDecimals, locale).write(shown),
                rung);
    }

    private BigDecimal rounded(BigDecimal number, int significant, boolean keepsShort) {
        if (fixedDecimals.isPresent()) {
            return number.setScale(fixedDecimals.getAsInt(), RoundingMode.HALF_UP);
        }
        int whole = number.precision() - number.scale();
        int digits = Math.max(significant, whole > Digits.EXACT ? 0 : whole);
        return keepsShort && number.stripTrailingZeros().precision() <= MOST_DIGITS_KEPT
                ? number
                : number.round(new MathContext(digits, RoundingMode.HALF_UP));
    }

    private double[] in(int rung, double[] values) {
        return Arrays.stream(values)
                .map(value -> ladder.in(rung, value).doubleValue())
                .toArray();
    }

    private String named(String number, int rung) {
        return (number + " " + ladder.rungs().get(rung).symbol()).strip();
    }
}
