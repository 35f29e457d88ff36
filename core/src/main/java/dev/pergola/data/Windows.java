package dev.pergola.data;

import dev.pergola.data.internal.AggregateAccess;
import dev.pergola.data.internal.ColumnMetadata;
import dev.pergola.data.internal.DateGrain;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.Statistic;
import dev.pergola.internal.Checks;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAmount;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The sliding window of a running aggregate.
 *
 * @param rows how many rows a window has; 0 for a span, or for all the rows so far
 * @param ahead how many of those come after the row
 * @param span the time that a window covers
 * @param partial whether a window counts that reaches past the end of its group
 */
record Windows(int rows, int ahead, @Nullable TemporalAmount span, boolean partial) {
    static final Windows SO_FAR = new Windows(0, 0, null, false);

    static Windows ofRows(int rows) {
        return new Windows(Checks.atLeast("rows", rows, 1), 0, null, false);
    }

    static Windows ofTime(TemporalAmount span) {
        LocalDateTime any = LocalDateTime.of(2000, 1, 1, 0, 0);
        if (DateColumn.epochMillis(any.plus(span)) <= DateColumn.epochMillis(any)) {
            throw new IllegalArgumentException("The span must be positive, but is " + span);
        }
        return new Windows(0, 0, span, false);
    }

    Windows allowingPartial() {
        return new Windows(rows, ahead, span, true);
    }

    Windows centered() {
        if (rows == 0) {
            throw new IllegalStateException("Only a window of so many rows can be centered");
        }
        return new Windows(rows, (rows - 1) / 2, null, partial);
    }

    Column aggregate(Partitions partitions, Aggregate aggregate) {
        Slices slices = new Slices(
                partitions.ordered.stream().flatMapToInt(IntStream::of).toArray(), partitions.absent());
        Clock clock = span == null ? null : Clock.of(partitions.times(), span);
        int start = 0;
        for (int[] group : partitions.ordered) {
            if (clock == null) {
                byRows(slices, start, start + group.length);
            } else if (group.length > 0) {
                byTime(slices, start, start + group.length, clock);
            }
            start += group.length;
        }
        Column result = RowGatherer.rows(aggregate.of(partitions.data, slices), slices.ofRow);
        advise(partitions, AggregateAccess.statistic(aggregate));
        return result instanceof ContinuousColumn
                ? ColumnMetadata.of(result).withLevel(true).on(result)
                : result;
    }

    private void advise(Partitions partitions, Statistic statistic) {
        String column = statistic.column().isEmpty()
                ? "Count"
                : partitions.data.column(statistic.column()).name();
        if (statistic.kind() == Statistic.Kind.SUM) {
            RunningAdvice.ofSum(partitions, partitions.data.continuous(column));
        }
        if (rows > 1) {
            RunningAdvice.ofSteps(partitions, column);
        } else if (rows == 0 && span == null && statistic.isTotal()) {
            RunningAdvice.ofTotalsSoFar(partitions, column);
        }
    }

    private void byRows(Slices slices, int start, int end) {
        for (int at = start; at < end; at++) {
            long to = at + 1L + ahead;
            long from = rows == 0 ? start : to - rows;
            if (partial || (from >= start && to <= end)) {
                slices.add(at, (int) Math.max(from, start), (int) Math.min(to, end));
            }
        }
    }

    private void byTime(Slices slices, int start, int end, Clock clock) {
        IntToDoubleFunction time = at -> clock.time.applyAsDouble(slices.order[at]);
        double beforeFirst = clock.previous.applyAsDouble(slices.order[start]);
        int from = start;
        int to = start;
        for (int at = start; at < end; at++) {
            double excluded = clock.spanBefore.applyAsDouble(slices.order[at]);
            while (from < at && time.applyAsDouble(from) <= excluded) {
                from++;
            }
            while (to < end && time.applyAsDouble(to) <= time.applyAsDouble(at)) {
                to++;
            }
            if (partial || beforeFirst <= excluded) {
                slices.add(at, from, to);
            }
        }
    }

    /** For each row: its time, the time a span before, and that of the period before its own. */
    private record Clock(IntToDoubleFunction time, IntToDoubleFunction spanBefore, IntToDoubleFunction previous) {
        static Clock of(Column along, TemporalAmount span) {
            if (along instanceof DateColumn dates) {
                return of(dates, span);
            }
            double length;
            if (along instanceof ContinuousColumn seconds
                    && (seconds.isDuration() || seconds.isTimeOfDay())
                    && span instanceof Duration duration) {
                length = duration.toMillis() / 1000.0;
            } else if (Meaning.isYears(along) && span instanceof Period period) {
                length = period.toTotalMonths() / 12.0 + period.get(ChronoUnit.DAYS) / 365.0;
            } else {
                throw new IllegalArgumentException("A window of " + span + " needs dates, but runs along " + along);
            }
            ContinuousColumn numbers = (ContinuousColumn) along;
            double step = Meaning.grain(numbers).map(grain -> grain.step()).orElse(0.0);
            return new Clock(numbers::get, row -> numbers.get(row) - length, row -> numbers.get(row) - step);
        }

        /** Months differ in length, so dates that stand for periods count from the starts of those. */
        private static Clock of(DateColumn dates, TemporalAmount span) {
            IntToDoubleFunction given = dates.values()::get;
            DateGrain grain = Meaning.grain(dates).orElse(null);
            IntToDoubleFunction time =
                    grain == null ? given : row -> grain.start(grain.index(given.applyAsDouble(row)));
            return new Clock(
                    time,
                    row -> WallClock.before(dates, grain, time.applyAsDouble(row), span),
                    grain == null ? given : row -> grain.start(grain.index(given.applyAsDouble(row)) - 1));
        }
    }

    /** Stretches of one order of rows, whose starts and ends never go back. Each is copied only when it is asked for. */
    static final class Slices extends AbstractList<int[]> {
        private final int[] order;
        private final int[] ofRow;
        private final int[] from;
        private final int[] to;
        private int size;

        private Slices(int[] order, int[] ofRow) {
            this.order = order;
            this.ofRow = ofRow;
            this.from = new int[order.length];
            this.to = new int[order.length];
        }

        private void add(int at, int start, int end) {
            ofRow[order[at]] = size;
            from[size] = start;
            to[size++] = end;
        }

        @Override
        public int[] get(int slice) {
            return Arrays.copyOfRange(order, from[slice], to[slice]);
        }

        @Override
        public int size() {
            return size;
        }

        /** Returns the first row of a window. */
        int first(int slice) {
            return order[from[slice]];
        }

        /** Moves an aggregate over the windows. Each row enters it and leaves it once at most. */
        Values slide(Sliding window) {
            double[] results = new double[size];
            int start = 0;
            int end = 0;
            for (int slice = 0; slice < size; slice++) {
                for (; end < to[slice]; end++) {
                    window.enter(order[end]);
                }
                for (; start < from[slice]; start++) {
                    window.leave(order[start]);
                }
                results[slice] = window.result();
            }
            return Values.of(results);
        }

        /**
         * Aggregates each window in amortised constant time, skipping NaN, by the two-stacks method: a suffix aggregate
         * of older rows is combined with a running one of newer rows. Nothing is subtracted, so a huge value leaves no
         * rounding error once it is out of the window.
         */
        Values fold(IntToDoubleFunction valueOfRow, DoubleBinaryOperator combine) {
            DoubleBinaryOperator present =
                    (a, b) -> Double.isNaN(a) ? b : Double.isNaN(b) ? a : combine.applyAsDouble(a, b);
            double[] results = new double[size];
            double[] tails = new double[order.length];
            int split = 0;
            int end = 0;
            double since = Double.NaN;
            for (int slice = 0; slice < size; slice++) {
                if (from[slice] >= split) {
                    split = to[slice];
                    end = split;
                    since = Double.NaN;
                    double tail = Double.NaN;
                    for (int at = split - 1; at >= from[slice]; at--) {
                        tail = present.applyAsDouble(valueOfRow.applyAsDouble(order[at]), tail);
                        tails[at] = tail;
                    }
                }
                for (; end < to[slice]; end++) {
                    since = present.applyAsDouble(since, valueOfRow.applyAsDouble(order[end]));
                }
                results[slice] = present.applyAsDouble(tails[from[slice]], since);
            }
            return Values.of(results);
        }
    }
}
