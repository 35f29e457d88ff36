package dev.pergola.plot.internal;

import dev.pergola.plot.Group;
import dev.pergola.stats.internal.Stacks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The value of each category and group that has rows: their sum, mean or count. */
public final class BarTable {
    private final List<Group> categories;
    private final List<Bar> bars = new ArrayList<>();
    private int skipped;

    /** One bar. Its error is NaN if it has none, and its row is the first behind it. */
    public record Bar(int category, Group group, double value, double error, int row) {}

    /**
     * Sums up the rows.
     *
     * @param errors each row's uncertainty, taken as independent of the others'; NaN where it has none
     */
    public BarTable(
            List<Group> categories,
            List<Group> groups,
            IntToDoubleFunction values,
            IntToDoubleFunction errors,
            boolean mean) {
        this.categories = categories;
        int[] groupOfRow = new int[groups.stream().mapToInt(Group::size).sum()];
        groups.forEach(
                group -> IntStream.range(0, group.size()).forEach(i -> groupOfRow[group.row(i)] = group.index()));
        for (Group category : categories) {
            Map<Integer, Sum> sums = new TreeMap<>();
            for (int i = 0; i < category.size(); i++) {
                int row = category.row(i);
                if (Double.isFinite(values.applyAsDouble(row))) {
                    sums.computeIfAbsent(groupOfRow[row], key -> new Sum(row))
                            .add(values.applyAsDouble(row), errors.applyAsDouble(row));
                } else {
                    skipped++;
                }
            }
            sums.forEach((group, sum) -> {
                int divisor = mean ? sum.count : 1;
                bars.add(new Bar(
                        category.index(),
                        groups.get(group),
                        sum.total / divisor,
                        Math.sqrt(sum.squaredErrors) / divisor,
                        sum.firstRow));
            });
        }
    }

    public List<Group> categories() {
        return categories;
    }

    /** Returns the bars by category, and within it by group. */
    public List<Bar> bars() {
        return bars;
    }

    public int skipped() {
        return skipped;
    }

    /** Returns whether any category has bars of two groups. */
    public boolean sharesCategories() {
        return IntStream.range(1, bars.size()).anyMatch(i -> bars.get(i).category == bars.get(i - 1).category);
    }

    public Stacks totals() {
        Stacks totals = new Stacks(categories.size());
        bars.forEach(bar -> totals.add(bar.category, bar.value));
        return totals;
    }

    private static final class Sum {
        final int firstRow;
        double total;
        double squaredErrors;
        int count;

        Sum(int firstRow) {
            this.firstRow = firstRow;
        }

        void add(double value, double error) {
            total += value;
            squaredErrors += error * error;
            count++;
        }
    }
}
