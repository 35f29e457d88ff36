package dev.pergola.data;

import static dev.pergola.data.RowGatherer.ABSENT;

import dev.pergola.data.internal.DateGrain;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.Unit;
import java.time.LocalDateTime;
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
                .in(Unit.of(column).ofDifference());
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
                for (int row : rows) {
                    ranks[row] = column.isMissing(row) ? Double.NaN : countAbove(rising, column.get(row)) + 1;
                }
            }
        }));
    }

    private static int countAbove(double[] rising, double value) {
        int low = 0;
        int high = rising.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rising[middle] <= value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return rising.length - low;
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
            return match(partitions, dates, slot, time -> {
                LocalDateTime when = DateColumn.inUtc(time);
                long before = DateColumn.epochMillis(weekly ? when.minusWeeks(52) : when.minusYears(1));
                return fits ? slot.applyAsDouble((double) before) : Double.NaN;
            });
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

    private static DoubleStream present(ContinuousColumn column, int[] rows) {
        return IntStream.of(rows).filter(row -> !column.isMissing(row)).mapToDouble(column::get);
    }

    private static double at(ContinuousColumn column, int row) {
        return row == ABSENT ? Double.NaN : column.get(row);
    }

    private static double percent(double part, double whole) {
        return whole == 0 ? Double.NaN : part == whole ? 100 : 100 * part / whole;
    }
}
