package dev.pergola.style;

import dev.pergola.internal.LocaleData;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalInt;

/** Writes a set of durations or times of day alike, from seconds: as h:mm, h:mm:ss or m:ss, with any fraction. */
final class ClockDigits {
    static final int DAY = 86_400;

    private static final int HOUR = 3600;
    private static final int MOST_DECIMALS = 9;

    private final boolean timeOfDay;
    private final boolean hours;
    private final boolean seconds;
    private final int decimals;
    private final Locale locale;

    ClockDigits(double[] values, boolean timeOfDay, Use use, OptionalInt fixedDecimals, Locale locale) {
        this.timeOfDay = timeOfDay;
        this.locale = locale;
        double largest = Digits.largestMagnitude(values);
        int mostDecimals = use == Use.LABEL ? labelDecimals(values) : MOST_DECIMALS;
        decimals = fixedDecimals.orElse(Digits.decimalsNeeded(values, mostDecimals));
        hours = timeOfDay || largest >= HOUR;
        // Only an axis has a title to say that 1:30 is hours and minutes.
        seconds = !hours
                || decimals > 0
                || (!timeOfDay && use != Use.TICK)
                || Arrays.stream(values).anyMatch(value -> Math.rint(value) % 60 != 0);
    }

    String write(double magnitude) {
        if (Double.isInfinite(magnitude)) {
            return "∞";
        }
        BigDecimal rounded = BigDecimal.valueOf(magnitude).setScale(decimals, RoundingMode.HALF_UP);
        double whole = Math.floor(rounded.doubleValue());
        double time = timeOfDay && whole > DAY ? whole % DAY : whole;
        boolean withHours = hours || time >= HOUR;
        String text = withHours
                ? String.format(
                        locale,
                        timeOfDay ? "%02.0f:%02.0f" : "%.0f:%02.0f",
                        Math.floor(time / HOUR),
                        Math.floor(time % HOUR / 60))
                : String.format(LocaleData.forNumbers(locale), "%.0f", Math.floor(time / 60));
        if (!seconds && time % 60 == 0) {
            return text;
        }
        String pattern = ":%0" + (decimals == 0 ? 2 : decimals + 3) + "." + decimals + "f";
        return text + String.format(LocaleData.forNumbers(locale), pattern, rounded.remainder(BigDecimal.valueOf(60)));
    }

    /** Enough for a fiftieth of the values' range, and for the smallest not to read as no time at all. */
    private static int labelDecimals(double[] values) {
        double range = Arrays.stream(values).max().orElse(0)
                - Arrays.stream(values).min().orElse(0);
        double smallest = Arrays.stream(values)
                .map(Math::abs)
                .filter(value -> value > 0)
                .min()
                .orElse(1);
        double finest = Math.min(smallest, range > 0 ? range / 50 : 0.001);
        return (int) Math.max(0, Math.min(MOST_DECIMALS, -Math.floor(Math.log10(finest))));
    }
}
