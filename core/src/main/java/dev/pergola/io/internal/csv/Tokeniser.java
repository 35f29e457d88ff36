package dev.pergola.io.internal.csv;

import dev.pergola.io.ImportException;
import dev.pergola.io.Quoting;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Limits;
import dev.pergola.io.internal.Row;
import dev.pergola.io.internal.csv.RecordScanner.Outcome;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a text in one dialect. A line with no quoted cell is split where it lies, without making a string; any
 * other record goes to {@link QuotedRecords}.
 */
final class Tokeniser {
    private static final int LONGEST_QUICK_LINE = 1 << 12;

    private final TextWindow in;
    private final Dialect dialect;
    private final boolean forgiving;
    private final Limits limits;
    private final ImportLog log;
    private final RecordScanner scanner;
    private final int quickLength;
    private int[] ends = new int[LONGEST_QUICK_LINE + 1];
    private @Nullable QuotedRecords quoted;
    private @Nullable Tokeniser inner;
    private boolean started;
    private int quote;
    private long quotedRecords;

    /** The line on which the next record starts. */
    long line;

    /** How many records were read only by taking stray quotes as text, and the first of them. */
    int looseRecords;

    @Nullable
    Row firstLoose;

    /** How many records had backslashes before quotes. */
    int escapedRecords;

    /** How many records were one quoted cell that was read as a row. */
    int wholeRecords;

    /** Whether an unclosed quote may show that the text has no quoting. */
    boolean mayStopQuoting;

    /** The line from which all quotes are text, since one there was unclosed; else 0. */
    long unquotedFrom;

    /** Whether the last fault was that the text ended inside quotes. */
    boolean endedInQuotes;

    /** Takes whether a record that breaks the dialect's rules may be read by looser ones. */
    Tokeniser(TextWindow in, long firstLine, Dialect dialect, boolean forgiving, Limits limits, ImportLog log) {
        this.in = in;
        this.line = firstLine;
        this.dialect = dialect;
        this.quote = dialect.quote();
        this.forgiving = forgiving || dialect.quoting() == Quoting.LOOSE || dialect.quoting() == Quoting.SINGLE;
        this.limits = limits;
        this.log = log;
        this.scanner = new RecordScanner(in, dialect, limits, log);
        boolean simple = dialect.separator() != ' ' && dialect.stray() == '\0';
        this.quickLength = simple ? Math.min(LONGEST_QUICK_LINE, limits.rowLength()) : 0;
    }

    /** Returns the next row; null after the last. */
    @Nullable
    Row next() throws IOException {
        char[] chars = in.chars;
        int[] cellEnds = ends;
        char separator = dialect.separator();
        int quote = this.quote;
        int lastMark = Math.max(separator, Math.max(quote, '\r'));
        int start = in.start;
        int limit = Math.min(in.limit, start + quickLength);
        int count = 0;
        for (int at = start; at < limit; at++) {
            char c = chars[at];
            if (c > lastMark) {
                continue;
            }
            if (c == separator) {
                cellEnds[count++] = at;
            } else if (c == '\n' || c == '\r') {
                cellEnds[count] = at;
                Row row = new Row(line++, chars, start, cellEnds, count + 1);
                in.pass(at - start);
                return row;
            } else if (c == quote) {
                break;
            }
        }
        return in.at(0) < 0 ? null : measured();
    }

    /** Returns the line that the last fault was on, with its quotes as text. */
    Row nextAsText() throws IOException {
        scanner.measure(line, -1, false);
        return passed(plain());
    }

    private Row measured() throws IOException {
        Outcome outcome = scanner.measure(line, quote, dialect.quoting() == Quoting.BACKSLASH);
        return passed(outcome.isFault() ? forgiven(outcome) : outcome == Outcome.PLAIN ? plain() : quoted());
    }

    private Row passed(Row row) throws IOException {
        in.pass(scanner.length);
        line += scanner.breaks + 1;
        started |= row.filled > 0;
        return row;
    }

    /** Returns the length of the measured record without stray separators at its end. */
    private int length() {
        int length = scanner.length;
        for (int at = length - 1; at >= 0 && dialect.stray() != '\0'; at--) {
            char c = in.chars[in.start + at];
            if (dialect.isStray(c)) {
                length = at;
            } else if (c != ' ') {
                break;
            }
        }
        return length;
    }

    private Row plain() {
        if (dialect.separator() == ' ') {
            return Row.of(line, dialect.spacing().cells(in.text(length())));
        }
        int end = in.start + length();
        int count = 0;
        for (int at = in.start; at <= end; at++) {
            if (at == end || in.chars[at] == dialect.separator()) {
                ends = count < ends.length ? ends : Arrays.copyOf(ends, 2 * count);
                ends[count++] = at;
            }
        }
        return new Row(line, in.chars, in.start, ends, count);
    }

    private Row quoted() throws IOException {
        quotedRecords++;
        if (quoted == null) {
            quoted = new QuotedRecords(dialect.separator(), (char) dialect.quote());
        }
        @Nullable String[] cells;
        if (scanner.escapes.isEmpty() && dialect.separator() != ' ' && dialect.stray() == '\0') {
            cells = quoted.cells(in.chars, in.start, in.start + scanner.length);
        } else {
            char[] standard = standardText();
            cells = quoted.cells(standard, 0, standard.length);
        }
        if (dialect.separator() == ' ') {
            cells = dialect.spacing().ofQuoted(cells, !started);
        }
        Row row = Row.of(line, cells);
        row.kept = isRowOfMissingValues(cells);
        return dialect.quoting() == Quoting.WHOLE_ROWS && row.extent == 1 ? unwrapped(row) : row;
    }

    /** Returns the measured record as RFC 4180 would have it. */
    private char[] standardText() {
        StringBuilder text = new StringBuilder();
        int length = length();

        escapedRecords += scanner.escapes.isEmpty() ? 0 : 1;
        for (int at = 0; at < length; at++) {
            char c = in.chars[in.start + at];
            c = scanner.escapes.get(at) ? in.chars[in.start + at + 1] : c;
            if (scanner.tabs.get(at)) {
                text.append(' ');
            } else if (c != '\\' || !scanner.escapes.get(at)) {
                text.append(c);
            }
        }
        return text.toString().toCharArray();
    }

    /** Recognises how {@link CsvWriter} marks a row that has no values: its first cell, and no other, is quoted. */
    private static boolean isRowOfMissingValues(@Nullable String[] cells) {
        return cells.length > 0
                && "".equals(cells[0])
                && Arrays.stream(cells).skip(1).allMatch(Objects::isNull);
    }

    private Row unwrapped(Row wrapped) throws IOException {
        if (inner == null) {
            TextWindow window = new TextWindow("", Reader.nullReader(), log);
            inner = new Tokeniser(window, line, new Dialect(dialect.separator(), Quoting.LOOSE), true, limits, log);
        }
        inner.in.show(wrapped.text(), wrapped.start(0), wrapped.end(0));
        inner.line = line;
        Row row = inner.next();
        if (row == null || inner.in.at(0) >= 0) {
            return wrapped;
        }
        wholeRecords += row.size() > 1 ? 1 : 0;
        return row;
    }

    private Row forgiven(Outcome fault) throws IOException {
        long reached = line + scanner.breaks;
        if (forgiving && (fault != Outcome.UNCLOSED_AT_LIMIT || scanner.breaks > 0)) {
            if (scanner.measure(line, dialect.quote(), true) == Outcome.QUOTED && scanner.breaks == 0) {
                return quoted();
            }
            scanner.measure(line, -1, false);
            String[] cells = LooseQuotes.cells(in.text(length()), dialect.separator(), (char) dialect.quote());
            if (cells != null) {
                Row row = Row.of(line, cells);
                firstLoose = looseRecords++ == 0 ? row : firstLoose;
                return row;
            }
            // Most programs that write tabs never quote.
            if (mayStopQuoting && dialect.separator() == '\t' && 10 * quotedRecords < line) {
                quote = -1;
                unquotedFrom = line;
                return plain();
            }
        }
        throw refusal(fault, reached);
    }

    private ImportException refusal(Outcome fault, long reached) {
        endedInQuotes = fault == Outcome.UNCLOSED;
        if (fault == Outcome.UNCLOSED_AT_LIMIT) {
            return log.error(line, "A quote that opens here may be unclosed. " + limits.cellTooLong());
        }
        String cause = endedInQuotes
                ? "is unclosed at the end of the input"
                : "is unclosed, or has text after its closing quote on line " + reached;
        return log.error(
                line,
                "A quote that opens in this row " + cause
                        + "; double the quotes inside a quoted cell, or use ImportInfo.noQuoting() if quotes are just text");
    }
}
