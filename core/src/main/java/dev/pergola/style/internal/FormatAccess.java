package dev.pergola.style.internal;

import dev.pergola.internal.RoundNumbers;
import dev.pergola.internal.SharedSecrets;
import dev.pergola.internal.UnitName;
import dev.pergola.style.ValueFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** What axes, keys and tables need of a {@link ValueFormat}, without that being exported. */
public final class FormatAccess {
    private static volatile @Nullable FormatSecrets secrets;

    private FormatAccess() {}

    /** The package-private methods of {@link ValueFormat} that other packages call. */
    public interface FormatSecrets {
        DoubleFunction<String> forCells(ValueFormat format, double[] rounded, Locale locale);

        DoubleFunction<String> forUnevenTicks(ValueFormat format, double[] ticks, Locale locale);

        DoubleFunction<String> forTooltips(ValueFormat format, double[] ends, Locale locale);

        @Nullable
        UnitLadder ladder(ValueFormat format);

        ValueFormat on(ValueFormat format, UnitLadder ladder);

        double pointsPerUnit(ValueFormat format);
    }

    /** Called once, by the static initialiser of {@link ValueFormat}. */
    public static synchronized void install(FormatSecrets installed) {
        secrets = SharedSecrets.installOnce(secrets, installed);
    }

    /**
     * Returns a writer with the decimals that some rounded values need. A value that these would turn into zero or 100%
     * reads {@code <0.1} or {@code >99.9%}, as in a label.
     */
    public static DoubleFunction<String> forCells(ValueFormat format, double[] rounded, Locale locale) {
        return Objects.requireNonNull(secrets).forCells(format, rounded, locale);
    }

    /** Returns a writer for the ticks of a scale such as a log scale: each has its own decimals and prefix. */
    public static DoubleFunction<String> forUnevenTicks(ValueFormat format, double[] ticks, Locale locale) {
        return Objects.requireNonNull(secrets).forUnevenTicks(format, ticks, locale);
    }

    /** Writes a value of a format that has a ladder, with the digits that tell apart the values across a range. */
    public static String inRange(ValueFormat format, double value, double range, Locale locale) {
        return Objects.requireNonNull(secrets)
                .forTooltips(format, new double[] {value, value - range}, locale)
                .apply(value);
    }

    /** Returns the units that a format chooses from; null if it has no choice. */
    public static @Nullable UnitLadder ladder(ValueFormat format) {
        return Objects.requireNonNull(secrets).ladder(format);
    }

    /** Returns a format that chooses from some units. */
    public static ValueFormat on(ValueFormat format, UnitLadder ladder) {
        return Objects.requireNonNull(secrets).on(format, ladder);
    }

    /** Returns the ladder of a format whose round numbers are not those of its data, as 1 KiB is 1,024; or else null. */
    public static @Nullable UnitLadder unevenLadder(ValueFormat format) {
        UnitLadder ladder = ladder(format);
        return ladder == null || ladder.isDecimal() ? null : ladder;
    }

    /** Returns what the round numbers between two values are counted in: 1, or such as 1,024. Whole values have no parts. */
    public static double roundUnit(ValueFormat format, double low, double high, boolean whole) {
        UnitLadder ladder = unevenLadder(format);
        return ladder == null ? 1 : Math.max(whole ? 1 : 0, ladder.size(ladder.rungOf(low, high)));
    }

    /** Returns the finest step that is round in a format and cuts a range into at most some intervals. */
    public static double roundStep(ValueFormat format, double low, double high, int intervals, boolean whole) {
        double unit = roundUnit(format, low, high, whole);
        double units = RoundNumbers.step(low / unit, high / unit, intervals);
        return Math.max(whole ? 1 : 0, RoundNumbers.times(units, unit));
    }

    /** Returns the title for numbers in a format. If those name their own units, it loses the one that it names. */
    public static String title(String name, ValueFormat format) {
        UnitLadder ladder = ladder(format);
        return ladder == null
                ? name
                : UnitName.without(name).replace(" (" + ladder.own().symbol() + ")", "");
    }

    /** Returns how many percentage points a format takes 1 to be; 0 if it does not write percentages. */
    public static double pointsPerUnit(ValueFormat format) {
        return Objects.requireNonNull(secrets).pointsPerUnit(format);
    }
}
