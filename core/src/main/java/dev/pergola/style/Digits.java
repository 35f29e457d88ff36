package dev.pergola.style;

import dev.pergola.internal.Cache;
import dev.pergola.internal.LocaleData;
import dev.pergola.internal.Numerals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalInt;

/** Writes the magnitudes of a set of numbers alike: in one notation and to one precision. */
final class Digits {
    /** As many significant digits as a double holds without showing its rounding. */
    static final int EXACT = 15;

    private static final Cache<Locale, NumberFormat> COMPACT_FORMATS = new Cache<>(64);

    private final Locale locale;
    private final NumberFormat format;
    private final boolean scientific;
    private final boolean compact;
    private final boolean automatic;
    private final boolean lakhs;
    private final MathContext precision;
    private final double lastDigit;

    Digits(double[] values, Notation notation, int significantDigits, OptionalInt fixedDecimals, Locale locale) {
        this.locale = locale;
        lakhs = !locale.equals(Locale.US) && Numerals.groupsByLakhs(locale);
        double largest = largestMagnitude(values);
        int exponent = largest == 0 ? 0 : (int) Math.floor(Math.log10(largest));
        int decimals = decimalsNeeded(values, Math.max(0, significantDigits - 1 - exponent));
        boolean powers = notation == Notation.POWERS;
        precision = new MathContext(
                powers ? fixedDecimals.orElse(significantDigits - 1) + 1 : significantDigits, RoundingMode.HALF_UP);
        automatic = fixedDecimals.isEmpty();
        scientific = powers || exponent >= 15 || (exponent < -5 && automatic);
        compact = !scientific
                && (notation == Notation.COMPACT
                        || (notation == Notation.AUTOMATIC && exponent >= 6 && staysShort(values, precision)))
                && (significantDigits < EXACT || !mixes(values, locale));
        if (compact) {
            format = compactFormat(locale);
        } else {
            format = NumberFormat.getNumberInstance(LocaleData.forNumbers(locale));
            format.setGroupingUsed(notation != Notation.UNGROUPED);
        }
        boolean ragged = scientific || compact;
        format.setRoundingMode(RoundingMode.HALF_UP);
        format.setMaximumFractionDigits(fixedDecimals.orElse(ragged ? EXACT : decimals));
        format.setMinimumFractionDigits(fixedDecimals.orElse(ragged ? 0 : decimals));
        int place = exponent + 1 - significantDigits;
        lastDigit = StrictMath.pow(10, ragged ? place : -fixedDecimals.orElse(Math.max(0, -place)));
    }

    /** Returns what the largest value is rounded to a multiple of. */
    double lastDigit() {
        return lastDigit;
    }

    int decimals() {
        return format.getMaximumFractionDigits();
    }

    /** Returns the notation in which to write values one by one, so that all of them have that of this set. */
    Notation shared(double[] values, Notation asked) {
        boolean tiny = automatic && Arrays.stream(values).anyMatch(value -> value != 0 && Math.abs(value) < 1e-5);
        return scientific || tiny
                ? Notation.POWERS
                : compact ? Notation.COMPACT : asked == Notation.UNGROUPED ? asked : Notation.FULL;
    }

    /** Returns whether each value is rounded to its own leading digits, so that none but zero reads as zero. */
    boolean floats() {
        return scientific || (compact && automatic);
    }

    /** Money with a fraction reads 1.50, not 1.5. */
    void preferCents() {
        if (automatic && format.getMinimumFractionDigits() == 1) {
            format.setMinimumFractionDigits(2);
        }
    }

    synchronized String write(double magnitude) {
        if (Double.isInfinite(magnitude)) {
            return "∞";
        }
        BigDecimal exact = BigDecimal.valueOf(magnitude);
        if (scientific && magnitude != 0) {
            BigDecimal rounded = exact.round(precision);
            int exponent = rounded.precision() - rounded.scale() - 1;
            return format.format(rounded.movePointLeft(exponent)) + "e" + Numerals.of(exponent, locale);
        }
        String text = compact ? abbreviated(automatic ? exact.round(precision) : exact) : format.format(exact);
        return lakhs ? Numerals.inLakhs(text, locale) : text;
    }

    /** The JDK's compact format drops the fraction of a number that is too small to abbreviate. */
    private String abbreviated(BigDecimal value) {
        String text = format.format(value.doubleValue());
        if (value.stripTrailingZeros().scale() <= 0 || text.codePoints().anyMatch(Character::isLetter)) {
            return text;
        }
        NumberFormat plain = NumberFormat.getNumberInstance(LocaleData.forNumbers(locale));
        plain.setRoundingMode(RoundingMode.HALF_UP);
        plain.setMaximumFractionDigits(format.getMaximumFractionDigits());
        return plain.format(value);
    }

    private static NumberFormat compactFormat(Locale locale) {
        NumberFormat shared = COMPACT_FORMATS.get(
                LocaleData.forNumbers(locale),
                key -> NumberFormat.getCompactNumberInstance(key, NumberFormat.Style.SHORT));
        NumberFormat format = (NumberFormat) shared.clone();
        format.setGroupingUsed(true);
        return format;
    }

    /** Some locales abbreviate millions but not thousands, which would set 900.000 beside 1 Mio. */
    private static boolean mixes(double[] values, Locale locale) {
        NumberFormat format = compactFormat(locale);
        for (double value : values) {
            String text = format.format(Math.abs(value));
            if (Math.abs(value) >= 10_000
                    && Character.isDigit(text.charAt(0))
                    && Character.isDigit(text.charAt(text.length() - 1))) {
                return true;
            }
        }
        return false;
    }

    /** Turns 2e4 into 2 × 10⁴, and 1e3 into 10³. Only the digits 0 to 9 have superscripts. */
    static String raised(String text) {
        int mark = text.indexOf('e');
        if (mark < 1 || text.charAt(mark - 1) > '9' || !Character.isDigit(text.charAt(mark - 1))) {
            return text;
        }
        String mantissa = text.substring(0, mark);
        StringBuilder raised = new StringBuilder(mantissa.equals("1") ? "10" : mantissa + " × 10");
        int end = mark + 1;
        for (; end < text.length() && "-0123456789".indexOf(text.charAt(end)) >= 0; end++) {
            raised.append("⁻⁰¹²³⁴⁵⁶⁷⁸⁹".charAt("-0123456789".indexOf(text.charAt(end))));
        }
        return end == mark + 1 ? text : raised + text.substring(end);
    }

    private static boolean staysShort(double[] values, MathContext precision) {
        return precision.getPrecision() <= 4
                || Arrays.stream(values)
                        .allMatch(value -> BigDecimal.valueOf(value)
                                        .round(precision)
                                        .stripTrailingZeros()
                                        .precision()
                                <= 4);
    }

    static double largestMagnitude(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    static int decimalsNeeded(double[] values, int most) {
        int needed = 0;
        double scale = 1;
        for (int i = 0; i < values.length && needed < most; i++) {
            if (values[i] != Math.rint(values[i] * scale) / scale) {
                BigDecimal rounded = BigDecimal.valueOf(values[i]).setScale(most, RoundingMode.HALF_UP);
                needed = Math.max(needed, rounded.stripTrailingZeros().scale());
                scale = StrictMath.pow(10, needed);
            }
        }
        return needed;
    }
}
