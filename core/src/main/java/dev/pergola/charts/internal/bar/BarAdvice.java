package dev.pergola.charts.internal.bar;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.internal.Meaning;
import dev.pergola.mark.Frame;
import dev.pergola.mark.Mark;
import dev.pergola.plot.internal.tally.Tally;
import java.util.stream.IntStream;

/** Advises on bars that are as asked for, but seem to be meant otherwise. */
record BarAdvice(Tally tally) implements Mark {

    private static final int FEWEST_FOR_REPEATS = 5;
    private static final int FEWEST_FOR_BINS = 30;

    @Override
    public void draw(Frame frame) {
        int summed = (int) summed().count();
        if (tally.measure().isSum() && summed > 0 && tally.size() >= FEWEST_FOR_REPEATS && 4 * summed <= tally.size()) {
            int first = summed().findFirst().orElseThrow();
            frame.warn(
                    "advice-rows-summed",
                    "Most bars are one row, but \"" + tally.name(0, first) + "\" is the sum of " + tally.rowCount(first)
                            + "; if the names repeat, as months do each year, use dates or group(...), or call mean()");
        }
        if (tally.measure().isCount()
                && tally.size() >= FEWEST_FOR_BINS
                && 10 * summed <= tally.size()
                && !(Meaning.drawn(tally.data().column(tally.encoding().key())) instanceof CategoricalColumn)) {
            frame.warn(
                    "advice-unbinned",
                    "Nearly every row has a bar of its own; a Histogram, or Dataset.groupBy(...) with a period, counts them in bins");
        }
    }

    private IntStream summed() {
        return tally.marks().filter(bar -> tally.rowCount(bar) > 1);
    }
}
