package dev.pergola.data.internal;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.StringTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Merges several partial orders of categories into one, by a topological sort. */
public final class OrderMerger {
    private OrderMerger() {}

    /**
     * Returns every label once, in an order that keeps each of the given ones. What they leave open is settled by the
     * labels' own order, if they have one, and otherwise by first appearance. Orders that contradict each other give
     * the first, with the labels that it lacks after it.
     */
    public static List<String> merge(List<List<String>> orders) {
        if (orders.stream().distinct().count() == 1) {
            return orders.get(0).stream().distinct().toList();
        }
        Map<String, Integer> indexes = new LinkedHashMap<>();
        List<int[]> runs = new ArrayList<>();
        for (List<String> order : orders) {
            runs.add(order.stream()
                    .distinct()
                    .mapToInt(label -> indexes.computeIfAbsent(label, added -> indexes.size()))
                    .toArray());
        }
        List<String> labels = List.copyOf(indexes.keySet());
        CategoricalColumn all =
                CategoricalColumn.of("", IntStream.range(0, labels.size()).toArray(), StringTable.of(labels));
        int[] preferred = NaturalOrder.of(
                        all, Coercions.of(all).filter(found -> Coercions.isTrusted(all, found, Coercion.Trust.ORDERS)))
                .filter(sequence -> !labels.contains(""))
                .map(sequence -> sequence.order(runs))
                .orElseGet(() -> IntStream.range(0, labels.size()).toArray());
        return agreed(runs, preferred).map(order -> pick(labels, order)).orElse(labels);
    }

    /** Returns a column's categories in their natural order. */
    static List<String> natural(CategoricalColumn column, NaturalOrder sequence) {
        return pick(column.categories(), sequence.order(List.of(run(column))));
    }

    /** Returns a column's categories in their own order, or else in the one that the rows of every series keep. */
    static List<String> ofSeries(CategoricalColumn column, CategoricalColumn series, Optional<NaturalOrder> own) {
        List<IntStream.Builder> rows = IntStream.rangeClosed(
                        0, series.categories().size())
                .mapToObj(each -> IntStream.builder())
                .toList();
        for (int row = 0; row < column.size(); row++) {
            if (!column.isMissing(row)) {
                rows.get(series.index(row) + 1).add(column.index(row));
            }
        }
        List<int[]> all = rows.stream().map(run -> run.build().toArray()).toList();
        List<int[]> runs =
                all.stream().map(run -> IntStream.of(run).distinct().toArray()).toList();
        List<String> labels = column.categories();
        return own.map(sequence -> sequence.order(runs, all))
                .or(() -> agreed(runs, IntStream.range(0, labels.size()).toArray()))
                .map(order -> pick(labels, order))
                .orElse(labels);
    }

    private static int[] run(CategoricalColumn column) {
        return IntStream.range(0, column.size())
                .map(column::index)
                .filter(index -> index >= 0)
                .toArray();
    }

    /** Sorts topologically, taking the most preferred label whenever there is a choice; empty if the runs disagree. */
    private static Optional<int[]> agreed(List<int[]> runs, int[] preferred) {
        int size = preferred.length;
        int[] rank = new int[size];
        IntStream.range(0, size).forEach(i -> rank[preferred[i]] = i);
        int[] waitingFor = new int[size];
        List<List<Integer>> followers = new ArrayList<>();
        IntStream.range(0, size).forEach(label -> followers.add(new ArrayList<>()));
        for (int[] run : runs) {
            for (int i = 1; i < run.length; i++) {
                followers.get(run[i - 1]).add(run[i]);
                waitingFor[run[i]]++;
            }
        }
        PriorityQueue<Integer> ready = new PriorityQueue<>(Comparator.comparingInt(label -> rank[label]));
        IntStream.range(0, size).filter(label -> waitingFor[label] == 0).forEach(ready::add);
        int[] order = new int[size];
        int placed = 0;
        while (!ready.isEmpty()) {
            int label = ready.remove();
            order[placed++] = label;
            for (int follower : followers.get(label)) {
                if (--waitingFor[follower] == 0) {
                    ready.add(follower);
                }
            }
        }
        return placed == size ? Optional.of(order) : Optional.empty();
    }

    private static List<String> pick(List<String> labels, int[] order) {
        return Arrays.stream(order).mapToObj(labels::get).toList();
    }
}
