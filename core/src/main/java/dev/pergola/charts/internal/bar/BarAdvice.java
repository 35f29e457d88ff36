package dev.pergola.charts.internal.bar;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.internal.Meaning;
import dev.pergola.mark.Frame;
import dev.pergola.mark.Mark;
import dev.pergola.plot.internal.Percentages;
import dev.pergola.plot.internal.Piling;
import java.util.Optional;
import java.util.stream.IntStream;

/** Advises on sums and shares that are as asked for, but would mislead. */
record BarAdvice(BarLayout layout) implements Mark {

    private static final int FEWEST_FOR_REPEATS = 5;
    private static final int FEWEST_FOR_BINS = 30;

    @Override
    public void draw(Frame frame) {
        BarOptions options = layout.bars.options();
        BarSums sums = layout.sums;
        int summed = (int) bars().filter(bar -> sums.rowCount(bar) > 1).count();
        Optional<String> percentages = options.values.stream()
                .filter(name -> layout.bars.data().continuous(name).isPercent())
                .findFirst()
                .map(name -> "The percentages of \"" + name + "\" ");
        if (percentages.isPresent() && !options.mean && summed > 0) {
            frame.warn(
                    Percentages.ADVICE,
                    percentages.get()
                            + "are summed over several rows; mean() averages them, and group(...) sets them apart");
        } else if (percentages.isPresent() && hasFalseWhole()) {
            frame.warn(
                    Percentages.ADVICE,
                    percentages.get()
                            + "are stacked as parts of a whole, but do not sum to 100; leave them side by side");
        } else if (options.piling() == Piling.PERCENT && bars().anyMatch(bar -> sums.value(bar) < 0)) {
            frame.warn(
                    Percentages.ADVICE,
                    "Negative values are not parts of a whole, so the shares are of the sum of their sizes; stacked() shows the values");
        }
        if (!options.values.isEmpty()
                && !options.mean
                && summed > 0
                && sums.size() >= FEWEST_FOR_REPEATS
                && 4 * summed <= sums.size()) {
            int first = bars().filter(bar -> sums.rowCount(bar) > 1).findFirst().orElseThrow();
            frame.warn(
                    "advice-rows-summed",
                    "Most bars are one row, but \"" + layout.bars.slots().name(sums.slot(first)) + "\" is the sum of "
                            + sums.rowCount(first)
                            + "; if the names repeat, as months do each year, use dates or group(...), or call mean()");
        }
        if (options.values.isEmpty()
                && sums.size() >= FEWEST_FOR_BINS
                && 10 * summed <= sums.size()
                && !(Meaning.drawn(layout.bars.data().column(options.category)) instanceof CategoricalColumn)) {
            frame.warn(
                    "advice-unbinned",
                    "Nearly every row has a bar of its own; a Histogram, or Dataset.groupBy(...) with a period, counts them in bins");
        }
    }

    private boolean hasFalseWhole() {
        long parts = bars().map(layout.sums::series).distinct().count();
        return bars().anyMatch(bar -> {
            double total = layout.total(layout.sums.slot(bar));
            return Percentages.areFalseWhole(total, parts)
                    && switch (layout.bars.options().piling()) {
                        case APART -> false;
                        case STACKED -> layout.sums.value(bar) <= 100 && total > 100;
                        case PERCENT -> true;
                    };
        });
    }

    private IntStream bars() {
        return IntStream.range(0, layout.sums.size());
    }
}
