package dev.pergola.data;

import static dev.pergola.data.RowGatherer.ABSENT;

import dev.pergola.Warning;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.Unit;
import dev.pergola.internal.Counts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts two datasets together: side by side on a key, or one under the other. */
final class Joins {
    private static final int MOST_NAMED = 3;

    private Joins() {}

    static Dataset join(Dataset data, Dataset other, String first, String[] more, boolean inner) {
        List<String> keys = Stream.concat(Stream.of(first), Stream.of(more)).toList();
        List<Column> own = keys.stream().map(data::column).toList();
        List<Column> theirs = keys.stream().map(other::column).toList();
        int[] matches = matches(own, theirs);
        List<Column> columns = new ArrayList<>(data.columns());
        List<Column> added = Pivots.others(other, theirs);
        RowGatherer.requireRoom(
                "join",
                matches.length,
                (long) columns.size() + added.size(),
                RowGatherer.rowBytes(added),
                "select fewer columns of the other dataset");
        for (Column column : added) {
            if (data.hasColumn(column.name())) {
                throw new IllegalArgumentException("Both datasets have a column \"" + column.name()
                        + "\"; join on it too, rename it, or leave it out with select");
            }
            columns.add(RowGatherer.rows(column, matches));
        }
        Dataset joined = withWarningsOf(data, other, columns);
        int[] unmatched = IntStream.range(0, matches.length)
                .filter(row -> matches[row] == ABSENT)
                .toArray();
        if (unmatched.length == 0) {
            return joined;
        }
        String examples = IntStream.of(unmatched)
                .mapToObj(row -> describe(own, row))
                .distinct()
                .limit(MOST_NAMED)
                .collect(Collectors.joining(", "));
        Dataset warned = joined.warn(new Warning(
                "join-unmatched",
                "The other dataset has no match for " + unmatched.length + " of " + Counts.of(matches.length, "row")
                        + ", such as " + examples
                        + (inner
                                ? Counts.agreeing(unmatched.length, "; it is", "; they are") + " left out"
                                : Counts.agreeing(unmatched.length, "; its", "; their") + " new columns are missing"),
                "column " + String.join(", ", keys)));
        return inner ? warned.filter(row -> matches[row.index()] != ABSENT) : warned;
    }

    private static int[] matches(List<Column> own, List<Column> theirs) {
        List<IntFunction<Object>> ownParts = new ArrayList<>();
        List<IntFunction<Object>> theirParts = new ArrayList<>();
        for (int i = 0; i < own.size(); i++) {
            List<Column> pair = comparable(own.get(i), theirs.get(i));
            boolean byValue = isAlike(pair) && !isText(pair.get(0));
            ownParts.add(keyOf(pair.get(0), byValue));
            theirParts.add(keyOf(pair.get(1), byValue));
        }
        Map<List<Object>, Integer> rowOf = new HashMap<>();
        for (int row = 0; row < theirs.get(0).size(); row++) {
            List<Object> key = key(theirParts, row);
            Integer earlier = key.contains("") ? null : rowOf.putIfAbsent(key, row);
            if (earlier != null) {
                throw new IllegalArgumentException("Rows " + earlier + " and " + row
                        + " of the other dataset both have " + "the key " + describe(theirs, row)
                        + "; aggregate them first with groupBy, or join on more columns");
            }
        }
        int[] matches = new int[own.get(0).size()];
        Arrays.setAll(matches, row -> rowOf.getOrDefault(key(ownParts, row), ABSENT));
        return matches;
    }

    /** Returns two keys as dates if both serve as that. Text is compared with numbers as they are written. */
    private static List<Column> comparable(Column own, Column theirs) {
        List<Column> meant = List.of(Meaning.drawn(own), Meaning.drawn(theirs));
        boolean dates = meant.stream().allMatch(DateColumn.class::isInstance);
        if (dates && isAlike(meant)) {
            return meant;
        }
        List<Column> written = List.of(own, theirs);
        if (!isAlike(written) && !isText(own) && !isText(theirs)) {
            throw new IllegalArgumentException("The key " + own + " cannot be matched with " + theirs
                    + (dates ? ", since only one holds instants; see inZone" : ", since their kinds differ"));
        }
        return written;
    }

    private static IntFunction<Object> keyOf(Column column, boolean byValue) {
        return row -> byValue && !column.isMissing(row) ? Meaning.values(column).get(row) + 0.0 : column.text(row);
    }

    private static List<Object> key(List<IntFunction<Object>> parts, int row) {
        Object[] key = new Object[parts.size()];
        Arrays.setAll(key, i -> parts.get(i).apply(row));
        return List.of(key);
    }

    private static String describe(List<Column> keys, int row) {
        return keys.stream().map(key -> key.text(row)).collect(Collectors.joining(" / ", "\"", "\""));
    }

    static Dataset append(Dataset data, Dataset other) {
        int top = data.rowCount();
        int size = Math.addExact(top, other.rowCount());
        List<Column> columns = new ArrayList<>();
        List<String> unpaired = new ArrayList<>();
        Stream<Column> added = other.columns().stream().filter(column -> !data.hasColumn(column.name()));
        List<Column> all = Stream.concat(data.columns().stream(), added).toList();
        RowGatherer.requireRoom("append", size, all.size(), RowGatherer.rowBytes(all), "select fewer columns first");
        for (Column column : all) {
            String name = column.name();
            Column upper = data.hasColumn(name) ? data.column(name) : blank(column, top);
            Column lower = other.hasColumn(name) ? other.column(name) : blank(column, size - top);
            if ((!data.hasColumn(name) && top > 0) || (!other.hasColumn(name) && size > top)) {
                unpaired.add(name);
            }
            columns.add(
                    RowGatherer.gather(stackable(upper, lower), size, i -> i < top ? 0 : 1, i -> i < top ? i : i - top)
                            .named(name));
        }
        Dataset appended = withWarningsOf(data, other, columns);
        return unpaired.isEmpty()
                ? appended
                : appended.warn(new Warning(
                        "append-unmatched",
                        "Only one of the datasets has this, so it is missing in the rows of the other",
                        "column " + String.join(", ", unpaired)));
    }

    private static List<Column> stackable(Column upper, Column lower) {
        // A column with no values was given its kind by chance.
        if (isBlank(lower) || isBlank(upper)) {
            return isBlank(lower)
                    ? List.of(upper, blank(upper, lower.size()))
                    : List.of(blank(lower, upper.size()), lower);
        }
        List<Column> pair = Stream.of(
                        List.of(upper, lower),
                        List.of(upper, Meaning.drawn(lower)),
                        List.of(Meaning.drawn(upper), lower))
                .filter(Joins::isAlike)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Column " + lower + " cannot be appended to " + upper
                        + (upper instanceof DateColumn && lower instanceof DateColumn
                                ? ", since only one holds instants; see inZone"
                                : ", since their kinds differ")));
        if (pair.get(0) instanceof ContinuousColumn one
                && pair.get(1) instanceof ContinuousColumn another
                && !one.hasUnitOf(another)
                && !Unit.of(one).equals(Unit.NONE)
                && !Unit.of(another).equals(Unit.NONE)) {
            throw new IllegalArgumentException("Column " + lower + " cannot be appended, since its unit differs: "
                    + Unit.of(another).format(1) + " is not " + Unit.of(one).format(1));
        }
        return pair;
    }

    private static boolean isAlike(List<Column> pair) {
        return (isText(pair.get(0)) && isText(pair.get(1))) || Pivots.canStack(pair.get(0), pair.get(1));
    }

    private static boolean isText(Column column) {
        return column instanceof CategoricalColumn || column instanceof IdColumn;
    }

    private static boolean isBlank(Column column) {
        return IntStream.range(0, column.size()).allMatch(column::isMissing);
    }

    private static Column blank(Column like, int size) {
        return RowGatherer.gather(List.of(like), size, i -> 0, i -> ABSENT);
    }

    private static Dataset withWarningsOf(Dataset data, Dataset other, List<Column> columns) {
        return new Dataset(
                columns,
                Stream.concat(data.warnings().stream(), other.warnings().stream())
                        .distinct()
                        .toList());
    }
}
