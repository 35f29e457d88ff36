package dev.pergola.plot;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a chart's data that share a value in a column. */
public final class Group {
    private final String name;
    private final UnaryOperator<String> labels;
    private final int index;
    private final int size;
    private final int @Nullable [] rows;

    private Group(String name, UnaryOperator<String> labels, int index, int size, int @Nullable [] rows) {
        this.labels = labels;
        this.name = name;
        this.index = index;
        this.size = size;
        this.rows = rows;
    }

    static Group whole(int size) {
        return new Group("", UnaryOperator.identity(), 0, size, null);
    }

    static Group empty(String name) {
        return new Group(name, UnaryOperator.identity(), 0, 0, null);
    }

    /** Splits some rows, each of which is a row of {@code whole}, by the categories of the whole, and a name for its gaps if it has any. */
    static List<Group> split(
            CategoricalColumn whole,
            int count,
            IntUnaryOperator rowInWhole,
            @Nullable String missingName,
            UnaryOperator<String> labels) {
        List<String> names = new ArrayList<>(whole.categories());
        int missing = names.size();

        int[] sizes = new int[missing + 1];
        for (int row = 0; row < count; row++) {
            int index = whole.index(rowInWhole.applyAsInt(row));
            sizes[index < 0 ? missing : index]++;
        }
        if (missingName != null) {
            // Real text that happens to read the same must not share its place on an axis.
            names.add(names.contains(missingName) ? missingName + "\u00a0" : missingName);
        }
        int[][] members = new int[sizes.length][];
        Arrays.setAll(members, group -> new int[sizes[group]]);
        for (int row = count - 1; row >= 0; row--) {
            int index = whole.index(rowInWhole.applyAsInt(row));
            int group = index < 0 ? missing : index;
            members[group][--sizes[group]] = row;
        }
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Group(names.get(i), labels, i, members[i].length, members[i]))
                .toList();
    }

    int[] rows() {
        return rows == null ? IntStream.range(0, size).toArray() : rows;
    }

    /** Returns the shared value; empty for the one group of a chart that is not grouped. */
    public String name() {
        return name;
    }

    /** Returns the shared value as readers see it, with numbers and dates written for the locale. */
    public String label() {
        return labels.apply(name);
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
