package dev.pergola.java2d.swing.internal;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Dataset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A dataset's rows in such an order that every group, at every depth, is one run of positions. Depth 0 is the one group
 * of all rows, each key adds a depth, and at the last depth each row stands alone.
 */
public final class RowHierarchy {
    private final Dataset data;
    private final List<CategoricalColumn> keys;
    private final int[] rows;
    private final List<int[]> starts = new ArrayList<>();

    /** Groups come in the order of each key's categories, with the missing one last. */
    public RowHierarchy(Dataset data, List<String> keyNames) {
        this.data = data;
        keys = keyNames.stream().map(name -> data.column(name).toCategories()).toList();
        int[] sorted = IntStream.range(0, data.rowCount()).toArray();
        for (int i = keys.size() - 1; i >= 0; i--) {
            sorted = countingSort(sorted, keys.get(i));
        }
        rows = sorted;

        BitSet boundaries = new BitSet();
        boundaries.set(0);
        boundaries.set(rows.length);
        starts.add(new int[] {0, rows.length});
        for (CategoricalColumn key : keys) {
            for (int position = 1; position < rows.length; position++) {
                if (key.index(rows[position]) != key.index(rows[position - 1])) {
                    boundaries.set(position);
                }
            }
            starts.add(boundaries.stream().toArray());
        }
    }

    private static int[] countingSort(int[] rows, CategoricalColumn key) {
        int buckets = key.categories().size() + 1;
        IntUnaryOperator bucketOf = row -> key.isMissing(row) ? buckets - 1 : key.index(row);
        int[] next = new int[buckets + 1];
        for (int row : rows) {
            next[bucketOf.applyAsInt(row) + 1]++;
        }
        for (int bucket = 1; bucket < buckets; bucket++) {
            next[bucket] += next[bucket - 1];
        }
        int[] sorted = new int[rows.length];
        for (int row : rows) {
            sorted[next[bucketOf.applyAsInt(row)]++] = row;
        }
        return sorted;
    }

    public Dataset data() {
        return data;
    }

    /** Returns the columns that make the groups of depth 1, 2 and so on. */
    public List<CategoricalColumn> keys() {
        return keys;
    }

    /** Returns the depth of single rows. */
    public int rowDepth() {
        return keys.size() + 1;
    }

    /** Returns the dataset's row at a position. */
    public int row(int position) {
        return rows[position];
    }

    /** Returns the position of one of the dataset's rows. */
    public int position(int row) {
        int position = 0;
        while (rows[position] != row) {
            position++;
        }
        return position;
    }

    /** Returns the first position of a group, which is also the end of the group before it. */
    public int start(int depth, int group) {
        return depth == rowDepth() ? group : starts.get(depth)[group];
    }

    /** Returns the group that holds a position. */
    public int group(int depth, int position) {
        if (depth == rowDepth()) {
            return position;
        }
        int found = Arrays.binarySearch(starts.get(depth), position);
        return found >= 0 ? found : -found - 2;
    }

    /** Returns the group of each of the dataset's rows. */
    double[] groupsByRow(int depth) {
        double[] groups = new double[rows.length];
        int group = 0;
        for (int position = 0; position < rows.length; position++) {
            if (position == start(depth, group + 1)) {
                group++;
            }
            groups[rows[position]] = group;
        }
        return groups;
    }
}
