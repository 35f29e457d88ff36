package dev.pergola.io.internal;

import dev.pergola.io.ImportException;
import dev.pergola.io.internal.cell.CellStrings;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One row of trimmed text, as a source gives it. */
public final class Row {
    private static final int MOST_QUOTED = 5;
    private static final Pattern UNIT = Pattern.compile(
            "[(\\[].*[)\\]]|[%°\\p{Sc}].{0,4}|[kcmµ]?[gmlsWV]|k?Wh|h|min|lbs?|ft|mph|k?m/[hs]|USD|EUR|GBP|(?i:units?)");
    private static final Pattern RULE = Pattern.compile("[-–—=_+: ]*+");

    // The cells are stretches of this text, which other rows may share: most are stored without ever being strings.
    private final char[] text;
    private final int[] bounds;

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

    /**
     * Takes cells that follow each other in a text, one character apart. The text must never change.
     *
     * @param ends where each of the first {@code size} cells ends
     */
    public Row(long line, char[] text, int start, int[] ends, int size) {
        int[] trimmed = new int[2 * size];
        int lastFilled = -1;
        int count = 0;
        int length = 0;
        int next = start;
        for (int i = 0; i < size; i++) {
            int from = next;
            int to = ends[i];
            next = to + 1;
            while (from < to && CellStrings.isBlank(text[from])) {
                from++;
            }
            while (from < to && CellStrings.isBlank(text[to - 1])) {
                to--;
            }
            trimmed[2 * i] = from;
            trimmed[2 * i + 1] = to;
            if (from < to) {
                lastFilled = i;
                count++;
                length = Math.max(length, to - from);
            }
        }
        this.line = line;
        this.text = text;
        this.bounds = trimmed;
        this.extent = lastFilled + 1;
        this.filled = count;
        this.longest = length;
    }

    /** Does as {@link #of(long, String...)} if there is room: cells may all be one long text, which a row would repeat. */
    public static Row of(Budget budget, long line, @Nullable String[] cells) throws ImportException {
        long length = 0;
        for (String cell : cells) {
            length += cell == null ? 0 : cell.length();
        }
        budget.require(Character.BYTES * length);
        return of(line, cells);
    }

    /** Returns a row of cells, of which null is empty. */
    public static Row of(long line, @Nullable String... cells) {
        int[] ends = new int[cells.length];
        int next = 0;
        for (int i = 0; i < cells.length; i++) {
            String cell = cells[i];
            ends[i] = Math.addExact(next, cell == null ? 0 : cell.length());
            next = ends[i] + 1;
        }
        char[] text = new char[next];
        for (int i = 0; i < cells.length; i++) {
            String cell = cells[i];
            if (cell != null) {
                cell.getChars(0, cell.length(), text, ends[i] - cell.length());
            }
        }
        return new Row(line, text, 0, ends, cells.length);
    }

    public int size() {
        return bounds.length / 2;
    }

    /** Returns about how many characters the row has. */
    public int length() {
        return bounds.length == 0 ? 0 : bounds[bounds.length - 1] - bounds[0];
    }

    /** Returns the text that {@link #start} and {@link #end} point into, which must not be changed. */
    public char[] text() {
        return text;
    }

    public int start(int column) {
        return column < size() ? bounds[2 * column] : 0;
    }

    public int end(int column) {
        return column < size() ? bounds[2 * column + 1] : 0;
    }

    /** Returns a cell; empty past the end of the row. */
    public String cell(int column) {
        return start(column) == end(column) ? "" : String.valueOf(text, start(column), end(column) - start(column));
    }

    public boolean startsWith(char c) {
        return start(0) < end(0) && text[start(0)] == c;
    }

    public Stream<String> filledCells() {
        return filledFrom(0);
    }

    public Stream<String> filledFrom(int column) {
        return IntStream.range(column, extent).mapToObj(this::cell).filter(cell -> !cell.isEmpty());
    }

    /** Returns whether the row has dashes or the like, and nothing else. */
    public boolean isRule() {
        return filled > 0 && filledCells().allMatch(cell -> RULE.matcher(cell).matches());
    }

    /** Returns whether any cell is a unit of measure. */
    public boolean hasUnit() {
        return filledCells().anyMatch(cell -> UNIT.matcher(cell).matches());
    }

    public boolean hasSameCells(Row other) {
        boolean same = extent == other.extent && longest == other.longest;
        for (int i = 0; same && i < extent; i++) {
            same = Arrays.equals(text, start(i), end(i), other.text, other.start(i), other.end(i));
        }
        return same;
    }

    /** Returns the width with the most votes among some rows, or the first to have so many; 0 if none has any. */
    public static <T> int usualWidth(List<T> rows, ToIntFunction<T> width, ToIntFunction<T> votes) {
        Map<Integer, Integer> totals = new HashMap<>();
        int usual = 0;
        for (T row : rows) {
            if (totals.merge(width.applyAsInt(row), votes.applyAsInt(row), Integer::sum)
                    > totals.getOrDefault(usual, 0)) {
                usual = width.applyAsInt(row);
            }
        }
        return usual;
    }

    /** Returns the start of the row's text from a column on, for a message. */
    public String quoteFrom(int column) {
        return ImportLog.quote(filledFrom(column).limit(20).collect(Collectors.joining(", ")));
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
