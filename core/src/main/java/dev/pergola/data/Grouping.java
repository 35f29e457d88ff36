package dev.pergola.data;

import dev.pergola.internal.Lists;
import dev.pergola.time.CalendarPeriod;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;

/**
 * A dataset's rows in groups, ready to be aggregated. Groups come in the order of each key's categories (text by
 * appearance, numbers and dates ascending), and rows with a missing key form a last group.
 *
 * <pre>{@code
 * Dataset monthly = data.groupBy("Date", CalendarPeriod.MONTH)
 *         .and("Region")
 *         .aggregate(Aggregate.sum("Sales"), Aggregate.count().named("Orders"));
 * }</pre>
 */
public final class Grouping {
    private final Dataset data;
    private final List<Column> keys;

    Grouping(Dataset data, List<Column> keys) {
        this.data = data;
        this.keys = keys;
    }

    /** Also groups by a column's values. */
    public Grouping and(String column) {
        return new Grouping(data, Lists.plus(keys, data.column(column)));
    }

    /** Also groups by the period that each date falls in. */
    public Grouping and(String dates, CalendarPeriod period) {
        DateColumn column = data.dates(dates);
        Values starts = Values.generate(
                column.size(), row -> column.isMissing(row) ? Double.NaN : periodStart(column, row, period));
        return new Grouping(data, Lists.plus(keys, DateColumn.of(column.name(), starts)));
    }

    private static double periodStart(DateColumn column, int row, CalendarPeriod period) {
        LocalDateTime when = column.dateTime(row).orElseThrow();
        LocalDate start =
                column.hasInstants() ? period.start(when.toInstant(ZoneOffset.UTC)) : period.start(when.toLocalDate());
        return (double) DateColumn.epochMillis(start.atStartOfDay());
    }

    /** Returns a row for each group: its keys, and then a column for each aggregate. */
    public Dataset aggregate(Aggregate... aggregates) {
        List<int[]> groups = Groups.of(data.rowCount(), keys);
        List<Column> columns = Groups.keysOf(groups, keys);
        for (Aggregate aggregate : aggregates) {
            Column column = aggregate.of(data, groups);
            if (data.withColumns(columns).hasColumn(column.name())) {
                throw new IllegalArgumentException(
                        "Two columns would be named \"" + column.name() + "\"; tell them apart with Aggregate.named");
            }
            columns.add(column);
        }
        return data.withColumns(columns);
    }
}
