package dev.pergola.java2d.swing.internal;

import dev.pergola.data.Aggregate;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.style.ValueFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The aggregates of a {@link Nesting}'s groups. Each depth is worked out when it is first asked for. */
public final class Summaries {
    /** The name of the column of group numbers: a noncharacter, so that it replaces no real column. */
    private static final String PRIVATE_NAME = "\uffff";

    private final Nesting nesting;
    private final List<Aggregate> aggregates;
    private final List<String> titles;
    private final Map<Integer, List<Column>> byDepth = new HashMap<>();
    private final Map<Integer, Column> byRow = new HashMap<>();

    /** Fails at once if an aggregate does not suit the data. */
    public Summaries(Nesting nesting, List<Aggregate> aggregates) {
        this.nesting = nesting;
        this.aggregates = List.copyOf(aggregates);
        titles = ofOneGroup(nesting.data().head(1), aggregates).stream()
                .map(Column::name)
                .toList();
    }

    public List<String> titles() {
        return titles;
    }

    /** Returns one aggregate of every group at a depth. {@link #place} says where a group is in it. */
    public Column column(int depth, int aggregate) {
        if (depth == 0) {
            return byDepth.computeIfAbsent(0, all -> ofOneGroup(nesting.data(), aggregates))
                    .get(aggregate);
        }
        if (depth < nesting.rowDepth()) {
            return byDepth.computeIfAbsent(depth, d -> grouped(Values.of(nesting.groupsByRow(d)), aggregates))
                    .get(aggregate);
        }
        return byRow.computeIfAbsent(aggregate, wanted -> {
            Values rows = Values.generate(nesting.data().rowCount(), row -> row);
            return grouped(rows, List.of(aggregates.get(wanted))).get(0);
        });
    }

    /** Returns the row of a {@link #column} that belongs to a group. */
    public int place(int depth, int group) {
        return depth == nesting.rowDepth() ? nesting.row(group) : group;
    }

    /** Writes one aggregate of a group. A single row's number is exact; those of groups line up. */
    public String text(int depth, int group, int aggregate, Locale locale) {
        if (nesting.data().rowCount() == 0) {
            return "";
        }
        // A few rows on the screen are no reason to aggregate all the others.
        boolean single = depth == nesting.rowDepth();
        Column column = single
                ? ofOneGroup(nesting.data().rows(nesting.row(group)), List.of(aggregates.get(aggregate)))
                        .get(0)
                : column(depth, aggregate);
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

    private List<Column> grouped(Values groups, List<Aggregate> wanted) {
        List<Column> columns = nesting.data()
                .withColumn(ContinuousColumn.of(PRIVATE_NAME, groups))
                .groupBy(PRIVATE_NAME)
                .aggregate(wanted.toArray(Aggregate[]::new))
                .columns();
        return columns.subList(1, columns.size());
    }
}
