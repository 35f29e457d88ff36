package dev.pergola.style;

import dev.pergola.Chainable;
import dev.pergola.internal.Checks;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * How numbers are written on axes, labels and tooltips, in the locale of the renderer. Unless they are set, decimals
 * follow from the values.
 *
 * <pre>{@code
 * chart.leftAxis(a -> a.format(ValueFormat.currency("€").compact()));
 * chart.leftAxis(a -> a.format(ValueFormat.number().decimals(1).suffix(" kg")));
 * }</pre>
 */
public final class ValueFormat extends Chainable<ValueFormat> {
    private static final int AUTOMATIC = -1;
    private static final int LABEL_DIGITS = 3;
    private static final int SINGLE_VALUE_DIGITS = 10;

    private Unit unit = Unit.NONE;
    private String symbol = "";
    private Notation notation = Notation.AUTOMATIC;
    private int decimals = AUTOMATIC;
    private String prefix = "";
    private String suffix = "";
    private @Nullable DoubleFunction<String> function;

    private ValueFormat() {}

    /** Returns the default: grouped digits, {@code 1.5M} from a million up, and powers of ten at the extremes. */
    public static ValueFormat number() {
        return new ValueFormat();
    }

    /** Returns a format that writes the fraction 0.25 as {@code 25%}. */
    public static ValueFormat percent() {
        return number().with(copy -> copy.unit = Unit.FRACTION);
    }

    /** Returns a format that writes 25 as {@code 25%}. */
    public static ValueFormat percentPoints() {
        return number().with(copy -> copy.unit = Unit.PERCENT);
    }

    /** Returns a format for the currency of the locale's country. */
    public static ValueFormat currency() {
        return currency("");
    }

    /** Returns a format that puts a currency symbol where the locale puts it. */
    public static ValueFormat currency(String symbol) {
        return number().with(copy -> {
            copy.unit = Unit.CURRENCY;
            copy.symbol = Objects.requireNonNull(symbol, "symbol");
        });
    }

    /** Returns a format that leaves the digits to a function. */
    public static ValueFormat of(DoubleFunction<String> function) {
        return number().with(copy -> copy.function = Objects.requireNonNull(function, "function"));
    }

    /** Abbreviates from a thousand up, as in {@code 25K}. */
    public ValueFormat compact() {
        return with(copy -> copy.notation = Notation.COMPACT);
    }

    /** Never abbreviates, as in {@code 1,500,000}. */
    public ValueFormat full() {
        return with(copy -> copy.notation = Notation.FULL);
    }

    /** Neither abbreviates nor groups digits, as in the year {@code 2024}. */
    public ValueFormat ungrouped() {
        return with(copy -> copy.notation = Notation.UNGROUPED);
    }

    /** Fixes the number of decimals. */
    public ValueFormat decimals(int decimals) {
        return with(copy -> copy.decimals = Checks.within("decimals", decimals, 0, 20));
    }

    /** Puts text before each number. */
    public ValueFormat prefix(String prefix) {
        return with(copy -> copy.prefix = Objects.requireNonNull(prefix, "prefix"));
    }

    /** Puts text after each number. */
    public ValueFormat suffix(String suffix) {
        return with(copy -> copy.suffix = Objects.requireNonNull(suffix, "suffix"));
    }

    /** Writes one value in full, to ten significant digits, as a tooltip does. NaN gives an empty string. */
    public String format(double value, Locale locale) {
        ValueFormat exact = notation == Notation.AUTOMATIC ? full() : this;
        return exact.writer(new double[] {value}, SINGLE_VALUE_DIGITS, locale).apply(value);
    }

    /** Returns a writer for value labels: all have the same decimals, enough for three digits of the largest, or two of a share. */
    public DoubleFunction<String> forLabels(double[] values, Locale locale) {
        return writer(values, unit == Unit.FRACTION ? LABEL_DIGITS - 1 : LABEL_DIGITS, locale);
    }

    /** Returns a writer for round values such as ticks: all have the same decimals, enough to be exact. */
    public DoubleFunction<String> forTicks(double[] values, Locale locale) {
        return writer(values, Digits.EXACT, locale);
    }

    private DoubleFunction<String> writer(double[] values, int significantDigits, Locale locale) {
        DoubleFunction<String> digits = function != null ? function : numberWriter(values, significantDigits, locale);
        return value -> Double.isNaN(value)
                ? ""
                : prefix + Objects.requireNonNull(digits.apply(value), "A format function returned null") + suffix;
    }

    private DoubleFunction<String> numberWriter(double[] values, int significantDigits, Locale locale) {
        double factor = unit == Unit.FRACTION ? 100 : 1;
        double[] shown = Arrays.stream(values)
                .map(value -> value * factor)
                .filter(Double::isFinite)
                .toArray();
        Digits digits = new Digits(
                shown,
                notation,
                significantDigits,
                decimals == AUTOMATIC ? OptionalInt.empty() : OptionalInt.of(decimals),
                locale);
        if (unit == Unit.CURRENCY) {
            digits.preferCents();
        }
        DecimalFormat affixes = unit.pattern(symbol, locale);
        return value -> {
            String magnitude = digits.write(Math.abs(value * factor));
            boolean negative = value < 0 && !magnitude.equals(digits.write(0));
            return negative
                    ? affixes.getNegativePrefix() + magnitude + affixes.getNegativeSuffix()
                    : affixes.getPositivePrefix() + magnitude + affixes.getPositiveSuffix();
        };
    }

    private enum Unit {
        NONE,
        FRACTION,
        PERCENT,
        CURRENCY;

        DecimalFormat pattern(String symbol, Locale locale) {
            DecimalFormat format = (DecimalFormat)
                    switch (this) {
                        case NONE -> NumberFormat.getNumberInstance(locale);
                        case FRACTION, PERCENT -> NumberFormat.getPercentInstance(locale);
                        case CURRENCY -> NumberFormat.getCurrencyInstance(locale);
                    };
            if (!symbol.isEmpty()) {
                DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
                // A code such as CHF needs a space before the digits; a sign does not.
                boolean spaced = Character.isLetter(symbol.charAt(symbol.length() - 1))
                        && format.getPositivePrefix().endsWith(symbols.getCurrencySymbol());
                symbols.setCurrencySymbol(spaced ? symbol + "\u00a0" : symbol);
                format.setDecimalFormatSymbols(symbols);
            }
            return format;
        }
    }
}
