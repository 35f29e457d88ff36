package dev.pergola.io.internal.column;

import dev.pergola.io.ColumnType;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * How a column was read.
 *
 * @param style the number style or date order, if any cell depended on it
 * @param firstYear the first of the hundred years that two digits stood for; 0 if no year was so short
 */
public record ColumnReport(
        String name, ColumnType type, @Nullable Enum<?> style, int firstYear, Collection<String> missingWords) {}
