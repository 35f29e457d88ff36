package dev.pergola.plot.internal;

import dev.pergola.internal.Checks;
import dev.pergola.internal.Lists;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.Group;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rows split by some columns in turn, with the sum of each part. Parts whose sum is zero are left out. */
public final class Part {
    private final @Nullable Group group;
    private final int row;
    private Map<Integer, Part> byIndex = Map.of();
    private List<Part> children = List.of();
    private double value;
    private double ratedValue;
    private double ratingSum;
    private int skipped;

    private Part(@Nullable Group group, int row) {
        this.group = group;
        this.row = row;
    }

    /** Returns the whole, split by each level of groups. */
    public static Part of(List<List<Group>> levels, IntToDoubleFunction amounts) {
        return of(levels, amounts, row -> Double.NaN);
    }

    /** Does the same, and averages a rating over each part. */
    public static Part of(List<List<Group>> levels, IntToDoubleFunction amounts, IntToDoubleFunction ratings) {
        int rows = levels.get(0).stream().mapToInt(Group::size).sum();
        int[][] indexes = levels.stream()
                .map(groups -> GroupTotals.indexByRow(groups, rows))
                .toArray(int[][]::new);
        Part whole = new Part(null, 0);
        for (int row = 0; row < rows; row++) {
            double amount = amounts.applyAsDouble(row);
            if (!Double.isFinite(amount)) {
                whole.skipped++;
            } else if (amount > 0) {
                double rating = ratings.applyAsDouble(row);
                Part part = whole.add(amount, rating);
                for (int level = 0; level < indexes.length; level++) {
                    part = part.child(levels.get(level).get(indexes[level][row]), row)
                            .add(amount, rating);
                }
            }
        }
        Checks.finite("The sum of the values", whole.value);
        whole.settle();
        return whole;
    }

    /** Returns amounts in which the rows of the groups that the viewer has hidden count for nothing. */
    public static IntToDoubleFunction shown(
            IntToDoubleFunction amounts, List<List<Group>> series, LayoutContext context) {
        BitSet hidden = new BitSet();
        series.stream()
                .flatMap(List::stream)
                .filter(each -> context.hiddenSeries().contains(each.name()))
                .forEach(each -> IntStream.range(0, each.size()).map(each::row).forEach(hidden::set));
        return hidden.isEmpty() ? amounts : row -> hidden.get(row) ? 0 : amounts.applyAsDouble(row);
    }

    private Part add(double amount, double rating) {
        value += amount;
        if (Double.isFinite(rating)) {
            ratedValue += amount;
            ratingSum += amount * rating;
        }
        return this;
    }

    private Part child(Group within, int firstRow) {
        Part child = byIndex.get(within.index());
        if (child == null) {
            byIndex = byIndex.isEmpty() ? new HashMap<>() : byIndex;
            child = new Part(within, firstRow);
            byIndex.put(within.index(), child);
        }
        return child;
    }

    private void settle() {
        if (!byIndex.isEmpty()) {
            children = byIndex.values().stream()
                    .sorted(Comparator.comparingInt(child -> child.group().index()))
                    .toList();
            byIndex = Map.of();
            children.forEach(Part::settle);
        }
    }

    /** Returns the group that tells this part from its siblings. The whole has none. */
    public Group group() {
        return Objects.requireNonNull(group);
    }

    /** Returns the first row. */
    public int row() {
        return row;
    }

    public double value() {
        return value;
    }

    /** Returns the mean rating, weighted by the rows' amounts; NaN if no row has one. */
    public double rating() {
        return ratingSum / ratedValue;
    }

    /** Returns the parts of the next level, in the order of their groups. */
    public List<Part> children() {
        return children;
    }

    /** Returns the parts of the last level, each with those that lead to it. */
    public List<List<Part>> paths() {
        List<List<Part>> paths = new ArrayList<>();
        children.forEach(child -> child.collect(List.of(), paths));
        return paths;
    }

    private void collect(List<Part> above, List<List<Part>> paths) {
        List<Part> path = Lists.plus(above, this);
        if (children.isEmpty()) {
            paths.add(path);
        }
        children.forEach(child -> child.collect(path, paths));
    }

    /** Returns how many rows of the whole have no finite amount. */
    public int skipped() {
        return skipped;
    }
}
