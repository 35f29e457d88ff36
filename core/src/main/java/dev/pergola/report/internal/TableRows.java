package dev.pergola.report.internal;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.internal.Meaning;
import dev.pergola.layout.LayoutContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts a table's rows in order, between the headings and the totals of their groups. */
final class TableRows {
    private final List<TableRow> lines = new ArrayList<>();
    private final List<Level> levels = new ArrayList<>();
    private final LayoutContext context;

    /** The groups of one depth: which each row is in, counted in the order shown. */
    private record Level(IntUnaryOperator groupOfRow, IntFunction<String> names, List<SummaryRows.Figures> subtotals) {}

    private TableRows(LayoutContext context) {
        this.context = context;
    }

    static List<TableRow> of(TableSpec spec, SummaryRows totals, LayoutContext context) {
        int count = spec.data().rowCount();
        if (count == 0) {
            return List.of();
        }
        TableRows made = new TableRows(context);
        int[] groups = new int[count];
        for (String name : spec.rowGroups()) {
            Column column = spec.data().column(name);
            int[] divided = divided(groups, Meaning.categories(column));
            groups = divided;
            IntFunction<String> text =
                    FormattedColumn.writer(column, spec.styles().apply(name), context);
            made.levels.add(new Level(
                    row -> divided[row],
                    row -> column.isMissing(row) ? context.word("missing") : text.apply(row),
                    spec.sums().subtotals() ? totals.of(groups, true) : List.of()));
        }
        int[] innermost = groups;
        int[] order = IntStream.range(0, count)
                .mapToLong(row -> (long) innermost[row] << Integer.SIZE | row)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        made.add(order, 0, count, null);
        for (SummaryRows.Figures total : totals.of(new int[count], spec.sums().totals())) {
            made.lines.add(new TableRow(TableRow.Kind.TOTAL, null, 0, total.label(), total.columns()));
        }
        if (spec.look().merged()) {
            made.lines.removeIf(line -> line.kind() == TableRow.Kind.HEADING);
        }
        return made.lines;
    }

    /** Splits each group by a column, with the rows that have no value there last. */
    private static int[] divided(int[] groups, CategoricalColumn by) {
        int last = by.categories().size();
        long[] keys = IntStream.range(0, groups.length)
                .mapToLong(row -> (long) groups[row] << Integer.SIZE | (by.isMissing(row) ? last : by.index(row)))
                .toArray();
        long[] distinct = Arrays.stream(keys).distinct().sorted().toArray();
        return Arrays.stream(keys)
                .mapToInt(key -> Arrays.binarySearch(distinct, key))
                .toArray();
    }

    private void add(int[] order, int from, int to, @Nullable TableRow above) {
        int depth = above == null ? 0 : above.depth() + 1;
        if (depth == levels.size()) {
            for (int i = from; i < to; i++) {
                lines.add(new TableRow(TableRow.Kind.ROW, above, order[i], "", Map.of(), i - from));
            }
            return;
        }
        Level level = levels.get(depth);
        for (int start = from, end = from; start < to; start = end) {
            int group = level.groupOfRow().applyAsInt(order[start]);
            while (end < to && level.groupOfRow().applyAsInt(order[end]) == group) {
                end++;
            }
            TableRow heading = new TableRow(
                    TableRow.Kind.HEADING, above, order[start], level.names().apply(order[start]), Map.of());
            lines.add(heading);
            add(order, start, end, heading);
            for (SummaryRows.Figures total : level.subtotals()) {
                String label = total.areSums() ? context.word("table.subtotal", heading.label()) : total.label();
                lines.add(new TableRow(TableRow.Kind.SUBTOTAL, heading, group, label, total.columns()));
            }
        }
    }
}
