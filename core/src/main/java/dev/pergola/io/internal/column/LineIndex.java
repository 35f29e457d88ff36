package dev.pergola.io.internal.column;

import java.util.Arrays;

/** The line of each data row. It stores only the first row of each run whose lines are evenly spaced. */
public final class LineIndex {
    private int[] rows = new int[8];
    private long[] lines = new long[8];
    private int[] steps = new int[8];
    private int last = -1;

    /** Notes the line of the next row. */
    public void add(int row, long line) {
        if (last >= 0 && row == rows[last] + 1) {
            steps[last] = (int) (line - lines[last]);
        }
        if (last < 0 || line != lineOf(row, last)) {
            if (++last == rows.length) {
                rows = Arrays.copyOf(rows, 2 * last);
                lines = Arrays.copyOf(lines, 2 * last);
                steps = Arrays.copyOf(steps, 2 * last);
            }
            rows[last] = row;
            lines[last] = line;
        }
    }

    public long bytes() {
        return (2L * Integer.BYTES + Long.BYTES) * rows.length;
    }

    public long lineOf(int row) {
        int found = Arrays.binarySearch(rows, 0, last + 1, row);
        return found == -1 ? lines[0] : lineOf(row, found >= 0 ? found : -found - 2);
    }

    private long lineOf(int row, int run) {
        return lines[run] + (long) (row - rows[run]) * steps[run];
    }
}
