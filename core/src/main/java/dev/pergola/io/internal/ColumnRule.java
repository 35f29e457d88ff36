package dev.pergola.io.internal;

import dev.pergola.io.ColumnType;
import dev.pergola.io.internal.cell.DateParser;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How the caller asked for one column to be read.
 *
 * @param dateParser makes the parser for dates in a given format; null if their format is to be detected
 */
public record ColumnRule(
        String name,
        ColumnType type,
        OptionalInt missingCode,
        @Nullable Supplier<DateParser> dateParser) {
    public ColumnRule(String name, ColumnType type) {
        this(name, type, OptionalInt.empty(), null);
    }
}
