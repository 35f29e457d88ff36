package dev.pergola.charts.internal.heat;

import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.stats.internal.Totals;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The sum, mean or count of the rows on each day of each panel. */
public final class CalendarDays {
    private static final long DAY_MILLIS = 86_400_000;

    private final long first;
    private final long length;
    private final Totals totals;
    private final double[] values;
    private final int undated;

    /** Counts the rows if there are no numbers. Instants fall on their day in the zone. */
    public CalendarDays(
            DateColumn dates, ZoneId zone, @Nullable Values numbers, boolean mean, IntUnaryOperator panels, int count) {
        Values millis = dates.values();
        ZoneId clock = dates.hasInstants() ? zone.normalized() : ZoneOffset.UTC;
        undated = millis.size() - millis.finiteCount();
        // A clock that is put back at midnight may give a later instant an earlier day.
        first = millis.finiteCount() == 0 ? 0 : day(millis.min(), clock) - 1;
        length = millis.finiteCount() == 0 ? 0 : day(millis.max(), clock) + 2 - first;
        totals = Totals.of(
                millis.size(),
                row -> Double.isFinite(millis.get(row))
                        ? panels.applyAsInt(row) * length + day(millis.get(row), clock) - first
                        : -1,
                length * count,
                numbers);
        values = totals.values(mean);
    }

    private static long day(double millis, ZoneId clock) {
        ZoneOffset offset = clock instanceof ZoneOffset fixed
                ? fixed
                : clock.getRules().getOffset(Instant.ofEpochMilli((long) millis));
        return Math.floorDiv((long) Math.floor(millis) + 1000L * offset.getTotalSeconds(), DAY_MILLIS);
    }

    /** Returns the values of all days, which are not to be changed; NaN where there is none. */
    public double[] values() {
        return values;
    }

    /** Returns the epoch days that have rows in any panel, in order. */
    public long[] days() {
        return IntStream.range(0, totals.cells())
                .filter(cell -> totals.firstRow(cell) >= 0)
                .mapToLong(cell -> first + totals.key(cell) % length)
                .sorted()
                .distinct()
                .toArray();
    }

    /** Returns how many rows have no date, or no value on a day that shows the values of others. */
    public int skipped() {
        return undated + totals.hidden();
    }

    public boolean isMerged() {
        return totals.isMerged();
    }

    /** Returns the first row of a day in the first panel; -1 if it has none. */
    int firstRow(long day) {
        int cell = day < first || day >= first + length ? -1 : totals.cell(day - first);
        return cell < 0 ? -1 : totals.firstRow(cell);
    }

    /** Returns the value of a day that has rows. */
    double value(long day) {
        return values[totals.cell(day - first)];
    }

    public Dataset statistics() {
        int[] cells = totals.filled().toArray();
        return Dataset.builder()
                .dates(
                        "Date",
                        IntStream.of(cells)
                                .mapToObj(cell -> LocalDate.ofEpochDay(first + totals.key(cell)))
                                .toArray(LocalDate[]::new))
                .continuous("Value", Values.of(values).select(cells).toArray())
                .build();
    }
}
