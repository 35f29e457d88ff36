package dev.pergola.io.internal.column;

import java.util.Arrays;

/** The line of each data row. It stores only the rows that do not follow on from the line before. */
public final class LineIndex {
    private int[] rows = new int[8];
    private long[] lines = new long[8];
    private int jumps;
    private long expected = -1;

    /** Notes the line of the next row. */
    public void add(int row, long line) {
        if (line != expected) {
            if (jumps == rows.length) {
                rows = Arrays.copyOf(rows, 2 * jumps);
                lines = Arrays.copyOf(lines, 2 * jumps);
            }
            rows[jumps] = row;
            lines[jumps++] = line;
        }
        expected = line + 1;
    }

    public long bytes() {
        return (long) (Integer.BYTES + Long.BYTES) * rows.length;
    }

    public long lineOf(int row) {
        int found = Arrays.binarySearch(rows, 0, jumps, row);
        int jump = found >= 0 ? found : -found - 2;
        return lines[jump] + row - rows[jump];
    }
}
