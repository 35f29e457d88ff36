package dev.pergola.io.internal.xlsx;

import dev.pergola.data.internal.Unit;
import dev.pergola.io.ColumnType;
import dev.pergola.io.internal.ColumnRule;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The number formats that name a saved cell's offset or unit. They show in the sheet and move with
 * their cells, so they still hold once it has been edited.
 */
final class SavedFormats {
    private static final Pattern OFFSET = Pattern.compile("\" UTC([+-]\\d\\d:\\d\\d)?\"$");
    private static final Pattern UNIT = Pattern.compile("General\" ([^\"]+)\"");

    // The format that all of a column's numbers have; empty if they differ.
    private final Map<Integer, String> ofNumbers = new HashMap<>();

    static String ofOffset(ZoneOffset offset) {
        return quoted(" UTC" + (offset.getTotalSeconds() == 0 ? "" : offset.getId()));
    }

    static String ofUnit(String symbol) {
        return SavedCell.GENERAL + quoted(" " + symbol);
    }

    static String quoted(String text) {
        return '"' + text.replaceAll("\\p{C}", "").replace("\"", "\"\\\"\"") + '"';
    }

    /** Returns the offset that a format names; null if it names none. */
    static @Nullable String offset(String format) {
        Matcher offset = OFFSET.matcher(format);
        return offset.find() ? Objects.requireNonNullElse(offset.group(1), "Z") : null;
    }

    /** Takes each cell that holds a number, and returns its text with the offset, if it is an instant. */
    String note(int column, String format, String text) {

        ofNumbers.merge(column, format, (known, next) -> known.equals(next) ? known : "");
        String offset = offset(format);
        return offset != null && text.indexOf('-', 1) == 4
                ? text + (text.contains("T") ? "" : "T00:00") + offset
                : text;
    }

    /** Returns how to read a column whose cells agree on what they are; null to deduce it. */
    @Nullable
    ColumnRule rule(int column) {
        String format = ofNumbers.get(column);
        if (format == null) {
            // Cells that were saved as text stay text, however much they look like numbers.
            return ColumnRule.repeating("", ColumnType.CATEGORICAL, null);
        }
        Matcher unit = UNIT.matcher(format);
        return unit.matches() && !unit.group(1).isBlank()
                ? ColumnRule.repeating("", ColumnType.CONTINUOUS, new Unit(Unit.Kind.NAMED, unit.group(1)))
                : null;
    }
}
