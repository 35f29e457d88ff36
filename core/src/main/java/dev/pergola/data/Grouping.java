package dev.pergola.data;

import dev.pergola.data.internal.AggregateAccess;
import dev.pergola.data.internal.ColumnMetadata;
import dev.pergola.data.internal.Meaning;
import dev.pergola.internal.Lists;
import dev.pergola.internal.Numbers;
import dev.pergola.time.CalendarPeriod;
import dev.pergola.time.DatePart;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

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
        return and(data.column(column));
    }

    /** Also groups by the period that each date falls in. */
    public Grouping and(String dates, CalendarPeriod period) {
        return and(GroupKeys.periods(data.dates(dates), period));
    }

    /** Also groups by one part of each date, such as its weekday. Times of day have an hour. */
    public Grouping and(String dates, DatePart part) {
        return and(GroupKeys.parts(data, dates, part));
    }

    /**
     * Also groups numbers into bins that start at multiples of a width. The bin {@code 10–20} holds 10, but holds 20 only
     * if that is the greatest value.
     */
    public Grouping andBins(String numbers, double width) {
        return and(GroupKeys.bins(data.continuous(numbers), width));
    }

    /** Also groups numbers into the bins between rising edges, with one for all below them and one for all above. */
    public Grouping andBins(String numbers, double[] edges) {
        return and(GroupKeys.bins(data.continuous(numbers), edges));
    }

    /** Does as {@link #andBins(String, double[])}, for a collection. */
    public Grouping andBins(String numbers, Collection<? extends Number> edges) {
        return andBins(numbers, Numbers.toArray(edges));
    }

    private Grouping and(Column key) {
        return new Grouping(data, Lists.plus(keys, key));
    }

    /** Keeps every row, and adds figures such as its rank or share in its group. Groups run in the order of the rows. */
    public Dataset add(Running... figures) {
        return Partitions.inRowOrder(data, keys).add(figures);
    }

    /** Returns a row for each group: its keys, and then a column for each aggregate. */
    public Dataset aggregate(Aggregate... aggregates) {
        List<int[]> groups = groups();
        List<Column> columns = Groups.keysOf(groups, keys);
        for (Aggregate aggregate : aggregates) {
            Column column = aggregate.of(data, groups);
            if (data.withColumns(columns).hasColumn(column.name())) {
                throw new IllegalArgumentException(
                        "Two columns would be named \"" + column.name() + "\"; tell them apart with Aggregate.named");
            }
            boolean level = column instanceof ContinuousColumn
                    && AggregateAccess.statistic(aggregate).isLevel();
            columns.add(level ? ColumnMetadata.of(column).withLevel(true).on(column) : column);
        }
        return data.withColumns(columns);
    }

    /**
     * Returns Pearson's correlation for each group and each ordered pair of some continuous columns: the keys, and then
     * Across and Down with the names, Correlation, and the Count of rows in which both are finite. It is missing where
     * one of the two does not vary.
     */
    public Dataset correlations(String first, String... more) {
        List<ContinuousColumn> columns = Stream.concat(Stream.of(first), Stream.of(more))
                .map(data::continuous)
                .toList();
        return Correlations.of(data, groups(), keys, columns);
    }

    /**
     * Returns each group's Kaplan-Meier estimate of the share that lasts beyond a time. There is a row for time 0 and for
     * each time in the group: the keys and the time, then At risk, Events, Censored, and the percentages Survival, Low and
     * High. Those two are its 95% limits, by Greenwood's formula on the log-log scale.
     *
     * @param time how long each row was watched
     * @param event 1 if that ended with the event, and 0 if the row was censored
     * @throws IllegalArgumentException for any other event, or a negative or infinite time
     */
    public Dataset survival(String time, String event) {
        return Survival.of(data, groups(), keys, data.continuous(time), data.continuous(event));
    }

    /** A cell such as "XL" or "&lt;1" among numbers has a group of its own, as it has a bar. */
    private List<int[]> groups() {
        return Groups.of(data.rowCount(), keys.stream().map(Meaning::labelled).toList());
    }
}
