package dev.pergola.io.internal.json;

import dev.pergola.io.ImportException;
import dev.pergola.io.internal.Budget;
import dev.pergola.io.internal.column.LineIndex;
import java.util.Arrays;

/** The records at one star of a pointer, or the rows at its end. A record's fields are stored once, however many rows it has. */
final class Level {
    final LineIndex lines;
    private final Budget budget;
    int size;
    // The first row of the table that lies in each record. The rows' own level has none.
    private int[] firstRows = new int[0];

    Level(Budget budget) {
        this.budget = budget;
        this.lines = new LineIndex(budget);
    }

    /** Adds a record whose rows start at a row of the table, and returns its number. */
    int add(long line, int firstRow) throws ImportException {
        if (size == firstRows.length) {
            budget.spend((long) Integer.BYTES * size);
            budget.require(2L * Integer.BYTES * size);
            firstRows = Arrays.copyOf(firstRows, 2 * size + 8);
        }
        firstRows[size] = firstRow;
        return add(line);
    }

    /** Adds a row, and returns its number. */
    int add(long line) throws ImportException {
        budget.at(line);
        lines.add(size, line);
        return size++;
    }

    /** Returns the record that each row of the table lies in. */
    int[] recordsOf(int rowCount) {
        int[] records = new int[rowCount];
        for (int record = 0; record < size; record++) {
            Arrays.fill(records, firstRows[record], record + 1 < size ? firstRows[record + 1] : rowCount, record);
        }
        return records;
    }
}
