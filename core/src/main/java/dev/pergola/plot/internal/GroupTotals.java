package dev.pergola.plot.internal;

import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.plot.Group;
import dev.pergola.stats.internal.Totals;
import java.util.List;

/** Sums a column up by groups of rows. An empty name in place of the column counts the rows. */
public final class GroupTotals {
    private GroupTotals() {}

    /** Returns the totals of each pair of groups, whose key is {@code outer.index() * inner.size() + inner.index()}. */
    public static Totals of(Dataset data, List<Group> outer, List<Group> inner, String value) {
        int[] outers = indexByRow(outer, data.rowCount());
        int[] inners = inner.size() > 1 ? indexByRow(inner, data.rowCount()) : new int[0];
        long count = inner.size();
        return Totals.of(
                data.rowCount(),
                count > 1 ? row -> outers[row] * count + inners[row] : row -> outers[row],
                outer.size() * count,
                Totals.numbers(data, value));
    }

    /** Returns the index of each row's group. */
    public static int[] indexByRow(List<Group> groups, int rows) {
        int[] indexes = new int[rows];
        for (Group group : groups) {
            for (int member = 0; group.index() > 0 && member < group.size(); member++) {
                indexes[group.row(member)] = group.index();
            }
        }
        return indexes;
    }

    /** Returns the index of each row's group, as its place on an axis of the groups. */
    public static Values placeByRow(List<Group> groups, int rows) {
        int[] indexes = indexByRow(groups, rows);
        return Values.generate(rows, row -> indexes[row]);
    }
}
