package dev.pergola.plot;

import dev.pergola.axis.Domain;
import dev.pergola.data.Aggregate;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.StringTable;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.Unit;
import dev.pergola.internal.TextDirection;
import dev.pergola.layout.LayoutContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The panels of a faceted chart, in reading order.
 *
 * @param whole the chart with all its rows
 * @param names the name of each panel, or in a grid of each column
 * @param rowNames the name of each row of a grid; empty if the panels wrap
 * @param chart gives the chart of a panel
 */
record Panels(Chart<?> whole, Names names, Names rowNames, IntFunction<Chart<?>> chart) {
    /**
     * The names of some panels.
     *
     * @param column the name of their column if they say nothing without it, and else empty
     */
    record Names(List<String> all, String column) {
        int size() {
            return all.size();
        }

        String whole(int index) {
            return column.isEmpty() ? all.get(index) : TextDirection.join(column, ": ", all.get(index));
        }

        /** Returns the first names, each with its column if that is wanted and fits a width. */
        List<String> first(int count, double width, LayoutContext context) {
            List<String> plain = all.subList(0, Math.min(count, all.size()));
            List<String> headed = plain.stream()
                    .map(name -> TextDirection.join(column, ": ", name))
                    .toList();
            return !column.isEmpty()
                            && headed.stream()
                                    .allMatch(name ->
                                            context.width(name, context.theme().font()) <= width - 1)
                    ? headed
                    : plain;
        }
    }

    static Panels of(
            Chart<?> chart, String column, String rowColumn, @Nullable Aggregate order, LayoutContext context) {
        List<Group> columns = ordered(chart, column, order, context);
        if (rowColumn.isEmpty()) {
            Function<Group, ? extends Chart<?>> panels = splitter(chart, column, context);
            return new Panels(
                    chart, labels(columns, column, chart), new Names(List.of(), ""), i -> panels.apply(columns.get(i)));
        }
        List<Group> rows = ordered(chart, rowColumn, order, context);
        Chart<?> whole = chart.facetedBy(crossed(chart.data(), column, rowColumn), rowColumn);
        Function<Group, ? extends Chart<?>> byRow = splitter(whole, rowColumn, context);
        Map<Integer, IntFunction<Chart<?>>> rowsMade = new HashMap<>();
        return new Panels(
                whole,
                labels(columns, column, chart),
                labels(rows, rowColumn, chart),
                i -> rowsMade.computeIfAbsent(i / columns.size(), row -> {
                            Chart<?> strip = byRow.apply(rows.get(row));
                            List<Group> own = strip.facetGroups(column, context);
                            Function<Group, ? extends Chart<?>> panels = splitter(strip, column, context);
                            return place ->
                                    panels.apply(own.get(columns.get(place).index()));
                        })
                        .apply(i % columns.size()));
    }

    /** Returns the whole name of a panel, for those who cannot see where it stands. */
    String name(int number) {
        String own = names.whole(number % names.size());
        return isGrid() ? TextDirection.join(rowNames.whole(number / names.size()), ", ", own) : own;
    }

    boolean isGrid() {
        return rowNames.size() > 0;
    }

    long count() {
        return (long) names.size() * Math.max(1, rowNames.size());
    }

    private static Function<Group, ? extends Chart<?>> splitter(Chart<?> chart, String column, LayoutContext context) {
        return chart instanceof XyChart<?> xy
                ? xy.panels(column, context)
                : (Function<Group, Chart<?>>) chart.settled()::restrictedTo;
    }

    /** Bare numbers and letters say nothing without the name of their column. */
    private static Names labels(List<Group> groups, String column, Chart<?> chart) {
        Column values = chart.allData().column(column);
        boolean bare = values instanceof ContinuousColumn numbers
                ? Unit.of(numbers).equals(Unit.NONE) && !Meaning.isYears(numbers)
                : groups.stream()
                        .allMatch(group ->
                                group.name().length() == 1 && group.name().charAt(0) < 128);
        return new Names(groups.stream().map(Group::label).toList(), bare ? column : "");
    }

    private static List<Group> ordered(
            Chart<?> chart, String column, @Nullable Aggregate order, LayoutContext context) {
        List<Group> groups = chart.facetGroups(column, context);
        if (order == null) {
            return groups;
        }
        String measure = column + " order";
        Dataset table = chart.data().groupBy(column).aggregate(order.named(measure));
        Values values = Domain.places(table.column(measure));
        Map<String, Double> byName = new HashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            byName.put(table.column(column).text(row), values.get(row));
        }
        // NaN sorts last, and so do the rows with no value to facet by.
        return groups.stream()
                .sorted(Comparator.comparingDouble(group -> -byName.getOrDefault(group.name(), Double.NaN)))
                .toList();
    }

    private static Column crossed(Dataset data, String column, String rowColumn) {
        CategoricalColumn across = data.column(column).toCategories();
        CategoricalColumn down = data.column(rowColumn).toCategories();
        String name = rowColumn + " \u00d7 " + column;
        while (data.hasColumn(name)) {
            name += "'";
        }
        Map<Long, Integer> codeOf = new HashMap<>();
        int[] codes = new int[data.rowCount()];
        Arrays.setAll(
                codes,
                row -> codeOf.computeIfAbsent(
                        ((long) down.index(row) << 32) + across.index(row), pair -> codeOf.size()));
        return CategoricalColumn.of(
                name,
                codes,
                StringTable.of(IntStream.range(0, codeOf.size())
                        .mapToObj(Integer::toString)
                        .toList()));
    }
}
