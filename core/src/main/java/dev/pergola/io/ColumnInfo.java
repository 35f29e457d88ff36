package dev.pergola.io;

import dev.pergola.io.internal.column.ColumnReport;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How one column of a {@link Preview} was read. */
public final class ColumnInfo {
    private final String name;
    private final ColumnType type;
    private final @Nullable Enum<?> style;
    private final List<String> missingWords;

    ColumnInfo(ColumnReport report) {
        this.name = report.name();
        this.type = report.type();
        this.style = report.style();
        this.missingWords = List.copyOf(report.missingWords());
    }

    /** Returns the column's name. */
    public String name() {
        return name;
    }

    /** Returns what the column was read as. */
    public ColumnType type() {
        return type;
    }

    /** Returns the decimal mark, if any of the column's numbers depends on it. */
    public Optional<NumberStyle> numberStyle() {
        return style instanceof NumberStyle numbers ? Optional.of(numbers) : Optional.empty();
    }

    /** Returns the order of day and month, if any of the column's dates depends on it. */
    public Optional<DateOrder> dateOrder() {
        return style instanceof DateOrder order ? Optional.of(order) : Optional.empty();
    }

    /** Returns the words in the column that were taken to mean missing. */
    public List<String> missingWords() {
        return missingWords;
    }

    @Override
    public String toString() {
        return name + ": " + type + (style == null ? "" : ", " + style)
                + (missingWords.isEmpty() ? "" : ", missing " + missingWords);
    }
}
