package dev.pergola.io;

import java.io.IOException;
import java.util.Optional;
import java.util.OptionalLong;

/** Thrown for a fault in the content being imported. The message names the file, the place and the cause. */
public final class ImportException extends IOException {
    private static final long serialVersionUID = 1L;

    private final long line;
    private final String column;

    ImportException(String message, long line, String column) {
        super(message);
        this.line = line;
        this.column = column;
    }

    /** Returns the line of the file, or the row of the sheet or query, counted from 1. */
    public OptionalLong line() {
        return line > 0 ? OptionalLong.of(line) : OptionalLong.empty();
    }

    /** Returns the name of the column, if the fault lies in one. */
    public Optional<String> column() {
        return column.isEmpty() ? Optional.empty() : Optional.of(column);
    }
}
