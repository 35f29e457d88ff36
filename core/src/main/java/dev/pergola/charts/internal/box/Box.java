package dev.pergola.charts.internal.box;

import dev.pergola.data.Values;
import dev.pergola.plot.internal.SlotRows;
import dev.pergola.stats.internal.BoxSummary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** One box, with the rows behind it and their values; none if it is drawn from a ready-made summary. */
public record Box(int slot, int series, int row, IntUnaryOperator rows, Values values, BoxSummary summary) {
    /** Returns a box for the values of each slot and group that has rows. */
    public static List<Box> of(SlotRows sorted, Values all, boolean toExtremes) {
        List<Box> boxes = new ArrayList<>();
        for (int start = 0, end; start < sorted.size(); start = end) {
            end = sorted.endOfRun(start);
            int[] rows = sorted.rows(start, end);
            Values values = all.select(rows);
            BoxSummary summary = BoxSummary.of(values);
            if (toExtremes) {
                summary = new BoxSummary(
                        summary.count(),
                        values.min(),
                        summary.lowHinge(),
                        summary.median(),
                        summary.highHinge(),
                        values.max());
            }
            boxes.add(new Box(sorted.slot(start), sorted.group(start), rows[0], i -> rows[i], values, summary));
        }
        return boxes;
    }

    /** Returns a box for each row that has all five numbers. */
    public static List<Box> ofSummaries(SlotRows sorted, List<Values> five) {
        List<Box> boxes = new ArrayList<>();
        for (int i = 0; i < sorted.size(); i++) {
            int row = sorted.row(i);
            double[] n = five.stream().mapToDouble(column -> column.get(row)).toArray();
            if (Arrays.stream(n).allMatch(Double::isFinite)) {
                boxes.add(new Box(
                        sorted.slot(i),
                        sorted.group(i),
                        row,
                        member -> row,
                        Values.of(),
                        new BoxSummary(1, n[0], n[1], n[2], n[3], n[4])));
            }
        }
        return boxes;
    }

    /** Returns the members whose values lie beyond the whiskers. */
    public int[] outliers() {
        return IntStream.range(0, values.size())
                .filter(i -> summary.isOutlier(values.get(i)))
                .toArray();
    }

    /** Returns the mean of the finite values; NaN if there are none. */
    public double mean() {
        return Arrays.stream(values.toArray())
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    double lowest() {
        return values.size() > 0 ? values.min() : Math.min(summary.lowWhisker(), summary.lowHinge());
    }

    double highest() {
        return values.size() > 0 ? values.max() : Math.max(summary.highWhisker(), summary.highHinge());
    }

    boolean isInOrder() {
        return summary.lowWhisker() <= summary.lowHinge()
                && summary.lowHinge() <= summary.median()
                && summary.median() <= summary.highHinge()
                && summary.highHinge() <= summary.highWhisker();
    }
}
