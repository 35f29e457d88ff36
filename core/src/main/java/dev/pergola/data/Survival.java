package dev.pergola.data;

import dev.pergola.Warning;
import dev.pergola.data.internal.Normal;
import dev.pergola.internal.Counts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Kaplan and Meier's estimate of the share that lasts beyond each time. */
final class Survival {
    private static final double Z = Normal.quantile(0.975);

    private Survival() {}

    /** One time of the group that has a row. The variance is Greenwood's sum, which is that of the logarithm of the share. */
    private record Step(int row, double time, int atRisk, int events, int censored, double share, double variance) {
        /** Before the first event the share is certain, and after the last survivor it has no limits. */
        double limit(int side) {
            return share == 1
                    ? 1
                    : share == 0
                            ? Double.NaN
                            : StrictMath.pow(
                                    share, StrictMath.exp(side * Z * Math.sqrt(variance) / StrictMath.log(share)));
        }
    }

    static Dataset of(
            Dataset data, List<int[]> groups, List<Column> keys, ContinuousColumn time, ContinuousColumn event) {
        IntPredicate known = row -> !time.isMissing(row) && !event.isMissing(row);
        IntStream.range(0, data.rowCount()).filter(known).forEach(row -> check(row, time, event));
        List<Step> steps = new ArrayList<>();
        for (int[] group : groups) {
            int[] rows = IntStream.of(group)
                    .filter(known)
                    .boxed()
                    .sorted(Comparator.comparingDouble(time::get))
                    .mapToInt(row -> row)
                    .toArray();
            addSteps(rows, time, event, steps);
        }
        List<Column> columns =
                Groups.keysOf(steps.stream().map(step -> new int[] {step.row}).toList(), keys);
        columns.addAll(List.of(
                time.withValues(Values.generate(steps.size(), i -> steps.get(i).time)),
                column("At risk", steps, Step::atRisk),
                column("Events", steps, Step::events),
                column("Censored", steps, Step::censored),
                column("Survival", steps, step -> 100 * step.share).withPercent(),
                column("Low", steps, step -> 100 * step.limit(-1)).withPercent(),
                column("High", steps, step -> 100 * step.limit(1)).withPercent()));
        long skipped =
                IntStream.range(0, data.rowCount()).filter(known.negate()).count();
        Dataset table = data.withColumns(columns);
        return skipped == 0
                ? table
                : table.warn(new Warning(
                        "rows-skipped",
                        Counts.of(skipped, "row is", "rows are") + " left out of the survival curve, for lack of \""
                                + time.name() + "\" or \"" + event.name() + "\"",
                        "column " + time.name()));
    }

    private static void check(int row, ContinuousColumn time, ContinuousColumn event) {
        if (time.get(row) < 0 || Double.isInfinite(time.get(row))) {
            throw new IllegalArgumentException("A time must be finite and not negative, but \"" + time.name() + "\" is "
                    + time.text(row) + " in row " + row);
        }
        if (event.get(row) != 0 && event.get(row) != 1) {
            throw new IllegalArgumentException(
                    "\"" + event.name() + "\" must be 1 for an event and 0 for a censored row, but is "
                            + event.text(row) + " in row " + row + "; derive such a column first");
        }
    }

    /** Rows that are censored at the time of an event are still at risk of it. */
    private static void addSteps(int[] rows, ContinuousColumn time, ContinuousColumn event, List<Step> steps) {
        if (rows.length > 0 && time.get(rows[0]) > 0) {
            steps.add(new Step(rows[0], 0, rows.length, 0, 0, 1, 0));
        }
        double share = 1;
        double variance = 0;
        int end = 0;
        while (end < rows.length) {
            int start = end;
            int events = 0;
            for (; end < rows.length && time.get(rows[end]) == time.get(rows[start]); end++) {
                events += event.get(rows[end]) == 1 ? 1 : 0;
            }
            int atRisk = rows.length - start;
            share *= (double) (atRisk - events) / atRisk;
            variance += events / ((double) atRisk * (atRisk - events));
            steps.add(new Step(rows[0], time.get(rows[start]), atRisk, events, end - start - events, share, variance));
        }
    }

    private static ContinuousColumn column(String name, List<Step> steps, ToDoubleFunction<Step> value) {
        return ContinuousColumn.of(name, Values.generate(steps.size(), i -> value.applyAsDouble(steps.get(i))));
    }
}
