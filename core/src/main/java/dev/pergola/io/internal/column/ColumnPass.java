package dev.pergola.io.internal.column;

import dev.pergola.data.Values;
import dev.pergola.internal.Counts;
import dev.pergola.io.ImportException;
import dev.pergola.io.internal.Budget;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.cell.CellParser;
import dev.pergola.io.internal.cell.MissingWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The result of parsing a whole column in one style. Where the style matters, a rival parser with the other style is
 * tried too.
 */
final class ColumnPass<P extends CellParser> {
    /** A cell, for a message. */
    record Example(int row, String text) {}

    private static final int MOST_EXAMPLES = 5;
    private static final int MOST_WORDS = 50;

    final P parser;
    final Values values;
    final List<Example> badExamples = new ArrayList<>();
    final Set<String> missingWordsSeen = new LinkedHashSet<>();
    int good;
    int bad;
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;

    /** Whether any value depended on the parser's style. */
    boolean styled;

    /** Whether the parser read a cell that the rival could not. */
    boolean proven;

    /** Whether the rival read a cell that the parser could not. */
    boolean challenged;

    /** The first cell that the two read differently. */
    @Nullable
    Example disputed;

    private final @Nullable CellParser rival;
    private final MissingWords missingWords;
    private final boolean valuesMayBeMissing;

    ColumnPass(SourceColumn column, P parser, @Nullable CellParser rival) {
        RawColumn cells = column.cells();
        this.parser = parser;
        this.rival = rival;
        this.missingWords = column.missingWords();
        this.valuesMayBeMissing = missingWords.includesValue();
        column.log().require((long) Double.BYTES * cells.size());
        CellCursor cursor = cells.cursor();
        double[] valueOfCode = new double[cells.codeCount()];
        Arrays.fill(valueOfCode, Double.NaN);
        this.values = Values.generate(cells.size(), row -> recallOrRead(row, cursor.next(), valueOfCode));
    }

    private double recallOrRead(int row, CellCursor cell, double[] valueOfCode) {
        int code = cell.code();
        if (code < 0) {
            return read(row, cell);
        }
        if (!Double.isNaN(valueOfCode[code])) {
            good++;
            return valueOfCode[code];
        }
        long tally = parser.tally();
        double value = read(row, cell);
        if (parser.tally() == tally) {
            valueOfCode[code] = value;
        }
        return value;
    }

    private double read(int row, CellCursor cell) {
        double value = valuesMayBeMissing ? Double.NaN : cell.parsePacked(parser);
        if (Double.isNaN(value)) {
            value = readText(row, cell.text());
        }
        if (Double.isNaN(value)) {
            return value;
        }
        good++;
        lowest = Math.min(lowest, value);
        highest = Math.max(highest, value);
        if (!proven && parser.dependedOnStyle()) {
            styled = true;
            compareWithRival(row, cell.text(), value);
        }
        return value;
    }

    private double readText(int row, CharSequence cell) {
        if (cell.length() == 0) {
            return Double.NaN;
        }
        double value = missingWords.alwaysMatches(cell) ? Double.NaN : parser.parse(cell);
        if (Double.isNaN(value)) {
            noteUnread(row, cell);
        }
        return value;
    }

    private void compareWithRival(int row, CharSequence cell, double value) {
        double other = rival == null ? Double.NaN : rival.parse(cell);
        if (Double.isNaN(other)) {
            proven = true;
        } else if (other != value && disputed == null) {
            disputed = new Example(row, cell.toString());
        }
    }

    private void noteUnread(int row, CharSequence cell) {
        if (missingWords.matches(cell)) {
            if (missingWordsSeen.size() < MOST_WORDS) {
                missingWordsSeen.add(cell.toString());
            }
            return;
        }
        if (bad++ < MOST_EXAMPLES) {
            badExamples.add(new Example(row, cell.toString()));
        }
        if (!challenged && rival != null) {
            challenged = !Double.isNaN(rival.parse(cell));
        }
    }

    long bytes() {
        long bytes = (long) Double.BYTES * values.size();
        for (Example example : badExamples) {
            bytes += Budget.string(example.text.length(), true);
        }
        return bytes;
    }

    /** Returns whether nearly every cell was read: nine in ten, or all but one of four or more. */
    boolean readNearlyAll() {
        return readNineInTen() || (bad == 1 && good >= 3);
    }

    boolean readNineInTen() {
        return bad * 9L <= good;
    }

    /** Warns of the cells that are not {@code expected}, such as "a number". */
    void warnOfBadCells(ColumnLog log, String expected) throws ImportException {
        for (Example cell : badExamples) {
            String skip = ", or skipLines(" + log.lines().lineOf(0) + ") if the row holds units or names";
            String cure = log.call("categorical") + " to read the column as text, missingWords(...) to accept it";
            String fault = ImportLog.quote(cell.text) + " is not " + expected + ", so it is missing; use ImportInfo.";
            log.warn("cell-unread", cell.row, fault + cure + (cell.row == 0 ? skip : ""));
        }
        if (bad > badExamples.size()) {
            String more = Counts.of(bad - badExamples.size(), "more cell is", "more cells are");
            log.warn("cell-unread", more + " not " + expected + ", and so missing");
        }
    }
}
