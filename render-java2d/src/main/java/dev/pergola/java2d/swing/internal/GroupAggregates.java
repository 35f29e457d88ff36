package dev.pergola.java2d.swing.internal;

import dev.pergola.data.Aggregate;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Running;
import dev.pergola.data.Values;
import dev.pergola.style.ValueFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The aggregates of a {@link RowHierarchy}'s groups. Each depth is worked out when it is first asked for. */
public final class GroupAggregates {
    /** The name of the column of group numbers: a noncharacter, so that it replaces no real column. */
    private static final String PRIVATE_NAME = "\uffff";

    private final RowHierarchy nesting;
    private final List<Aggregate> aggregates;
    private final List<String> titles;
    private final Map<Integer, List<Column>> byDepth = new ConcurrentHashMap<>();

    /** Fails at once if an aggregate does not suit the data. */
    public GroupAggregates(RowHierarchy nesting, List<Aggregate> aggregates) {
        this.nesting = nesting;
        this.aggregates = List.copyOf(aggregates);
        titles = ofOneGroup(nesting.data().head(1), aggregates).stream()
                .map(Column::name)
                .toList();
    }

    public List<String> titles() {
        return titles;
    }

    /** Returns one aggregate of every group at a depth above that of single rows, by the group's number. */
    public Column ofGroups(int depth, int aggregate) {
        return byDepth.computeIfAbsent(
                        depth,
                        wanted -> depth == 0
                                ? ofOneGroup(nesting.data(), aggregates)
                                : grouped(nesting.data(), Values.of(nesting.groupsByRow(depth)), aggregates))
                .get(aggregate);
    }

    /** Returns one aggregate of each of some rows, in their order. The other rows cost nothing. */
    public Column ofRows(int[] rows, int aggregate) {
        // Windows of one row are worked out in one pass, where groups would each be gathered first.
        return nesting.data()
                .rows(rows)
                .groupBy()
                .add(Running.of(aggregates.get(aggregate), 1).named(PRIVATE_NAME))
                .column(PRIVATE_NAME);
    }

    /** Writes one aggregate of a group. A single row's number is exact; those of groups line up. */
    public String text(int depth, int group, int aggregate, Locale locale) {
        if (nesting.data().rowCount() == 0) {
            return "";
        }

        boolean single = depth == nesting.rowDepth();
        Column column = single ? ofRows(new int[] {nesting.row(group)}, aggregate) : ofGroups(depth, aggregate);
        int place = single ? 0 : group;
        if (!(column instanceof ContinuousColumn numbers)) {
            return column.text(place);
        }
        double value = numbers.get(place);
        ValueFormat format = numbers.currency()
                .map(ValueFormat::currency)
                .orElse(numbers.isPercent() ? ValueFormat.percentPoints() : ValueFormat.number());
        if (single || numbers.values().isWhole()) {
            return format.format(value, locale);
        }
        // Two decimals would say next to nothing about a small number.
        return value != 0 && Math.abs(value) < 0.1
                ? format.forLabels(new double[] {value}, locale).apply(value)
                : format.decimals(2).format(value, locale);
    }

    private static List<Column> ofOneGroup(Dataset data, List<Aggregate> wanted) {
        return wanted.isEmpty()
                ? List.of()
                : data.groupBy().aggregate(wanted.toArray(Aggregate[]::new)).columns();
    }

    private static List<Column> grouped(Dataset data, Values groups, List<Aggregate> wanted) {
        List<Column> columns = data.withColumn(ContinuousColumn.of(PRIVATE_NAME, groups))
                .groupBy(PRIVATE_NAME)
                .aggregate(wanted.toArray(Aggregate[]::new))
                .columns();
        return columns.subList(1, columns.size());
    }
}
