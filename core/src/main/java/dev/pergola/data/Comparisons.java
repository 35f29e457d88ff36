package dev.pergola.data;

import static dev.pergola.data.RowGatherer.ABSENT;

import dev.pergola.data.internal.ColumnMetadata;
import dev.pergola.data.internal.DateGrain;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.Normal;
import dev.pergola.data.internal.Unit;
import java.time.Period;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Sets each row's number against an earlier one, or against its group. */
final class Comparisons {
    private Comparisons() {}

    static ContinuousColumn change(ContinuousColumn column, int[] earlier) {
        return column.withValues(Values.generate(column.size(), row -> column.get(row) - at(column, earlier[row])))
                .in(Unit.of(column).ofDifference())
                .withMetadata(ColumnMetadata.of(column).withLevel(false));
    }

    static ContinuousColumn percentChange(ContinuousColumn column, int[] earlier) {
        return ContinuousColumn.of(column.name(), Values.generate(column.size(), row -> {
                    double base = at(column, earlier[row]);
                    return percent(column.get(row) - base, Math.abs(base));
                }))
                .withPercent();
    }

    static ContinuousColumn share(Partitions partitions, ContinuousColumn column) {

        return against(partitions, partitions.groups, column, DoubleStream::sum);
    }

    static ContinuousColumn index(Partitions partitions, ContinuousColumn column) {

        return against(
                partitions,
                partitions.ordered,
                column,
                values -> values.findFirst().orElse(Double.NaN));
    }

    static ContinuousColumn rank(Partitions partitions, ContinuousColumn column) {
        return ContinuousColumn.of(column.name(), partitions.values(ranks -> {
            for (int[] rows : partitions.groups) {
                double[] rising =
                        present(column, rows).map(value -> value + 0.0).sorted().toArray();
                int[] places = new int[rising.length];
                int highest = rising.length - 1;
                for (int i = highest; i >= 0; i--) {
                    highest = areTied(rising[i], rising[highest]) ? highest : i;
                    places[i] = rising.length - highest;
                }
                for (int row : rows) {
                    ranks[row] = column.isMissing(row)
                            ? Double.NaN
                            : places[Arrays.binarySearch(rising, column.get(row) + 0.0)];
                }
            }
        }));
    }

    static ContinuousColumn normalQuantile(Partitions partitions, ContinuousColumn column) {
        return column.withValues(partitions.values(results -> {
            for (int[] group : partitions.groups) {
                int[] rows = IntStream.of(group)
                        .filter(row -> Double.isFinite(column.get(row)))
                        .boxed()
                        .sorted(Comparator.comparingDouble(column::get))
                        .mapToInt(row -> row)
                        .toArray();
                double[] values = present(column, rows).toArray();
                if (rows.length > 1) {
                    double mean = Aggregate.average(values);
                    double deviation = Aggregate.deviation(values);
                    for (int i = 0; i < rows.length; i++) {
                        results[rows[i]] = mean + deviation * Normal.quantile((i + 0.5) / rows.length);
                    }
                }
            }
        }));
    }

    /** Fractions that differ only by the rounding of their sums, as 0.1 + 0.2 and 0.3 do, are equal. */
    private static boolean areTied(double lower, double higher) {
        boolean whole = lower == Math.rint(lower) && higher == Math.rint(higher);
        return lower == higher || (!whole && higher - lower <= 1e-14 * Math.min(Math.abs(lower), Math.abs(higher)));
    }

    /** Returns, for each row, the one of its group that is a year older. */
    static int[] yearBefore(Partitions partitions) {
        Column along = partitions.times();
        if (along instanceof DateColumn dates) {
            DateGrain grain = Meaning.grain(dates).orElse(null);
            DoubleUnaryOperator slot = grain == null ? time -> time : time -> (double) grain.index(time);
            boolean weekly = grain != null && grain.unit() == DateGrain.Unit.WEEK;
            // Periods that do not divide a year have no counterpart in the one before.
            boolean fits = grain == null || grain.months() == 0 || 12 % grain.months() == 0;
            Period year = weekly ? Period.ofWeeks(52) : Period.ofYears(1);
            return match(
                    partitions,
                    dates,
                    slot,
                    time -> fits ? slot.applyAsDouble(WallClock.before(dates, grain, time, year)) : Double.NaN);
        }
        if (along instanceof ContinuousColumn years && Meaning.isYears(years)) {
            return match(partitions, years, year -> year, year -> year - 1);
        }
        throw new IllegalArgumentException("A change on the year needs dates or years, but runs along " + along);
    }

    private static int[] match(
            Partitions partitions, Column along, DoubleUnaryOperator slot, DoubleUnaryOperator slotBefore) {
        Values times = Meaning.values(along);
        int[] earlier = partitions.absent();
        for (int[] rows : partitions.ordered) {
            Map<Double, Integer> rowOf = new HashMap<>();
            for (int row : rows) {
                Integer twin = rowOf.put(slot.applyAsDouble(times.get(row)), row);
                if (twin != null) {
                    throw new IllegalArgumentException("Rows " + twin + " and " + row + " are both for "
                            + along.text(row) + "; tell them apart with by(...), or aggregate them first with groupBy");
                }
            }
            for (int row : rows) {
                earlier[row] = rowOf.getOrDefault(slotBefore.applyAsDouble(times.get(row)), ABSENT);
            }
        }
        return earlier;
    }

    private static ContinuousColumn against(
            Partitions partitions, List<int[]> groups, ContinuousColumn column, ToDoubleFunction<DoubleStream> baseOf) {
        return ContinuousColumn.of(column.name(), partitions.values(results -> {
            for (int[] rows : groups) {
                double base = baseOf.applyAsDouble(present(column, rows));
                for (int row : rows) {
                    results[row] = percent(column.get(row), base);
                }
            }
        }));
    }

    static DoubleStream present(ContinuousColumn column, int[] rows) {
        return IntStream.of(rows).filter(row -> !column.isMissing(row)).mapToDouble(column::get);
    }

    private static double at(ContinuousColumn column, int row) {
        return row == ABSENT ? Double.NaN : column.get(row);
    }

    private static double percent(double part, double whole) {
        return whole == 0 ? Double.NaN : part == whole ? 100 : 100 * part / whole;
    }
}
