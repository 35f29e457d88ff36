package dev.pergola.stats.internal;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The sum and the number of the finite values that share a key, from one pass over the rows. Each key that rows have,
 * and perhaps some that none has, is a cell; cells are numbered in the order of their keys.
 */
public final class Totals {
    /** With more keys than this for each row, only those that occur get a cell. */
    private static final int SPARSE = 4;

    private final long @Nullable [] keys;
    private final double[] sums;
    private final int[] counts;
    /** One more than the first row, so that 0 stands for none. */
    private final int[] firsts;

    private int skipped;
    private int hidden;
    private boolean merged;

    private Totals(long @Nullable [] keys, int cells) {
        this.keys = keys;
        sums = new double[cells];
        counts = new int[cells];
        firsts = new int[cells];
    }

    /**
     * Sums values up, or counts the rows if there are none.
     *
     * @param keyOfRow from 0 to below {@code keyCount}; a row whose key is negative is passed over
     */
    public static Totals of(int rows, IntToLongFunction keyOfRow, long keyCount, @Nullable Values values) {
        long[] keys = keyCount <= Math.min(Integer.MAX_VALUE / 2, 1024 + (long) SPARSE * rows)
                ? null
                : distinct(rows, keyOfRow);
        Totals totals = new Totals(keys, keys == null ? (int) keyCount : keys.length);
        for (int row = 0; row < rows; row++) {
            long key = keyOfRow.applyAsLong(row);
            if (key >= 0) {
                totals.add(totals.cell(key), row, values == null ? 1 : values.get(row));
            }
        }
        for (int row = 0; values != null && totals.skipped > 0 && row < rows; row++) {
            if (!Double.isFinite(values.get(row)) && keyOfRow.applyAsLong(row) >= 0) {
                totals.hidden += totals.counts[totals.cell(keyOfRow.applyAsLong(row))] > 0 ? 1 : 0;
            }
        }
        return totals;
    }

    /**
     * Returns the totals of each combination of some columns, for the scales that facets share. Empty names are passed
     * over, and an empty value counts rows. The last digit of a key, in base one more than the last column's number of
     * categories, is one more than the index among them, and 0 for rows with none.
     */
    public static Totals of(Dataset data, List<String> columns, String value) {
        long[] keys = new long[data.rowCount()];
        long count = 1;
        for (String name : columns) {
            if (!name.isEmpty()) {
                CategoricalColumn column = data.column(name).toCategories();
                int size = column.categories().size() + 1;
                count = Math.multiplyExact(count, size);
                for (int row = 0; row < keys.length; row++) {
                    keys[row] = keys[row] * size + column.index(row) + 1;
                }
            }
        }
        return of(keys.length, row -> keys[row], count, numbers(data, value));
    }

    /** Returns a column's numbers; null for an empty name. */
    public static @Nullable Values numbers(Dataset data, String value) {
        return value.isEmpty() ? null : data.continuous(value).values();
    }

    private static long[] distinct(int rows, IntToLongFunction keyOfRow) {
        long[] keys = new long[rows];
        Arrays.setAll(keys, keyOfRow);
        Arrays.sort(keys);
        int count = 0;
        for (long key : keys) {
            if (key >= 0 && (count == 0 || keys[count - 1] != key)) {
                keys[count++] = key;
            }
        }
        return Arrays.copyOf(keys, count);
    }

    private void add(int cell, int row, double value) {
        boolean finite = Double.isFinite(value);
        if (counts[cell] == 0 && (finite || firsts[cell] == 0)) {
            firsts[cell] = row + 1;
        }
        if (finite) {
            merged |= counts[cell]++ > 0;
            sums[cell] += value;
        } else {
            skipped++;
        }
    }

    public int cells() {
        return sums.length;
    }

    /** Returns the cells that have a finite value. */
    public IntStream filled() {
        return IntStream.range(0, cells()).filter(cell -> counts[cell] > 0);
    }

    public long key(int cell) {
        return keys == null ? cell : keys[cell];
    }

    /** Returns the cell of a key; below zero if it has none. */
    public int cell(long key) {
        return keys == null ? (int) key : Arrays.binarySearch(keys, key);
    }

    /** Returns the sum of a cell; NaN if it has no finite value. */
    public double sum(int cell) {
        return counts[cell] == 0 ? Double.NaN : sums[cell];
    }

    /** Returns the mean of a cell; NaN if it has no finite value. */
    public double mean(int cell) {
        return sum(cell) / counts[cell];
    }

    /** Returns the sums of the cells that have one. */
    public double[] sums() {
        return filled().mapToDouble(this::sum).toArray();
    }

    /** Returns the sum or the mean of every cell. */
    public double[] values(boolean means) {
        double[] values = new double[cells()];
        for (int cell = 0; cell < values.length; cell++) {
            values[cell] = means ? mean(cell) : sum(cell);
        }
        return values;
    }

    /** Returns how many finite values a cell has. */
    public int count(int cell) {
        return counts[cell];
    }

    /** Returns a cell's first row with a finite value, or else its first; -1 if it has no rows. */
    public int firstRow(int cell) {
        return firsts[cell] - 1;
    }

    /** Returns how many rows have no finite value. */
    public int skipped() {
        return skipped;
    }

    /** Returns how many rows have no finite value, in cells where others have. */
    public int hidden() {
        return hidden;
    }

    /** Returns whether any cell has several finite values. */
    public boolean isMerged() {
        return merged;
    }
}
