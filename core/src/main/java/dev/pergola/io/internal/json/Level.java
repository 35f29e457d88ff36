package dev.pergola.io.internal.json;

import dev.pergola.io.internal.column.LineIndex;
import java.util.Arrays;

/** The records at one star of a pointer, or the rows at its end. A record's fields are stored once, however many rows it has. */
final class Level {
    final LineIndex lines = new LineIndex();
    int size;
    // The first row of the table that lies in each record. The rows' own level has none.
    private int[] firstRows = new int[0];

    /** Adds a record whose rows start at a row of the table, and returns its number. */
    int add(long line, int firstRow) {
        if (size == firstRows.length) {
            firstRows = Arrays.copyOf(firstRows, 2 * size + 8);
        }
        firstRows[size] = firstRow;
        return add(line);
    }

    /** Adds a row, and returns its number. */
    int add(long line) {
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
