package dev.pergola.data;

import static dev.pergola.data.RowGatherer.ABSENT;

import dev.pergola.data.internal.Zones;
import dev.pergola.internal.Checks;
import dev.pergola.internal.Memory;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns columns into rows, and rows into columns. */
final class Pivots {
    private Pivots() {}

    static Dataset longer(Dataset data, List<Column> given, String namesTo, String valuesTo) {
        // One flagged value, such as "12.3 p", makes a column text. Coerce it so that it stacks with numbers.
        List<Column> stacked = given.stream().anyMatch(ContinuousColumn.class::isInstance)
                ? given.stream()
                        .map(column -> data.coerced(column.name(), ContinuousColumn.class)
                                .<Column>map(numbers -> numbers)
                                .orElse(column))
                        .toList()
                : given;
        if (stacked.isEmpty()) {
            throw new IllegalArgumentException("pivotLonger needs at least one column to stack");
        }
        for (Column column : stacked) {
            if (!canStack(column, stacked.get(0))) {
                throw new IllegalArgumentException("Columns " + stacked.get(0) + " and " + column
                        + " cannot be stacked, since their kinds differ");
            }
        }
        int count = stacked.size();
        List<Column> kept = others(data, stacked);
        RowGatherer.requireRoom(
                "pivotLonger",
                (long) data.rowCount() * count,
                kept.size() + 2L,
                RowGatherer.rowBytes(kept) + 2 * Double.BYTES,
                "select fewer columns first");
        int size = Math.multiplyExact(data.rowCount(), count);
        int[] rows = IntStream.range(0, size).map(i -> i / count).toArray();
        List<Column> columns = new ArrayList<>();
        kept.forEach(column -> columns.add(column.rows(rows)));
        columns.add(CategoricalColumn.ofText(
                namesTo, size, i -> stacked.get(i % count).name()));
        columns.add(gather(stacked, size, i -> i % count, i -> rows[i]).named(valuesTo));
        return data.withColumns(columns);
    }

    static Dataset pairs(Dataset data, List<ContinuousColumn> paired) {
        int count = paired.size();
        int pairs = Math.multiplyExact(count, count);
        Memory.require(
                8.0 * data.rowCount() * pairs * (data.columns().size() - count + 4),
                () -> "Every pair of " + count + " columns",
                "pair fewer columns or rows");
        int size = Math.multiplyExact(data.rowCount(), pairs);
        int[] rows = IntStream.range(0, size).map(i -> i / pairs).toArray();
        List<Column> columns = new ArrayList<>();
        others(data, List.copyOf(paired)).forEach(column -> columns.add(column.rows(rows)));
        columns.addAll(pairNames(paired, size));
        columns.add(ContinuousColumn.of(
                "x", Values.generate(size, i -> paired.get(i % count).get(rows[i]))));
        columns.add(ContinuousColumn.of(
                "y", Values.generate(size, i -> paired.get(i % pairs / count).get(rows[i]))));
        return data.withColumns(columns);
    }

    /** Returns the columns Across and Down, which run through every ordered pair again and again, Across the faster. */
    static List<Column> pairNames(List<ContinuousColumn> paired, int size) {
        int count = paired.size();
        if (paired.stream().map(Column::name).distinct().count() < count) {
            throw new IllegalArgumentException("A column is named twice among "
                    + paired.stream().map(Column::name).toList());
        }
        return List.of(
                CategoricalColumn.ofText(
                        "Across", size, i -> paired.get(i % count).name()),
                CategoricalColumn.ofText(
                        "Down", size, i -> paired.get(i / count % count).name()));
    }

    static Dataset wider(Dataset data, Column namesFrom, Column valuesFrom) {
        CategoricalColumn names = namesFrom.toCategories();
        List<Column> keys = others(data, List.of(namesFrom, valuesFrom));
        List<int[]> groups = Groups.of(data.rowCount(), keys);
        groups.sort(Comparator.comparingInt(rows -> rows[0]));
        long width = names.categories().size();
        RowGatherer.requireRoom(
                "pivotWider",
                groups.size(),
                keys.size() + width,
                RowGatherer.rowBytes(keys) + width * (Integer.BYTES + RowGatherer.rowBytes(List.of(valuesFrom))),
                "keep fewer names in " + namesFrom + " with keepTop, select fewer other columns");
        int[][] sourceRows = new int[names.categories().size()][groups.size()];
        Arrays.stream(sourceRows).forEach(rows -> Arrays.fill(rows, ABSENT));
        for (int group = 0; group < groups.size(); group++) {
            for (int row : groups.get(group)) {
                if (names.isMissing(row)) {
                    throw new IllegalArgumentException(
                            "Row " + row + " has no value in " + namesFrom + " to name a column; filter or recode it");
                }
                int[] column = sourceRows[names.index(row)];
                if (column[group] != ABSENT) {
                    throw new IllegalArgumentException("Rows " + column[group] + " and " + row + " would both fill one "
                            + "cell of \"" + names.label(row) + "\"; aggregate them first, with groupBy");
                }
                column[group] = row;
            }
        }
        List<Column> columns = Groups.keysOf(groups, keys);
        for (int name = 0; name < sourceRows.length; name++) {
            int[] rows = sourceRows[name];
            columns.add(gather(List.of(valuesFrom), rows.length, i -> 0, i -> rows[i])
                    .named(heading(namesFrom, Arrays.stream(rows).max().orElse(ABSENT))
                            .orElse(names.categories().get(name))));
        }
        return data.withColumns(columns);
    }

    /** Names an instant by its own clock, as UTC could put it on another day. */
    private static Optional<String> heading(Column names, int row) {
        return row != ABSENT && names instanceof DateColumn dates && dates.hasInstants()
                ? Optional.of(Zones.at(dates, row).toOffsetDateTime())
                        .filter(time -> time.getOffset().getTotalSeconds() != 0)
                        .map(OffsetDateTime::toString)
                : Optional.empty();
    }

    static boolean canStack(Column column, Column other) {
        return (column instanceof DateColumn dates && other instanceof DateColumn otherDates)
                ? dates.hasInstants() == otherDates.hasInstants()
                : column.kind().equals(other.kind());
    }

    static List<Column> others(Dataset data, List<Column> excluded) {
        Set<String> names = excluded.stream().map(Column::name).collect(Collectors.toSet());
        return data.columns().stream()
                .filter(column -> !names.contains(column.name()))
                .toList();
    }

    /** IDs that are stacked or spread no longer name a row each. */
    private static Column gather(List<Column> sources, int size, IntUnaryOperator sourceAt, IntUnaryOperator rowAt) {
        Column column = RowGatherer.gather(sources, size, sourceAt, rowAt);
        return column instanceof IdColumn ? column.toCategories() : column;
    }

    static Dataset splitCells(Dataset data, Column column, String separator) {
        Checks.atLeast("length of the separator", separator.length(), 1);
        Pattern between = Pattern.compile(separator, Pattern.LITERAL);
        // Each label is split once, and the rows are counted before any is made.
        Map<String, String> distinct = new HashMap<>();
        Map<String, List<String>> partsOf = new HashMap<>();
        long size = 0;
        for (int row = 0; row < data.rowCount(); row++) {
            size += partsOf.computeIfAbsent(column.text(row), text -> parts(text, between, distinct))
                    .size();
        }
        RowGatherer.requireRoom(
                "splitCells",
                size,
                data.columns().size(),
                RowGatherer.rowBytes(data.columns()) + 3 * Integer.BYTES,
                "select fewer columns or rows first");
        int[] sources = new int[Math.toIntExact(size)];
        List<String> labels = new ArrayList<>(sources.length);
        for (int row = 0; row < data.rowCount(); row++) {
            for (String part : partsOf.getOrDefault(column.text(row), List.of())) {
                sources[labels.size()] = row;
                labels.add(part);
            }
        }
        return data.rows(sources).withColumn(CategoricalColumn.ofText(column.name(), labels.size(), labels::get));
    }

    private static List<String> parts(String text, Pattern between, Map<String, String> shared) {
        List<String> parts = between.splitAsStream(text)
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .map(part -> shared.computeIfAbsent(part, first -> first))
                .toList();
        return parts.isEmpty() ? List.of("") : parts;
    }
}
