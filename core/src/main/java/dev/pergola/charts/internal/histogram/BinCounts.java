package dev.pergola.charts.internal.histogram;

import dev.pergola.data.Values;
import dev.pergola.plot.Group;
import java.util.Arrays;
import java.util.List;

/** How many rows of each group, or how much of their weight, falls in each bar of a histogram. */
public final class BinCounts {
    private final double[][] counts;
    private final int[][] firstRows;
    private final double[] totals;

    public BinCounts(Observations observations, List<Group> groups, BinSlots slots) {
        counts = new double[groups.size()][slots.count()];
        firstRows = new int[groups.size()][slots.count()];
        totals = new double[groups.size()];
        Values values = observations.values();
        for (Group group : groups) {
            double[] own = counts[group.index()];
            int[] rows = firstRows[group.index()];
            for (int i = group.size() - 1; i >= 0; i--) {
                int row = group.row(i);
                if (Double.isFinite(values.get(row))) {
                    int bar = slots.indexOf(values.get(row));
                    own[bar] += observations.weight(row);
                    rows[bar] = row;
                }
            }
            totals[group.index()] = Arrays.stream(own).sum();
        }
    }

    public double count(int group, int bar) {
        return counts[group][bar];
    }

    /** Returns the count of all groups in a bar. */
    double count(int bar) {
        double sum = 0;
        for (double[] group : counts) {
            sum += group[bar];
        }
        return sum;
    }

    double total(int group) {
        return totals[group];
    }

    /** Returns the first row in a bar, or that of the nearest bar before it if it is empty. */
    int firstRow(int group, int bar) {
        int filled = bar;
        while (filled > 0 && counts[group][filled] == 0) {
            filled--;
        }
        return firstRows[group][filled];
    }
}
