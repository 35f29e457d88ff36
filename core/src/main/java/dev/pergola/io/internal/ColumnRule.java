package dev.pergola.io.internal;

import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DateColumn;
import dev.pergola.data.IdColumn;
import dev.pergola.data.internal.Unit;
import dev.pergola.io.ColumnType;
import dev.pergola.io.internal.cell.DateParser;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How the caller asked for one column to be read.
 *
 * @param dateParser makes the parser for dates in a given format; null if their format is to be detected
 * @param literal whether the column is to be charted as its type says, whatever else it could serve as
 * @param unit the unit of the numbers, if it is known from elsewhere than the file
 */
public record ColumnRule(
        String name,
        ColumnType type,
        OptionalInt missingCode,
        @Nullable Supplier<DateParser> dateParser,
        boolean literal,
        @Nullable Unit unit) {

    public static ColumnRule given(
            String name, ColumnType type, OptionalInt missingCode, @Nullable Supplier<DateParser> dateParser) {
        return new ColumnRule(name, type, missingCode, dateParser, true, null);
    }

    /** Returns the rule that reads a column's text back as that column. */
    public static ColumnRule like(Column column) {
        if (column instanceof ContinuousColumn numbers) {
            return repeating(column.name(), ColumnType.CONTINUOUS, Unit.of(numbers));
        }
        ColumnType text = column instanceof IdColumn ? ColumnType.IDS : ColumnType.CATEGORICAL;
        return repeating(column.name(), column instanceof DateColumn ? ColumnType.DATES : text, null);
    }

    /** Returns a rule for a type that comes from an earlier import or from the source, not from the caller. */
    public static ColumnRule repeating(String name, ColumnType type, @Nullable Unit unit) {
        return new ColumnRule(name, type, OptionalInt.empty(), null, false, unit);
    }
}
