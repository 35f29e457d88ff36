package dev.pergola.charts.internal.box;

import dev.pergola.data.Values;
import dev.pergola.plot.internal.tally.Levels;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.stats.internal.BoxSummary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One mark of a tally by slot and series, with the values of its rows; none if it is drawn from a ready-made summary. */
public record Box(int mark, int slot, int series, Values values, BoxSummary summary) {
    /**
     * Returns the boxes by slot and then by series.
     *
     * @param summaries the columns of the five numbers, for a tally of rows; a row that has none has no box
     */
    public static List<Box> of(Tally tally, List<String> summaries, boolean toExtremes) {
        if (summaries.isEmpty()) {
            return tally.marks().mapToObj(mark -> of(tally, mark, toExtremes)).toList();
        }
        List<Values> five = summaries.stream()
                .map(name -> tally.data().continuous(name).values())
                .toList();
        List<Box> boxes = new ArrayList<>();
        for (int row : tally.cells(0, 1).sorted()) {
            double[] n = five.stream().mapToDouble(column -> column.get(row)).toArray();
            if (Arrays.stream(n).anyMatch(Double::isFinite)) {
                boxes.add(new Box(
                        row,
                        tally.level(0, row),
                        tally.series(row),
                        Values.of(),
                        new BoxSummary(1, n[0], n[1], n[2], n[3], n[4])));
            }
        }
        return boxes;
    }

    private static Box of(Tally tally, int mark, boolean toExtremes) {
        Values values = tally.column(0).select(tally.rows(mark));
        BoxSummary summary = BoxSummary.of(values);
        return new Box(
                mark,
                tally.level(0, mark),
                tally.series(mark),
                values,
                toExtremes ? summary.whiskers(values.min(), values.max()) : summary);
    }

    /** Returns where the slots stand: if the chart is sorted, by the mean of their boxes' medians. */
    public static Levels slots(Tally tally, List<Box> boxes) {
        if (!tally.encoding().isSorted()) {
            return tally.levels(0);
        }
        Map<Integer, Double> medians = boxes.stream()
                .filter(box -> Double.isFinite(box.summary.median()))
                .collect(Collectors.groupingBy(Box::slot, Collectors.averagingDouble(box -> box.summary.median())));
        return tally.levels(0).sorted(tally.data().rowCount(), slot -> medians.getOrDefault(slot, Double.NaN));
    }

    /** Returns the indexes of the values that lie beyond the whiskers. */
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
        return values.size() > 0
                ? values.min()
                : numbers().filter(Double::isFinite).min().orElse(Double.NaN);
    }

    double highest() {
        return values.size() > 0
                ? values.max()
                : numbers().filter(Double::isFinite).max().orElse(Double.NaN);
    }

    boolean isInOrder() {
        double[] known = numbers().filter(number -> !Double.isNaN(number)).toArray();
        return IntStream.range(1, known.length).allMatch(i -> known[i - 1] <= known[i]);
    }

    /** Returns the five numbers, of which a ready-made summary may lack some. */
    public DoubleStream numbers() {
        return DoubleStream.of(
                summary.lowWhisker(), summary.lowHinge(), summary.median(), summary.highHinge(), summary.highWhisker());
    }
}
