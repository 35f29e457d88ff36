package dev.pergola.io.internal.column;

import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;

/** Gives warnings the place of a cell in one column. */
public record ColumnLog(String name, LineIndex lines, ImportLog log) {
    void warn(String code, String message) throws ImportException {
        log.warn(code, 0, name, message);
    }

    void warn(String code, int row, String message) throws ImportException {
        log.warn(code, lines.lineOf(row), name, message);
    }

    /** Returns the call that sets an option for this column, for a message. */
    String call(String option) {
        return option + "(" + ImportLog.quote(name) + ")";
    }
}
