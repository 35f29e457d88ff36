package dev.pergola.io.internal.column;

import dev.pergola.io.ColumnType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a column was read.
 *
 * @param style the number style or date order, if any cell depended on it
 */
public record ColumnReport(
        String name, ColumnType type, @Nullable Enum<?> style, List<String> missingWords) {}
