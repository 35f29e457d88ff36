package dev.pergola.plot.internal.tally;

import dev.pergola.data.Values;
import dev.pergola.internal.Deadline;
import dev.pergola.stats.internal.Partition;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A mark for each combination of levels and each measure, in that order. Rows with no finite value take no part, and a
 * mark that has no others is a gap. Each row counts as an item for each measure.
 */
final class SummedMarks implements Marks {
    private final List<Levels> keys;
    private final List<Measure> measures;
    private final int width;
    private final boolean keepsBlanks;
    private final @Nullable Partition panels;
    private final Partition partition;
    private final int[] firstItems;
    private final int[] counts;
    private final Values values;

    /**
     * Sums up some rows.
     *
     * @param panels the facet of each row, if facets are to be summed up apart
     * @param keepsBlanks whether a row with no value still counts for its mark's other columns, such as a band's ends
     */
    SummedMarks(int rows, @Nullable Partition panels, List<Levels> keys, List<Measure> measures, boolean keepsBlanks) {
        this.keepsBlanks = keepsBlanks;
        this.keys = keys;
        this.measures = measures;
        this.panels = panels;
        width = measures.size();
        Partition.Builder cells = Partition.of(Math.multiplyExact(rows, width));
        if (panels != null) {
            cells.by(item -> panels.cell(item / width), panels.cells());
        }
        for (Levels levels : keys) {
            if (!levels.isUnset()) {
                cells.by(width == 1 ? levels.ofRow() : item -> levels.of(item / width), levels.count());
            }
        }
        partition = (width == 1 ? cells : cells.by(item -> item % width, width)).build();
        firstItems = new int[partition.cells()];
        counts = new int[partition.cells()];
        double[] results = new double[partition.cells()];
        for (int index = 0; index < width; index++) {
            sum(index, results);
        }
        values = Values.of(results);
    }

    /** Works out the marks of one measure. A gap has the value of its first row. */
    private void sum(int index, double[] results) {
        Deadline.check();
        Measure measure = measures.get(index);
        Values numbers = measure.numbers();
        boolean whole = measure.hasEveryRow();
        BitSet gaps = new BitSet();
        for (int row = 0, item = index; item < partition.items(); row++, item += width) {
            int mark = partition.cell(item);
            if (mark >= 0 && (whole || measure.has(row))) {
                if (counts[mark]++ == 0) {
                    firstItems[mark] = item;
                }
                results[mark] += numbers == null ? 1 : numbers.get(row);
            } else if (mark >= 0 && counts[mark] == 0 && !gaps.get(mark)) {
                gaps.set(mark);
                firstItems[mark] = item;
            }
        }
        if (!measure.isCount() && !measure.isSum()) {
            int[] marks = IntStream.range(0, results.length)
                    .filter(mark -> counts[mark] > 0 && firstItems[mark] % width == index)
                    .toArray();
            Values figures = measure.needsGroups() ? measure.of(groups(marks, measure)) : null;
            for (int i = 0; i < marks.length; i++) {
                results[marks[i]] = figures == null ? results[marks[i]] / counts[marks[i]] : figures.get(i);
            }
        }
        for (int mark = gaps.nextSetBit(0); mark >= 0; mark = gaps.nextSetBit(mark + 1)) {
            if (counts[mark] == 0) {
                results[mark] = numbers == null ? Double.NaN : numbers.get(firstItems[mark] / width);
            }
        }
    }

    private List<int[]> groups(int[] marks, Measure measure) {
        return Arrays.stream(marks)
                .mapToObj(mark -> keepsBlanks
                        ? Arrays.stream(rows(mark)).filter(measure::has).toArray()
                        : rows(mark))
                .toList();
    }

    @Override
    public int[] rows(int mark) {
        Measure measure = measures.get(measure(mark));
        int[] members = partition.members(mark);
        int count = 0;
        for (int item : members) {
            if (takesPart(item / width, mark, measure)) {
                members[count++] = item / width;
            }
        }
        return count == members.length ? members : Arrays.copyOf(members, count);
    }

    private boolean takesPart(int row, int mark, Measure measure) {
        return keepsBlanks || measure.has(row) || counts[mark] == 0;
    }

    /** Returns how many items have both a mark and a value. */
    long itemsSummed() {
        long items = 0;
        for (int count : counts) {
            items += count;
        }
        return items;
    }

    /** Returns the mark of a row and a measure; -1 if the row has no level. */
    int mark(int row, int measure) {
        return partition.cell(row * width + measure);
    }

    @Override
    public int size() {
        return counts.length;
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
        return width == 1 ? 0 : firstItems[mark] % width;
    }

    @Override
    public int level(int key, int mark) {
        return keys.get(key).of(firstRow(mark));
    }

    @Override
    public int panel(int mark) {
        return panels == null ? 0 : panels.cell(firstRow(mark));
    }

    @Override
    public int panels() {
        return panels == null ? 1 : panels.cells();
    }

    @Override
    public int firstRow(int mark) {
        return width == 1 ? firstItems[mark] : firstItems[mark] / width;
    }

    @Override
    public int rowCount(int mark) {
        return counts[mark];
    }

    @Override
    public Values means(Values column, boolean weighted) {
        Means means = new Means(size());
        for (int index = 0; index < width; index++) {
            Measure measure = measures.get(index);
            Values amounts = weighted && measure.isSum() ? measure.numbers() : null;
            for (int row = 0; row < column.size(); row++) {
                int mark = mark(row, index);
                if (mark >= 0 && takesPart(row, mark, measure)) {
                    means.add(mark, column.get(row), amounts == null ? 1 : Math.abs(amounts.get(row)));
                }
            }
        }
        return means.values();
    }
}
