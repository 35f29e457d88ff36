package dev.pergola.plot.internal.tally;

import dev.pergola.data.Values;
import dev.pergola.stats.internal.Partition;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;

/** Marks that each stand for one or more finer marks, whose values they add up. */
final class JoinedMarks implements Marks {
    private final Marks finer;
    private final Partition partition;
    private final IntBinaryOperator levels;
    private final int[] firsts;
    private final int[] counts;
    private final Values values;

    /**
     * Joins the finer marks in each cell of a partition.
     *
     * @param levels gives the new level for a key and a finer mark
     */
    JoinedMarks(Marks finer, Partition partition, IntBinaryOperator levels) {
        this.finer = finer;
        this.partition = partition;
        this.levels = levels;
        firsts = new int[partition.cells()];
        counts = new int[partition.cells()];
        double[] sums = new double[partition.cells()];
        Arrays.fill(firsts, -1);
        for (int part = 0; part < finer.size(); part++) {
            int mark = partition.cell(part);
            if (mark >= 0) {
                if (firsts[mark] < 0 || finer.firstRow(part) < finer.firstRow(firsts[mark])) {
                    firsts[mark] = part;
                }
                counts[mark] += finer.rowCount(part);
                sums[mark] += finer.value(part);
            }
        }
        values = Values.of(sums);
    }

    /** Returns the marks that pass a test. */
    static Marks only(Marks all, IntPredicate kept) {
        Partition partition = Partition.of(all.size())
                .by(mark -> kept.test(mark) ? mark : -1, all.size())
                .build();
        return partition.cells() == all.size() ? all : new JoinedMarks(all, partition, all::level);
    }

    int[] parts(int mark) {
        return partition.members(mark);
    }

    int whole(int part) {
        return partition.cell(part);
    }

    @Override
    public int size() {
        return firsts.length;
    }

    @Override
    public double value(int mark) {
        return values.get(mark);
    }

    @Override
    public Values values() {
        return values;
    }

    @Override
    public int measure(int mark) {
        return finer.measure(firsts[mark]);
    }

    @Override
    public int level(int key, int mark) {
        return levels.applyAsInt(key, firsts[mark]);
    }

    @Override
    public int panel(int mark) {
        return finer.panel(firsts[mark]);
    }

    @Override
    public int panels() {
        return finer.panels();
    }

    @Override
    public int firstRow(int mark) {
        return finer.firstRow(firsts[mark]);
    }

    @Override
    public int rowCount(int mark) {
        return counts[mark];
    }

    @Override
    public int[] rows(int mark) {
        return Arrays.stream(parts(mark))
                .flatMap(part -> Arrays.stream(finer.rows(part)))
                .sorted()
                .toArray();
    }

    @Override
    public Values means(Values column, boolean weighted) {
        return meansOfParts(finer.means(column, weighted), weighted);
    }

    /** A sum would lie beyond the colours of its parts. */
    @Override
    public Values ownColors(boolean weighted) {
        return meansOfParts(finer.ownColors(weighted), weighted);
    }

    private Values meansOfParts(Values ofParts, boolean weighted) {
        Means means = new Means(size());
        for (int part = 0; part < finer.size(); part++) {
            means.add(partition.cell(part), ofParts.get(part), weighted ? finer.value(part) : finer.rowCount(part));
        }
        return means.values();
    }
}
