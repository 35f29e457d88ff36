package dev.pergola.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Splits rows into groups that agree in some key columns. */
final class Groups {
    private Groups() {}

    /** Returns each group's rows. Groups are in the keys' category order, with missing keys last. */
    static List<int[]> of(int rowCount, List<Column> keys) {
        return of(rowCount, keys, List.of());
    }

    /** Does as {@link #of(int, List)}, with each group's rows in the order of some rankings. */
    static List<int[]> of(int rowCount, List<Column> keys, List<int[]> within) {
        List<int[]> ranks = keys.stream().map(RowOrder::byCategory).toList();
        int[] rows = RowOrder.sorted(
                rowCount, Stream.concat(ranks.stream(), within.stream()).toList());
        List<int[]> groups = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= rowCount; end++) {
            if (end == rowCount || differ(ranks, rows[start], rows[end])) {
                groups.add(Arrays.copyOfRange(rows, start, end));
                start = end;
            }
        }
        return groups;
    }

    /** Returns the key columns, with one row for each group. */
    static List<Column> keysOf(List<int[]> groups, List<Column> keys) {
        List<Column> result = new ArrayList<>();
        for (Column key : keys) {
            result.add(key.rows(groups.stream().mapToInt(rows -> rows[0]).toArray()));
        }
        return result;
    }

    private static boolean differ(List<int[]> ranks, int row, int other) {
        for (int[] rank : ranks) {
            if (rank[row] != rank[other]) {
                return true;
            }
        }
        return false;
    }
}
