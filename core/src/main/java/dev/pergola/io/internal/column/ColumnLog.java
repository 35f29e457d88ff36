package dev.pergola.io.internal.column;

import dev.pergola.io.ImportException;
import dev.pergola.io.internal.Budget;
import dev.pergola.io.internal.ImportLog;
import java.io.UncheckedIOException;

/** Gives warnings the place of a cell in one column. */
public record ColumnLog(String name, LineIndex lines, ImportLog log) {
    void warn(String code, String message) throws ImportException {
        log.warn(code, 0, name, message);
    }

    void warn(String code, int row, String message) throws ImportException {
        log.warn(code, lines.lineOf(row), name, message);
    }

    /** Does as {@link Budget#require}, but unchecked, as columns are typed within streams. {@link ColumnTyper} unwraps it. */
    void require(long bytes) {
        try {
            log.budget.require(bytes);
        } catch (ImportException e) {
            throw new UncheckedIOException(e);
        }
    }

    void spend(long bytes) throws ImportException {
        log.budget.spend(bytes);
    }

    /** Returns the call that sets an option for this column, for a message. */
    String call(String option) {
        return option + "(" + ImportLog.quote(name) + ")";
    }
}
