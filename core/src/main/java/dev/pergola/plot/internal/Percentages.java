package dev.pergola.plot.internal;

import dev.pergola.style.ValueFormat;
import java.util.Locale;

/** What the advice shares that is given when percentages are summed, or drawn as parts of a false whole. */
public final class Percentages {
    /** The code of all such advice. */
    public static final String ADVICE = "advice-percentages";

    /** The most points that are ever put down to rounding. */
    private static final double MOST_ROUNDING = 3;

    private Percentages() {}

    /** Returns whether a sum is further from 100 than its parts, each rounded by half a point, can explain. */
    public static boolean areFalseWhole(double total, long parts) {
        return Math.abs(total - 100) > Math.min(MOST_ROUNDING, 0.5 * parts);
    }

    /** Returns the opening of the advice on a false whole. */
    public static String addUpTo(String name, double total) {
        return "The percentages of \"" + name + "\" add up to "
                + ValueFormat.percentPoints().format(total, Locale.US);
    }
}
