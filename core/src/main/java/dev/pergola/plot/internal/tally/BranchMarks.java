package dev.pergola.plot.internal.tally;

import dev.pergola.data.Values;
import dev.pergola.stats.internal.Forest;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** A mark for each node of a forest, made from the marks of a tally that lie at some of the nodes. */
final class BranchMarks implements Marks {
    private final Tally tally;
    private final Forest forest;
    private final int[] marks;
    private final int[] rows;
    private final Values values;
    private final boolean inherits;
    private final IntBinaryOperator levels;

    /**
     * Takes each node's own mark or -1, its first row, and its value.
     *
     * @param inherits whether a node with no mark takes its colour from its children
     * @param levels gives the level for a key and a node
     */
    BranchMarks(
            Tally tally,
            Forest forest,
            int[] marks,
            int[] rows,
            double[] values,
            boolean inherits,
            IntBinaryOperator levels) {
        this.tally = tally;
        this.forest = forest;
        this.marks = marks;
        this.rows = rows;
        this.values = Values.of(values);
        this.inherits = inherits;
        this.levels = levels;
    }

    @Override
    public int size() {
        return marks.length;
    }

    @Override
    public double value(int node) {
        return values.get(node);
    }

    @Override
    public Values values() {
        return values;
    }

    @Override
    public int measure(int node) {
        return 0;
    }

    @Override
    public int level(int key, int node) {
        return levels.applyAsInt(key, node);
    }

    @Override
    public int firstRow(int node) {
        return rows[node];
    }

    @Override
    public int rowCount(int node) {
        return marks(node).map(tally::rowCount).sum();
    }

    @Override
    public int[] rows(int node) {
        return marks(node)
                .flatMap(mark -> Arrays.stream(tally.rows(mark)))
                .sorted()
                .toArray();
    }

    /** Returns a node's own mark, or else those below it. */
    private IntStream marks(int node) {
        return Arrays.stream(marks, node, node + 1 + (marks[node] < 0 ? forest.descendants(node) : 0))
                .filter(mark -> mark >= 0);
    }

    /** Only the column of colours is ever asked for. */
    @Override
    public Values means(Values column, boolean weighted) {
        return ownColors(weighted);
    }

    @Override
    public Values ownColors(boolean weighted) {
        double[] colors = new double[size()];
        double[] weights = new double[size()];
        for (int node = size() - 1; node > 0; node--) {
            if (marks[node] >= 0) {
                colors[node] = tally.colors().get(marks[node]);
                weights[node] = weighted ? value(node) : Math.max(1, tally.rowCount(marks[node]));
            } else if (weights[node] == 0) {
                colors[node] = Double.NaN;
            }
            int parent = forest.parent(node);
            if (inherits && Double.isFinite(colors[node])) {
                weights[parent] += weights[node];
                colors[parent] += (colors[node] - colors[parent]) * (weights[node] / weights[parent]);
            }
        }
        return Values.of(colors);
    }
}
