package dev.pergola.java2d.swing;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.internal.Alphabet;
import dev.pergola.java2d.swing.internal.GroupAggregates;
import dev.pergola.stats.internal.Rising;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.RowSorter.SortKey;
import javax.swing.SortOrder;
import org.jspecify.annotations.Nullable;

/** One way to order the children of every group. Equal items keep the data's order, and missing values come last. */
final class ItemOrder {
    static final ItemOrder UNSORTED = new ItemOrder(new SortKey(0, SortOrder.UNSORTED), null, Locale.ROOT);

    final SortKey key;
    private final @Nullable Comparator<? super TreeItem> comparator;
    private final Locale locale;

    ItemOrder(SortKey key, @Nullable Comparator<? super TreeItem> comparator, Locale locale) {
        this.key = key;
        this.comparator = comparator;
        this.locale = locale;
    }

    List<TreeItem> sorted(List<TreeItem> siblings) {
        if (key.getSortOrder() == SortOrder.UNSORTED || siblings.size() < 2) {
            return siblings;
        }
        boolean ascending = key.getSortOrder() == SortOrder.ASCENDING;
        if (comparator != null) {
            return siblings.stream()
                    .sorted(ascending ? comparator : comparator.reversed())
                    .toList();
        }
        double[] ranks = ranks(siblings);
        int[] order = Rising.order(Values.generate(ranks.length, i -> ascending ? ranks[i] : -ranks[i]));
        TreeItem[] sorted = new TreeItem[order.length];
        Arrays.setAll(sorted, i -> siblings.get(order[i]));
        return Collections.unmodifiableList(Arrays.asList(sorted));
    }

    private double[] ranks(List<TreeItem> siblings) {
        TreeItem first = siblings.get(0);
        if (key.getColumn() == TreeData.COUNT) {
            return siblings.stream().mapToDouble(TreeItem::getRowCount).toArray();
        }
        int[] rows = siblings.stream().mapToInt(TreeItem::firstRow).toArray();
        if (key.getColumn() == TreeData.NAME) {
            Column labels = first.isRow() ? first.data.rowLabels : first.key();
            return labels == null ? Arrays.stream(rows).asDoubleStream().toArray() : ranks(labels, rows);
        }
        GroupAggregates summaries = first.data.summaries;
        int aggregate = key.getColumn() - TreeData.FIRST_AGGREGATE;
        return first.isRow()
                ? ranks(
                        summaries.ofRows(rows, aggregate),
                        IntStream.range(0, rows.length).toArray())
                : ranks(
                        summaries.ofGroups(first.depth, aggregate),
                        siblings.stream().mapToInt(item -> item.group).toArray());
    }

    private double[] ranks(Column column, int[] rows) {
        IntToDoubleFunction rank;
        if (column instanceof ContinuousColumn numbers) {
            rank = numbers::get;
        } else if (column instanceof DateColumn dates) {
            rank = dates.values()::get;
        } else if (column instanceof CategoricalColumn codes && codes.isOrdered()) {
            rank = codes::index;
        } else {
            Map<String, Integer> collated = collate(Arrays.stream(rows).mapToObj(column::text));
            rank = row -> Objects.requireNonNull(collated.get(column.text(row)));
        }
        return Arrays.stream(rows)
                .mapToDouble(row -> column.isMissing(row) ? Double.NaN : rank.applyAsDouble(row))
                .toArray();
    }

    private Map<String, Integer> collate(Stream<String> texts) {
        Map<String, Integer> ranks = new HashMap<>();
        Alphabet.sorted(texts.distinct().toList(), locale).forEach(text -> ranks.put(text, ranks.size()));
        return ranks;
    }
}
