package dev.pergola.charts.internal.histogram;

import dev.pergola.data.Values;
import dev.pergola.data.internal.Distinct;
import dev.pergola.plot.Group;
import dev.pergola.stats.internal.Bins;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleToIntFunction;

/** How many rows of each group fall in each bar of a histogram. */
public final class BinCounts {
    private final Values from;
    private final Values to;
    private final int[][] counts;
    private final int[][] firstRows;

    private BinCounts(Values values, List<Group> groups, Values from, Values to, DoubleToIntFunction barOf) {
        this.from = from;
        this.to = to;
        counts = new int[groups.size()][from.size()];
        firstRows = new int[groups.size()][from.size()];
        for (Group group : groups) {
            for (int i = group.size() - 1; i >= 0; i--) {
                int row = group.row(i);
                if (Double.isFinite(values.get(row))) {
                    int bar = barOf.applyAsInt(values.get(row));
                    counts[group.index()][bar]++;
                    firstRows[group.index()][bar] = row;
                }
            }
        }
    }

    public static BinCounts binned(Values values, List<Group> groups, Bins bins) {
        Values from = Values.generate(bins.count(), bins::edge);
        return new BinCounts(values, groups, from, Values.generate(bins.count(), i -> bins.edge(i + 1)), bins::indexOf);
    }

    /** Gives a bar to each distinct value among {@code all}, of which {@code values} are some. */
    public static BinCounts distinct(Values values, List<Group> groups, Values all) {
        double[] distinct = Distinct.rising(Arrays.stream(all.toArray()));
        Values places = Values.of(distinct);
        return new BinCounts(values, groups, places, places, value -> Arrays.binarySearch(distinct, value + 0.0));
    }

    public int bars() {
        return from.size();
    }

    public Values from() {
        return from;
    }

    public Values to() {
        return to;
    }

    /** Returns the shortest distance from one bar to the next. */
    public double pitch() {
        return Distinct.smallestGap(from.toArray()).orElse(1);
    }

    public int count(Group group, int bar) {
        return counts[group.index()][bar];
    }

    public int firstRow(Group group, int bar) {
        return firstRows[group.index()][bar];
    }

    public Values totals() {
        return Values.generate(
                bars(),
                bar -> Arrays.stream(counts).mapToInt(group -> group[bar]).sum());
    }
}
