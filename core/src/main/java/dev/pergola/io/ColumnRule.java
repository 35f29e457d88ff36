package dev.pergola.io;

import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How the caller asked for one column to be read.
 *
 * @param dateParser makes the parser for dates in a given format; null if their format is to be detected
 */
record ColumnRule(
        String name,
        ColumnType type,
        OptionalInt missingCode,
        @Nullable Supplier<DateParser> dateParser) {
    ColumnRule(String name, ColumnType type) {
        this(name, type, OptionalInt.empty(), null);
    }
}
