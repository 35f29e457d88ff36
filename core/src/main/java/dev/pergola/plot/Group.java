package dev.pergola.plot;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a chart's data that share a value in a column. */
public final class Group {
    private final String name;
    private final int index;
    private final int size;
    private final int @Nullable [] rows;

    private Group(String name, int index, int size, int @Nullable [] rows) {
        this.name = name;
        this.index = index;
        this.size = size;
        this.rows = rows;
    }

    static Group whole(int size) {
        return new Group("", 0, size, null);
    }

    static Group empty(String name) {
        return new Group(name, 0, 0, null);
    }

    /** Splits the rows of {@code part} by the categories of {@code whole}, of which it is a subset. */
    static List<Group> split(CategoricalColumn part, CategoricalColumn whole, String missingName) {
        List<String> names = new ArrayList<>(whole.categories());
        Map<String, Integer> indexes = new HashMap<>();
        names.forEach(name -> indexes.put(name, indexes.size()));
        int missing = names.size();
        if (IntStream.range(0, whole.size()).anyMatch(whole::isMissing)) {
            // Real text that happens to read the same must not share its place on an axis.
            names.add(indexes.containsKey(missingName) ? missingName + "\u00a0" : missingName);
        }
        int[] inWhole = part.categories().stream()
                .mapToInt(name -> indexes.getOrDefault(name, missing))
                .toArray();
        IntUnaryOperator groupOf = row -> part.index(row) < 0 ? missing : inWhole[part.index(row)];
        int[] sizes = new int[names.size()];
        for (int row = 0; row < part.size(); row++) {
            sizes[groupOf.applyAsInt(row)]++;
        }
        int[][] members = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
        for (int row = part.size() - 1; row >= 0; row--) {
            int group = groupOf.applyAsInt(row);
            members[group][--sizes[group]] = row;
        }
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Group(names.get(i), i, members[i].length, members[i]))
                .toList();
    }

    /** Returns the shared value; empty for the one group of a chart that is not grouped. */
    public String name() {
        return name;
    }

    /** Returns the shared value as readers see it, with numbers and dates written for the locale. */
    public String label() {
        return name;
    }

    /** Returns the group's place among all groups, which is its place in the palette, the same in every facet. */
    public int index() {
        return index;
    }

    /** Returns the number of rows. In a facet it may be 0. */
    public int size() {
        return size;
    }

    /** Returns the row in the chart's data of the group's member at a position. */
    public int row(int member) {
        return rows == null ? Objects.checkIndex(member, size) : rows[member];
    }

    /** Returns the group's share of a whole column's values. */
    public Values select(Values column) {
        return rows == null ? column : column.select(rows);
    }
}
