package dev.pergola.style;

import dev.pergola.Chainable;
import dev.pergola.internal.Checks;
import dev.pergola.internal.LocaleData;
import dev.pergola.internal.Numbers;
import dev.pergola.internal.Printable;
import dev.pergola.internal.TextDirection;
import dev.pergola.style.internal.FormatAccess;
import dev.pergola.style.internal.UnitLadder;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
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
    private static final char MINUS = '−';
    private static final int LABEL_DIGITS = 3;
    private static final int SINGLE_VALUE_DIGITS = 10;

    static {
        FormatAccess.install(new FormatAccess.FormatSecrets() {
            @Override
            public DoubleFunction<String> forCells(ValueFormat format, double[] rounded, Locale locale) {
                return format.typeset().writer(rounded, Use.CELL, locale);
            }

            @Override
            public DoubleFunction<String> forUnevenTicks(ValueFormat format, double[] ticks, Locale locale) {
                return format.writer(ticks, Use.UNEVEN_TICK, locale);
            }

            @Override
            public DoubleFunction<String> forTooltips(ValueFormat format, double[] ends, Locale locale) {
                return format.writer(ends, Use.TOOLTIP, locale);
            }

            @Override
            public @Nullable UnitLadder ladder(ValueFormat format) {
                return format.ladder();
            }

            @Override
            public ValueFormat on(ValueFormat format, UnitLadder ladder) {
                return format.on(ladder);
            }

            @Override
            public double pointsPerUnit(ValueFormat format) {
                return format.unit.isFraction() ? 100 : format.unit == Unit.PERCENT ? 1 : 0;
            }
        });
    }

    private Unit unit = Unit.NONE;
    private String symbol = "";
    private Notation notation = Notation.AUTOMATIC;
    private int decimals = AUTOMATIC;
    private String prefix = "";
    private String suffix = "";
    private boolean typeset;
    private ChronoUnit timeUnit = ChronoUnit.SECONDS;
    private @Nullable UnitLadder ladder;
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

    /**
     * Returns a {@link #typeset} format for the parts of a whole, given as fractions. Labels are whole percentages, with
     * one decimal if a part is nearly nothing or nearly all; beyond that they read {@code <0.1%} and {@code >99.9%}.
     */
    public static ValueFormat share() {
        return number().typeset().with(copy -> copy.unit = Unit.SHARE);
    }

    /** Returns a format that writes 90 seconds as {@code 1:30}, and 5,400 as {@code 1:30:00}. */
    public static ValueFormat duration() {
        return duration(ChronoUnit.SECONDS);
    }

    /** Returns a format for durations that are counted in a unit from nanoseconds to days. */
    public static ValueFormat duration(ChronoUnit unit) {
        if (unit.compareTo(ChronoUnit.DAYS) > 0) {
            throw new IllegalArgumentException("A duration is counted in nanoseconds to days, not in " + unit);
        }
        return number().with(copy -> {
            copy.unit = Unit.DURATION;
            copy.timeUnit = unit;
        });
    }

    /** Returns a format that writes seconds in the unit that suits them: {@code 250 ms}, {@code 1.5 s}, {@code 2 h}. */
    public static ValueFormat shortDuration() {
        return shortDuration(ChronoUnit.SECONDS);
    }

    /** Returns a format for short durations that are counted in a unit from nanoseconds to days. */
    public static ValueFormat shortDuration(ChronoUnit unit) {
        return number().on(UnitLadder.durations(unit));
    }

    /** Returns a format that writes bytes in powers of 1,024: {@code 512 MiB}, {@code 1 GiB}. */
    public static ValueFormat bytes() {
        return number().on(UnitLadder.of("B").orElseThrow());
    }

    /** Returns a format that writes bytes in powers of 1,000: {@code 500 MB}, {@code 1 GB}. */
    public static ValueFormat decimalBytes() {
        return si("B");
    }

    /**
     * Returns a format with SI prefixes, which writes 0.002 in {@code "A"} as {@code 2 mA}. The unit is that of the
     * numbers, and may have a prefix already: 1,500 in {@code "kW"} is {@code 1.5 MW}.
     *
     * @throws IllegalArgumentException if the unit takes no prefix, as °C, % and m² do not
     */
    public static ValueFormat si(String unit) {
        return number().on(UnitLadder.si(Objects.requireNonNull(unit, "unit").strip()));
    }

    /** Returns a format that writes 1,000 as {@code 10³}, and 20,000 as {@code 2 × 10⁴}. */
    public static ValueFormat powersOfTen() {
        return number().with(copy -> copy.notation = Notation.POWERS);
    }

    /** Returns a format that writes seconds since midnight on a 24-hour clock: 30,600 as {@code 08:30}. */
    public static ValueFormat timeOfDay() {
        return number().with(copy -> copy.unit = Unit.TIME_OF_DAY);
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

    /** Never abbreviates, as in {@code 1,500,000}, and keeps to the unit that the numbers are counted in. */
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

    /**
     * Writes as charts draw: with a true minus sign, with raised powers of ten, and with {@code <0.1} or {@code >99.9%} for a label that fixed
     * decimals would round to zero or to 100%.
     */
    public ValueFormat typeset() {
        return with(copy -> copy.typeset = true);
    }

    /** Returns what the numbers count, if this format writes durations or times of day. Ticks then follow the clock. */
    public Optional<ChronoUnit> timeUnit() {
        UnitLadder units = ladder();
        return units != null
                ? units.timeUnit()
                : unit == Unit.DURATION || unit == Unit.TIME_OF_DAY ? Optional.of(timeUnit) : Optional.empty();
    }

    /**
     * Writes one value in full, to ten significant digits, as a tooltip does. Bytes, prefixes and short durations have four,
     * unless seven are exact. NaN gives an empty string.
     */
    public String format(double value, Locale locale) {
        ValueFormat exact = notation == Notation.AUTOMATIC && ladder == null ? full() : this;
        return exact.writer(new double[] {value}, Use.TOOLTIP, locale).apply(value);
    }

    /**
     * Returns a writer for value labels. They have the decimals for three digits of the largest, or two of a share, and
     * more where values that are far apart among these would read alike. A value that would read as zero or as 100%
     * without being so gets the digits it needs.
     */
    public DoubleFunction<String> forLabels(double[] values, Locale locale) {
        return writer(values, Use.LABEL, locale);
    }

    /** Does as {@link #forLabels(double[], Locale)}, for a collection. */
    public DoubleFunction<String> forLabels(Collection<? extends @Nullable Number> values, Locale locale) {
        return forLabels(Numbers.toArray(values), locale);
    }

    /** Returns a writer for round values such as ticks: all have the same unit and decimals, enough to be exact. */
    public DoubleFunction<String> forTicks(double[] values, Locale locale) {
        return writer(values, Use.TICK, locale);
    }

    /** Does as {@link #forTicks(double[], Locale)}, for a collection. */
    public DoubleFunction<String> forTicks(Collection<? extends @Nullable Number> values, Locale locale) {
        return forTicks(Numbers.toArray(values), locale);
    }

    private ValueFormat on(UnitLadder units) {
        return with(copy -> copy.ladder = units);
    }

    /** Returns the units to choose from; null if there is no choice. */
    private @Nullable UnitLadder ladder() {
        return notation == Notation.FULL || notation == Notation.UNGROUPED ? null : ladder;
    }

    private DoubleFunction<String> writer(double[] values, Use use, Locale locale) {
        DoubleFunction<String> digits = function != null ? function : numberWriter(values, use, locale);
        return value -> Double.isNaN(value)
                ? ""
                : affixed(Objects.requireNonNull(digits.apply(value), "A format function returned null"));
    }

    /** Beside a right-to-left unit, a sign would change sides. */
    private String affixed(String number) {
        String text = prefix + number + suffix;
        boolean signed = !number.isEmpty() && !Character.isDigit(number.charAt(0));
        return signed && !Printable.isLatin(text) && TextDirection.hasRightToLeft(prefix + suffix)
                ? TextDirection.directed(prefix + TextDirection.isolated(number) + suffix, text)
                : text;
    }

    private DoubleFunction<String> numberWriter(double[] values, Use use, Locale locale) {
        double factor = unit.isFraction() ? 100 : timeUnit.getDuration().toNanos() / 1e9;
        double[] shown = new double[values.length];
        int count = 0;
        for (double value : values) {
            if (Double.isFinite(value * factor)) {
                shown[count++] = value * factor;
            }
        }
        DoubleFunction<String> digits = magnitudes(Arrays.copyOf(shown, count), use, locale);
        DecimalFormat affixes = unit.pattern(symbol, locale);
        String minusPrefix = typeset ? affixes.getNegativePrefix().replace('-', MINUS) : affixes.getNegativePrefix();
        String minusSuffix = typeset ? affixes.getNegativeSuffix().replace('-', MINUS) : affixes.getNegativeSuffix();
        String zero = digits.apply(0);
        return value -> {
            // A clock runs round, so it has no negative times.
            double size = unit == Unit.TIME_OF_DAY && value < 0 && Double.isFinite(value)
                    ? value - ClockDigits.DAY * Math.floor(value / ClockDigits.DAY)
                    : value * factor;
            String magnitude = digits.apply(Math.abs(size));
            boolean negative = size < 0 && !magnitude.equals(zero);
            boolean below = magnitude.startsWith("<");
            boolean bounded = below || magnitude.startsWith(">");
            String bound = !bounded ? "" : below != negative ? "<" : ">";
            String number = magnitude.substring(bound.length());
            number = typeset || notation == Notation.POWERS ? Digits.raised(number) : number;
            number = typeset ? number.replace('-', MINUS) : number;
            if (ladder == null
                    && number.endsWith("B")
                    && Math.abs(size) > 1e8
                    && Math.abs(size) < 1e12
                    && !suffix.isBlank()) {
                // Beside a unit, B would be read as bytes.
                number = number.substring(0, number.length() - 1) + "bn";
            } else if (ladder != null && ladder() == null) {
                number = (number + " " + ladder.own().symbol()).strip();
            }
            return negative
                    ? bound + minusPrefix + number + minusSuffix
                    : bound + affixes.getPositivePrefix() + number + affixes.getPositiveSuffix();
        };
    }

    private DoubleFunction<String> magnitudes(double[] shown, Use use, Locale locale) {
        OptionalInt fixed = decimals == AUTOMATIC ? OptionalInt.empty() : OptionalInt.of(decimals);
        UnitLadder units = ladder();
        if (units != null) {
            return new UnitDigits(units, fixed, locale).writer(shown, use);
        }
        if (timeUnit().isPresent()) {
            return new ClockDigits(
                    shown, unit == Unit.TIME_OF_DAY, use == Use.UNEVEN_TICK ? Use.TICK : use, fixed, locale)::write;
        }
        if (use == Use.UNEVEN_TICK) {
            Notation shared = new Digits(shown, notation, Digits.EXACT, fixed, locale).shared(shown, notation);
            ValueFormat alike = with(copy -> copy.notation = shared);
            return magnitude -> alike.magnitudes(
                            Double.isFinite(magnitude) ? new double[] {magnitude} : new double[0], Use.TICK, locale)
                    .apply(magnitude);
        }
        boolean percent = unit.isFraction() || unit == Unit.PERCENT;
        if (use == Use.LABEL && unit == Unit.SHARE && fixed.isEmpty()) {
            boolean extreme = Arrays.stream(shown)
                    .map(Math::abs)
                    .anyMatch(share -> (share > 0 && share < 0.95) || (share > 99.05 && share < 100 - 1e-9));
            fixed = OptionalInt.of(extreme ? 1 : 0);
        }
        int significant = switch (use) {
            case TOOLTIP -> SINGLE_VALUE_DIGITS;
            case TICK, UNEVEN_TICK, CELL -> Digits.EXACT;
            case LABEL -> unit.isFraction() ? LABEL_DIGITS - 1 : LABEL_DIGITS;
        };
        Digits digits = new Digits(shown, notation, significant, fixed, locale);
        if (use == Use.LABEL && fixed.isEmpty()) {
            digits = LabelDigits.tellingApart(
                    shown,
                    digits,
                    more -> new Digits(shown, notation, significant + more, OptionalInt.empty(), locale));
        }
        if (unit == Unit.CURRENCY) {
            digits.preferCents();
        }
        if (use == Use.CELL && !digits.floats()) {
            Digits alike = new Digits(shown, notation, significant, OptionalInt.of(digits.decimals()), locale);
            return new LabelDigits(shown, alike, percent, locale)::bounded;
        }
        if (use != Use.LABEL || (fixed.isPresent() && !typeset)) {
            return digits::write;
        }
        LabelDigits labels = new LabelDigits(shown, digits, percent, locale);
        return fixed.isPresent() ? labels::bounded : labels::extended;
    }

    private enum Unit {
        NONE,
        FRACTION,
        SHARE,
        PERCENT,
        CURRENCY,
        DURATION,
        TIME_OF_DAY;

        boolean isFraction() {
            return this == FRACTION || this == SHARE;
        }

        DecimalFormat pattern(String symbol, Locale locale) {

            DecimalFormat format = (DecimalFormat)
                    switch (this) {
                        case NONE, DURATION, TIME_OF_DAY ->
                            NumberFormat.getNumberInstance(LocaleData.forNumbers(locale));
                        case FRACTION, SHARE, PERCENT -> NumberFormat.getPercentInstance(LocaleData.forNumbers(locale));
                        case CURRENCY -> LocaleData.currencyFormat(locale);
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
