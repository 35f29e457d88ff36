package dev.pergola.stats.internal;

import dev.pergola.internal.Deadline;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Items, such as rows, split into cells by one key after another, in linear time. Cells are numbered in the order of
 * their keys, and none is empty.
 */
public final class Partition {
    private final int[] cellOfItem;
    private final int cells;

    // Threads may race to set it: they compute equal indexes, whose fields are final.
    private @Nullable Index index;

    @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
    private record Index(int[] starts, int[] items) {}

    private Partition(int[] cellOfItem, int cells) {
        this.cellOfItem = cellOfItem;
        this.cells = cells;
    }

    /** Starts with all of some items in one cell. */
    public static Builder of(int items) {
        return new Builder(items);
    }

    public int cells() {
        return cells;
    }

    public int items() {
        return cellOfItem.length;
    }

    /** Returns the cell of an item; -1 if it is left out. */
    public int cell(int item) {
        return cellOfItem[item];
    }

    /** Returns the items of a cell, rising, in a new array. */
    public int[] members(int cell) {
        Deadline.check();
        Index known = index;
        if (known == null) {
            int[] starts = new int[cells + 1];
            known = new Index(starts, countingSort(cellOfItem, null, starts));
            index = known;
        }
        return Arrays.copyOfRange(known.items, known.starts[cell], known.starts[cell + 1]);
    }

    /** Returns the items that are in a cell, by cell and then rising. */
    public int[] sorted() {
        return countingSort(cellOfItem, null, new int[cells + 1]);
    }

    /**
     * Returns items by their keys, and then as they were given; those with a negative key are left out.
     *
     * @param items null for all
     * @param starts one longer than there are keys; it is filled with where each key's items start
     */
    private static int[] countingSort(int[] keys, int @Nullable [] items, int[] starts) {
        int count = items == null ? keys.length : items.length;
        for (int i = 0; i < count; i++) {
            int key = keys[items == null ? i : items[i]];
            starts[key + 1] += key < 0 ? 0 : 1;
        }
        for (int key = 1; key < starts.length; key++) {
            starts[key] += starts[key - 1];
        }
        int[] next = starts.clone();
        int[] sorted = new int[starts[starts.length - 1]];
        for (int i = 0; i < count; i++) {
            int item = items == null ? i : items[i];
            if (keys[item] >= 0) {
                sorted[next[keys[item]]++] = item;
            }
        }
        return sorted;
    }

    /** Splits the cells by each key that it is given. */
    public static final class Builder {
        /** With more possible cells than this for each item, only those that occur are numbered. */
        private static final int SPARSE = 4;

        private final int[] cellOfItem;
        private int cells = 1;

        private Builder(int items) {
            cellOfItem = new int[items];
        }

        /** Splits by a key from 0 to below a count. An item whose key is -1 is left out. */
        public Builder by(IntUnaryOperator keyOfItem, int count) {
            Deadline.beforePass(cellOfItem.length);
            if ((long) cells * count > Math.min(Integer.MAX_VALUE / 2, 1024 + (long) SPARSE * cellOfItem.length)) {
                return bySparse(keyOfItem, count);
            }
            for (int item = 0; item < cellOfItem.length; item++) {
                int key = cellOfItem[item] < 0 ? -1 : keyOfItem.applyAsInt(item);
                cellOfItem[item] = key < 0 ? -1 : cellOfItem[item] * count + key;
            }
            cells *= count;
            return this;
        }

        /** Radix sort, least significant key first. */
        private Builder bySparse(IntUnaryOperator keyOfItem, int count) {
            int[] keys = new int[cellOfItem.length];
            Arrays.setAll(keys, item -> cellOfItem[item] < 0 ? -1 : keyOfItem.applyAsInt(item));
            int[] sorted = countingSort(cellOfItem, countingSort(keys, null, new int[count + 1]), new int[cells + 1]);
            int[] before = cellOfItem.clone();
            Arrays.fill(cellOfItem, -1);
            cells = 0;
            for (int i = 0; i < sorted.length; i++) {
                int item = sorted[i];
                if (i == 0 || before[item] != before[sorted[i - 1]] || keys[item] != keys[sorted[i - 1]]) {
                    cells++;
                }
                cellOfItem[item] = cells - 1;
            }
            return this;
        }

        /** Hands the cells over. The builder is not to be used after that. */
        public Partition build() {
            int[] numbers = new int[cells];
            for (int item = 0, seen = 0; item < cellOfItem.length && seen < cells; item++) {
                int cell = cellOfItem[item];
                if (cell >= 0 && numbers[cell] == 0) {
                    numbers[cell] = 1;
                    seen++;
                }
            }
            int used = 0;
            for (int cell = 0; cell < cells; cell++) {
                numbers[cell] = numbers[cell] == 0 ? -1 : used++;
            }
            for (int item = 0; used < cells && item < cellOfItem.length; item++) {
                cellOfItem[item] = cellOfItem[item] < 0 ? -1 : numbers[cellOfItem[item]];
            }
            return new Partition(cellOfItem, used);
        }
    }
}
