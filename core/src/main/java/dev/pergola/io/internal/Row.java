package dev.pergola.io.internal;

import dev.pergola.io.internal.cell.CellText;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One row of trimmed text, as a source gives it. */
public final class Row {
    private static final int MOST_QUOTED = 5;
    private static final Pattern RULE = Pattern.compile("[-–—=_+: ]*+");

    private final String[] cells;

    /** The line the row starts on, counted from 1. */
    public final long line;

    /** The number of cells up to the last that is not empty. */
    public final int extent;

    /** The number of cells that are not empty. */
    public final int filled;

    /** The length of the longest cell. */
    public final int longest;

    /** Whether the source says that this is a row of missing values, rather than an empty row. */
    public boolean kept;

    /** The number of empty rows just above this one. */
    public int blanksAbove;

    /** Takes over an array of cells, in which null is empty. */
    @SuppressWarnings("NullAway") // Every element is replaced by one that is not null.
    public Row(long line, @Nullable String[] cells) {
        int lastFilled = -1;
        int count = 0;
        int length = 0;
        for (int i = 0; i < cells.length; i++) {
            String cell = cells[i];
            if (cell == null) {
                cells[i] = "";
                continue;
            }
            String trimmed = CellText.trim(cell);
            if (trimmed.length() < cell.length()) {
                cells[i] = trimmed;
            }
            if (!trimmed.isEmpty()) {
                lastFilled = i;
                count++;
                length = Math.max(length, trimmed.length());
            }
        }
        this.line = line;
        this.cells = cells;
        this.extent = lastFilled + 1;
        this.filled = count;
        this.longest = length;
    }

    public int size() {
        return cells.length;
    }

    /** Returns a cell; empty past the end of the row. */
    public String cell(int column) {
        return column < cells.length ? cells[column] : "";
    }

    public Stream<String> filledCells() {
        return Arrays.stream(cells).filter(cell -> !cell.isEmpty());
    }

    /** Returns whether the row has dashes or the like, and nothing else. */
    public boolean isRule() {
        return filled > 0 && filledCells().allMatch(cell -> RULE.matcher(cell).matches());
    }

    public boolean hasSameCells(Row other) {
        return extent == other.extent && Arrays.equals(cells, 0, extent, other.cells, 0, extent);
    }

    /** Returns the start of the row's text from a column on, for a message. */
    public String quoteFrom(int column) {
        return ImportLog.quote(Arrays.stream(cells, column, extent)
                .filter(cell -> !cell.isEmpty())
                .limit(20)
                .collect(Collectors.joining(", ")));
    }

    public String quote() {
        return quoteFrom(0);
    }

    /** Returns the start of the first few rows, and how many more there are, for a message. */
    public static String quote(List<Row> rows) {
        int more = rows.size() - MOST_QUOTED;
        return rows.stream().limit(MOST_QUOTED).map(Row::quote).collect(Collectors.joining(", "))
                + (more > 0 ? " and " + more + " more" : "");
    }
}
