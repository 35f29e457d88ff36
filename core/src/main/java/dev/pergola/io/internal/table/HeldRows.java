package dev.pergola.io.internal.table;

import dev.pergola.io.ImportException;
import dev.pergola.io.internal.Budget;
import dev.pergola.io.internal.Row;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Counts the memory of the rows that are held whole: the first, among which is the header, and the latest. */
final class HeldRows {
    private static final int BYTES_PER_WEIGHING = 1 << 20;
    private static final int BYTES_PER_ROW = 80;

    final List<Row> sample = new ArrayList<>();
    private final Collection<Row> latest;
    private final Budget budget;
    private char[] lastText = {};
    private long unweighed;
    private long spent;

    HeldRows(Budget budget, Collection<Row> latest) {
        this.budget = budget;
        this.latest = latest;
    }

    /** Takes each row as it is read. */
    void note(Row row) throws ImportException {
        budget.at(row.line);
        unweighed += bytes(row);

        if (unweighed > BYTES_PER_WEIGHING) {
            long bytes = 0;
            for (Row first : sample) {
                bytes += bytes(first);
            }
            for (Row late : latest) {
                bytes += sample.isEmpty() || late.line > sample.get(sample.size() - 1).line ? bytes(late) : 0;
            }
            bytes += bytes(row);
            budget.spend(bytes - spent);
            spent = bytes;
            unweighed = 0;
        }
    }

    /** A row keeps all of the text that it lies in, which the rows next to it may share. */
    @SuppressWarnings("ReferenceEquality")
    private long bytes(Row row) {
        long text = row.text() == lastText ? 0 : Budget.array((long) Character.BYTES * row.text().length);
        lastText = row.text();
        return BYTES_PER_ROW + 2L * Integer.BYTES * row.size() + text;
    }

    /** Lets the rows go, once the table has been read. */
    void release() {
        sample.clear();
        latest.clear();
        lastText = new char[0];
        budget.release(spent);
    }
}
