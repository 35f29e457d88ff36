package dev.pergola.plot.internal.tally;

import dev.pergola.Warning;
import java.util.ArrayList;
import java.util.List;

/** Advises on sums that mean nothing: of prices or temperatures, and of medians or distinct counts. */
final class DoubtfulSums {
    private DoubtfulSums() {}

    /**
     * Returns the advice on a tally, if it needs any. Percentages have advice of their own.
     *
     * @param added whether the type adds its marks up in any way
     * @param totalled whether it shows such a sum as a number
     */
    static List<Warning> advice(Tally tally, boolean added, boolean totalled) {
        List<Warning> advice = new ArrayList<>();
        boolean merged = !tally.isRows() && tally.marks().anyMatch(mark -> tally.rowCount(mark) > 1);
        for (Measure measure : tally.measures()) {
            if (added && merged && tally.size() > 1 && measure.isLostInSums()) {
                advice.add(new Warning(
                        "advice-not-additive",
                        "The marks of \"" + measure.title()
                                + "\" are added up, but their sum is not that figure of all their rows; bars side by side show each for itself",
                        ""));
            }
            if ((merged || (totalled && tally.size() > 1)) && measure.sumsLevels()) {
                advice.add(new Warning(
                        "advice-total-doubtful",
                        "\"" + measure.column()
                                + "\" is summed, but seems to hold prices, temperatures, averages or the like; Aggregate.mean(...) averages it, and Aggregate.sum(...) confirms the sum",
                        ""));
            }
        }
        return advice;
    }
}
