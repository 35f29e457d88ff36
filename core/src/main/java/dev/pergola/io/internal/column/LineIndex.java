package dev.pergola.io.internal.column;

import dev.pergola.io.ImportException;
import dev.pergola.io.internal.Budget;
import java.util.Arrays;

/** The line of each data row. It stores only the first row of each run whose lines are evenly spaced. */
public final class LineIndex {
    private static final int BYTES_PER_RUN = 2 * Integer.BYTES + Long.BYTES;

    private final Budget budget;
    private int[] rows = new int[8];
    private long[] lines = new long[8];
    private int[] steps = new int[8];
    private int last = -1;

    public LineIndex(Budget budget) {
        this.budget = budget;
    }

    /** Notes the line of the next row. */
    public void add(int row, long line) throws ImportException {
        if (last >= 0 && row == rows[last] + 1) {
            steps[last] = (int) (line - lines[last]);
        }
        if (last < 0 || line != lineOf(row, last)) {
            if (++last == rows.length) {
                budget.spend((long) BYTES_PER_RUN * last);
                budget.require((long) BYTES_PER_RUN * last);
                rows = Arrays.copyOf(rows, 2 * last);
                lines = Arrays.copyOf(lines, 2 * last);
                steps = Arrays.copyOf(steps, 2 * last);
            }
            rows[last] = row;
            lines[last] = line;
        }
    }

    public long lineOf(int row) {
        int found = Arrays.binarySearch(rows, 0, last + 1, row);
        return found == -1 ? lines[0] : lineOf(row, found >= 0 ? found : -found - 2);
    }

    private long lineOf(int row, int run) {
        return lines[run] + (long) (row - rows[run]) * steps[run];
    }
}
