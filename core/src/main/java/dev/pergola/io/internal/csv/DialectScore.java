package dev.pergola.io.internal.csv;

import dev.pergola.io.ImportException;
import dev.pergola.io.Quoting;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Limits;
import dev.pergola.io.internal.Row;
import dev.pergola.io.internal.cell.CellKinds;
import dev.pergola.io.internal.cell.CellKinds.Kind;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Scores a dialect by how regular a table it makes of a sample of the text. */
final class DialectScore {
    /** How many lines that are not blank are looked at. */
    static final int MOST_LINES = 200;

    /** Orders scores from worst to best: by regularity, then by fewer unexplained quotes. */
    static final Comparator<DialectScore> ORDER =
            Comparator.<DialectScore>comparingDouble(fit -> fit.regularity).thenComparingInt(fit -> -fit.blemishes);

    // The sample is small; the caller's limits apply when the text is read.
    private static final Limits NO_LIMITS = new Limits(1 << 29, Integer.MAX_VALUE, Integer.MAX_VALUE, 0, 0, 0, 0, 0);

    /** A record, the number of its lines, and whether it has several cells. */
    private record Entry(Row row, int lines, boolean parted) {}

    final Dialect dialect;

    /** From 0 (no table) to 1: the mean of the share of lines with several cells and the share with the usual width. */
    final double regularity;

    /** The records that break the dialect's rules, and the cells left in quotes of another kind. */
    final int blemishes;

    /** The records that could not be read at all. */
    int faults;

    /** The records that were read only by looser rules. */
    final int forgiven;

    private final List<Entry> entries = new ArrayList<>();
    private final CellKinds kinds;

    /** Takes whether the sample is all of the text. */
    DialectScore(String sample, boolean whole, Dialect dialect, CellKinds kinds, ImportLog log) throws IOException {
        this.dialect = dialect;
        this.kinds = kinds;
        Tokeniser tokeniser =
                new Tokeniser(new TextWindow(sample, Reader.nullReader(), log), 1, dialect, true, NO_LIMITS, log);
        read(tokeniser, whole);
        boolean escaped = dialect.quoting() == Quoting.BACKSLASH;
        this.forgiven = tokeniser.looseRecords + (escaped ? 0 : tokeniser.escapedRecords);
        this.blemishes = faults + forgiven + leftInQuotes();
        boolean explains = dialect.quoting() != Quoting.WHOLE_ROWS
                || (2 * tokeniser.wholeRecords > entries.size() && entries.get(0).parted && values() > 0);
        this.regularity = explains ? regularity() : 0;
    }

    private void read(Tokeniser tokeniser, boolean whole) throws IOException {
        // A quote may close past the sample's end. The lines after it count for as long as they are like rows.
        int widthInQuotes = 0;
        for (int lines = 0; lines < MOST_LINES; ) {
            Row row;
            try {
                row = tokeniser.next();
            } catch (ImportException fault) {
                row = tokeniser.nextAsText();
                if (tokeniser.endedInQuotes && !whole) {
                    Row last = entries.isEmpty() ? row : entries.get(entries.size() - 1).row;
                    widthInQuotes = last.size();
                } else {
                    faults++;
                    row = Row.of(row.line, "\"");
                }
            }
            if (row == null || (widthInQuotes > 0 && row.size() != widthInQuotes)) {
                return;
            }
            if (row.filled > 0 || (row.size() > 1 && dialect.separator() != '\t')) {
                int height = (int) (tokeniser.line - row.line);
                entries.add(new Entry(row, height, row.size() > 1 && !cutsOnlyNumbers(row)));
                lines += height;
            }
        }
    }

    /** Returns whether each comma stood between digits, in a line that has another separator. */
    private boolean cutsOnlyNumbers(Row row) {
        if (dialect.separator() != ',') {
            return false;
        }
        char[] text = row.text();
        for (int cell = 1; cell < row.size(); cell++) {
            int comma = row.end(cell - 1);
            if (row.start(cell) != comma + 1
                    || row.start(cell - 1) == comma
                    || row.start(cell) == row.end(cell)
                    || text[comma] != ','
                    || !Character.isDigit(text[comma - 1])
                    || !Character.isDigit(text[comma + 1])) {
                return false;
            }
        }
        return row.filledCells().anyMatch(Dialect::hasUsualSeparator);
    }

    private int leftInQuotes() {
        int singles = 0;
        int doubles = 0;
        for (Entry entry : entries) {
            Row row = entry.row;
            for (int cell = 0; cell < row.extent; cell++) {
                if (row.end(cell) - row.start(cell) > 1) {
                    char first = row.text()[row.start(cell)];
                    char last = row.text()[row.end(cell) - 1];
                    singles += first == '\'' && last == '\'' ? 1 : 0;
                    doubles += first == '"' || last == '"' ? 1 : 0;
                }
            }
        }
        // A phrase in single quotes here and there is text.
        return doubles + (singles >= Math.max(2, entries.size() - 1) ? singles : 0);
    }

    private double regularity() {
        int width = Row.usualWidth(entries, entry -> entry.row.size(), entry -> entry.parted ? 1 : 0);
        int lines = 0;
        int above = -1;
        int parted = 0;
        int even = 0;
        for (Entry entry : entries) {
            if (entry.parted) {
                above = above < 0 ? lines : above;
                parted += entry.lines;
                even += entry.row.size() == width ? entry.lines : 0;
            }
            // Comments say nothing of the separator.
            lines += lines > 0 && !entry.parted && entry.row.startsWith('#') ? 0 : entry.lines;
        }
        // A few commas among the lines of a one-column file do not make a table.
        boolean table = above == 0 || (parted > 1 && 3 * parted > 2 * (lines - above));
        return table || (even > 2 && hasRunOfValues()) ? (parted + even) / (2.0 * lines) : 0;
    }

    /** Finds a short table among many titles and notes: three rows running that have a value in a cell after the first. */
    private boolean hasRunOfValues() {
        int run = 0;
        for (int i = 0; i < entries.size() && run < 3; i++) {
            run = kinds.valuesIn(entries.get(i).row, 1) > 0 ? run + 1 : 0;
        }
        return run == 3;
    }

    /** Returns how many cells are numbers or dates. */
    long values() {
        return entries.stream().mapToLong(entry -> kinds.valuesIn(entry.row, 0)).sum();
    }

    /** Returns whether the first line is a row of names and every other is as wide. */
    boolean isFlawless() {
        return regularity == 1 && kinds.valuesIn(entries.get(0).row, 0) == 0;
    }

    boolean isOneColumn() {
        return entries.stream().allMatch(entry -> entry.row.size() == 1);
    }

    /** Returns whether each row after the first is one number or date, or missing. */
    boolean isOneColumnOfValues() {
        return entries.stream()
                .skip(1)
                .allMatch(entry -> entry.row.extent <= 1 && kinds.of(entry.row.cell(0)) != Kind.TEXT);
    }
}
