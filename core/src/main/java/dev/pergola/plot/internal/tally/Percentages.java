package dev.pergola.plot.internal.tally;

import dev.pergola.Warning;
import dev.pergola.plot.internal.CellText;
import dev.pergola.style.ValueFormat;
import java.util.List;
import java.util.Locale;

/** Advises when percentages are added up, or are drawn as the parts of a whole that they do not make. */
public final class Percentages {
    private static final String ADVICE = "advice-percentages";

    /** The most points that are ever put down to rounding. */
    private static final double MOST_ROUNDING = 3;

    private Percentages() {}

    /**
     * Returns the advice on a tally, if it needs any.
     *
     * @param whole whether the marks are drawn as parts of one whole
     * @param stacking how marks with the same level of the first key share a place
     * @param aggregates whether the type has {@code aggregate(...)}
     */
    static List<Warning> advice(Tally tally, boolean whole, StackMode stacking, boolean aggregates) {
        for (Measure measure : tally.measures()) {
            if (measure.isPercent()) {
                String advice = advice(tally, measure, whole, stacking, aggregates);
                if (!advice.isEmpty()) {
                    return warning("The percentages of \"" + measure.column() + "\" " + advice);
                }
            }
        }
        return stacking == StackMode.PERCENT && tally.values().min() < 0
                ? warning(
                        "Negative values are not parts of a whole, so the shares are of the sum of their sizes; stacked() shows the values")
                : List.of();
    }

    private static String advice(Tally tally, Measure measure, boolean whole, StackMode stacking, boolean aggregates) {
        // Sizes that make 100 are shares of one whole, which may well be added up.
        boolean shares = tally.areSizes() && !areFalseWhole(tally.total(), tally.size());
        if (whole && !shares && tally.size() > 0) {
            return "add up to " + ValueFormat.percentPoints().format(CellText.shortened(tally.total(), 0), Locale.US)
                    + ", so they are not parts of one whole; a BarChart shows them as they are";
        }
        if (measure.isSum() && !shares && tally.marks().anyMatch(mark -> tally.rowCount(mark) > 1)) {
            return "are summed over several rows, which is right only if they are shares of one whole; "
                    + (aggregates ? "aggregate(Aggregate.mean(...))" : "Dataset.groupBy(...)") + " averages them";
        }
        return stacking != StackMode.NONE && hasFalseStack(tally, stacking)
                ? "are stacked as parts of a whole, but do not add up to 100; unstacked, each is shown for itself"
                : "";
    }

    /** A stack may show some of a whole's parts, but never more than all. Values over 100 are no parts anyway. */
    private static boolean hasFalseStack(Tally tally, StackMode stacking) {
        double[] totals = new double[tally.levels(0).count()];
        tally.marks()
                .filter(mark -> Double.isFinite(tally.value(mark)))
                .forEach(mark -> totals[tally.level(0, mark)] += tally.value(mark));
        long parts = tally.marks().map(tally::series).distinct().count();
        return tally.marks().anyMatch(mark -> {
            double total = totals[tally.level(0, mark)];
            return Double.isFinite(tally.value(mark))
                    && areFalseWhole(total, parts)
                    && (stacking == StackMode.PERCENT || (tally.value(mark) <= 100 && total > 100));
        });
    }

    /** Returns whether a sum is further from 100 than its parts, each rounded by half a point, can explain. */
    public static boolean areFalseWhole(double total, long parts) {
        return Math.abs(total - 100) > Math.min(MOST_ROUNDING, 0.5 * parts);
    }

    private static List<Warning> warning(String message) {
        return List.of(new Warning(ADVICE, message, ""));
    }
}
