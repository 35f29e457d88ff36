package dev.pergola.charts.internal.bar;

import dev.pergola.data.Values;
import dev.pergola.plot.Group;
import dev.pergola.plot.internal.CategorySlots;
import dev.pergola.plot.internal.SlotRows;
import dev.pergola.stats.internal.Stacks;
import dev.pergola.stats.internal.Totals;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The sum, mean or count of each slot and series that has rows, by slot and then by series. There is a series for each
 * group and value column.
 */
public final class BarSums {
    private final int columns;
    private final int slotCount;
    private final boolean mean;
    /** The bar of each row for the first value column; -1 if it has none. */
    private final int[] barOfRow;

    private final int[] slots;
    private final int[] series;
    private final int[] rows;
    private final int[] counts;
    private final double[] sums;
    private int size;
    private int skipped;

    /**
     * Sums up the rows.
     *
     * @param values the value columns; with none, rows are counted
     * @param shown tells the series to keep
     */
    public BarSums(CategorySlots places, List<Group> groups, List<Values> values, boolean mean, IntPredicate shown) {
        this.columns = Math.max(1, values.size());
        this.slotCount = places.count();
        this.mean = mean;
        int rowCount = groups.stream().mapToInt(Group::size).sum();
        int most = (int) Math.min((long) rowCount * columns, (long) slotCount * groups.size() * columns);
        barOfRow = new int[rowCount];
        Arrays.fill(barOfRow, -1);
        slots = new int[most];
        series = new int[most];
        rows = new int[most];
        counts = new int[most];
        sums = new double[most];
        SlotRows sorted = new SlotRows(places, groups);
        skipped = rowCount - sorted.size();
        BitSet lacking = new BitSet();
        for (int start = 0, end; start < sorted.size(); start = end) {
            end = sorted.endOfRun(start);
            for (int column = 0; column < columns; column++) {
                int own = sorted.group(start) * columns + column;
                if (shown.test(own)) {
                    add(sorted, start, end, own, values.isEmpty() ? null : values.get(column), lacking);
                }
            }
        }
        skipped += lacking.cardinality();
    }

    private void add(SlotRows sorted, int start, int end, int own, @Nullable Values values, BitSet lacking) {
        int count = 0;
        for (int i = start; i < end; i++) {
            int row = sorted.row(i);
            double value = values == null ? 1 : values.get(row);
            if (!Double.isFinite(value)) {
                lacking.set(row);
                continue;
            }
            if (count++ == 0) {
                rows[size] = row;
            }
            sums[size] += value;
            barOfRow[row] = own % columns == 0 ? size : barOfRow[row];
        }
        if (count > 0) {
            slots[size] = sorted.slot(start);
            series[size] = own;
            counts[size++] = count;
        }
    }

    public int size() {
        return size;
    }

    public int slot(int bar) {
        return slots[bar];
    }

    public int series(int bar) {
        return series[bar];
    }

    /** Returns the first row behind a bar. */
    public int row(int bar) {
        return rows[bar];
    }

    public double value(int bar) {
        return mean ? sums[bar] / counts[bar] : sums[bar];
    }

    int rowCount(int bar) {
        return counts[bar];
    }

    /** Returns how many rows lack a place or a value. */
    int skipped() {
        return skipped;
    }

    /** Returns whether any slot has bars of two series. */
    boolean sharesSlots() {
        return IntStream.range(1, size).anyMatch(bar -> slots[bar] == slots[bar - 1]);
    }

    /** Returns whether a bar is the last of its slot. */
    boolean endsSlot(int bar) {
        return bar + 1 == size || slots[bar + 1] != slots[bar];
    }

    Stacks totals() {
        Stacks totals = new Stacks(slotCount);
        for (int bar = 0; bar < size; bar++) {
            totals.add(slots[bar], value(bar));
        }
        return totals;
    }

    /** Returns the sum or mean of another column over each bar's rows; NaN where it has no value. */
    Values gather(Values column, boolean asMean) {
        Totals totals = Totals.of(barOfRow.length, row -> barOfRow[row], size, column);
        return Values.generate(size, bar -> {
            int cell = totals.cell(bar);
            return cell < 0 ? Double.NaN : asMean ? totals.mean(cell) : totals.sum(cell);
        });
    }

    /** Returns each bar's error, taking those of its rows as independent; NaN unless all its rows have one. */
    Values errors(Values column) {
        double[] squares = new double[size];
        for (int row = 0; row < barOfRow.length; row++) {
            if (barOfRow[row] >= 0) {
                squares[barOfRow[row]] += column.get(row) * column.get(row);
            }
        }
        return Values.generate(size, bar -> Math.sqrt(squares[bar]) / (mean ? counts[bar] : 1));
    }
}
