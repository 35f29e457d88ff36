package dev.pergola.data;

import dev.pergola.Warning;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives categories the order that a user asks for. */
final class CategoryOrder {
    private static final int MOST_LISTED = 12;

    private CategoryOrder() {}

    static Dataset byName(Dataset data, Column column, List<String> labels) {
        CategoricalColumn categories = column.toCategories();
        Dataset ordered = data.withColumn(Recoding.reorder(categories, labels));
        List<String> unknown = without(labels, categories.categories());
        List<String> unnamed = without(categories.categories(), labels);
        // If every category is listed, an extra name is taken as an unused level, not as a typo.
        if (unknown.isEmpty() || unnamed.isEmpty()) {
            return ordered;
        }
        return ordered.warn(new Warning(
                "advice-unknown-category",
                "orderCategories names " + listed(unknown) + ", which no row has, and leaves " + listed(unnamed)
                        + " to come last",
                "column " + column.name()));
    }

    static Dataset byFigure(Dataset data, Column column, Aggregate figure, Function<Column, int[]> ranking) {
        CategoricalColumn categories = column.toCategories();
        List<int[]> groups = Groups.of(data.rowCount(), List.of(categories));
        List<String> labels = IntStream.of(
                        RowOrder.sorted(groups.size(), List.of(ranking.apply(figure.of(data, groups)))))
                .mapToObj(group -> categories.label(groups.get(group)[0]))
                .filter(label -> !label.equals(Recoding.OTHER))
                .toList();
        return data.withColumn(Recoding.reorder(categories, labels));
    }

    private static List<String> without(List<String> labels, List<String> others) {
        Set<String> excluded = Set.copyOf(others);
        return labels.stream()
                .filter(label -> !label.isEmpty() && !excluded.contains(label))
                .toList();
    }

    private static String listed(List<String> labels) {
        String rest = labels.size() > MOST_LISTED ? " and " + (labels.size() - MOST_LISTED) + " more" : "";
        return labels.stream().limit(MOST_LISTED).collect(Collectors.joining("\", \"", "\"", "\"" + rest));
    }
}
