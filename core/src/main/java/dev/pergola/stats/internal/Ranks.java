package dev.pergola.stats.internal;

import dev.pergola.data.Values;
import dev.pergola.data.internal.Distinct;
import java.util.Arrays;

/** The distinct finite numbers of a column, rising, and which of them each row has. Sorted rows take one pass. */
public final class Ranks {
    private final double[] distinct;
    private final int[] ofRow;

    private Ranks(double[] distinct, int[] ofRow) {
        this.distinct = distinct;
        this.ofRow = ofRow;
    }

    public static Ranks of(Values values) {
        double[] distinct = Distinct.rising(Arrays.stream(values.toArray()));
        int[] ofRow = new int[values.size()];
        int rank = 0;
        for (int row = 0; row < ofRow.length; row++) {
            double value = values.get(row) + 0.0;
            if (Double.isFinite(value)) {
                rank = find(distinct, value, rank);
            }
            ofRow[row] = Double.isFinite(value) ? rank : -1;
        }
        return new Ranks(distinct, ofRow);
    }

    /** Looks beside the row before, then where even spacing would put the value, and only then searches. */
    private static int find(double[] distinct, double value, int previous) {
        int last = distinct.length - 1;
        int beside = Math.max(0, Math.min(last, previous + (int) Math.signum(value - distinct[previous])));
        if (distinct[beside] == value) {
            return beside;
        }
        int even = (int) Math.round((value - distinct[0]) / (distinct[last] - distinct[0]) * last);
        return distinct[even] == value ? even : Arrays.binarySearch(distinct, value);
    }

    public int count() {
        return distinct.length;
    }

    public double value(int rank) {
        return distinct[rank];
    }

    /** Returns the place of a row's number among the distinct ones; -1 if it is missing or infinite. */
    public int of(int row) {
        return ofRow[row];
    }

    /** Returns the rows that have a number, from the lowest up; equal ones keep their order. */
    public int[] rowsInOrder() {
        int[] next = new int[distinct.length + 1];
        for (int rank : ofRow) {
            next[rank + 1] += rank < 0 ? 0 : 1;
        }
        for (int rank = 1; rank < next.length; rank++) {
            next[rank] += next[rank - 1];
        }
        int[] rows = new int[next[distinct.length]];
        for (int row = 0; row < ofRow.length; row++) {
            if (ofRow[row] >= 0) {
                rows[next[ofRow[row]]++] = row;
            }
        }
        return rows;
    }

    /** Returns the place of one of the distinct numbers. */
    public int find(double value) {
        return find(distinct, value + 0.0, 0);
    }

    /** Returns the shortest step between two of the numbers, or the fallback if there are fewer than two. */
    public double smallestGap(double fallback) {
        return Distinct.smallestGap(distinct).orElse(fallback);
    }
}
