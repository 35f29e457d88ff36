package dev.pergola.io.internal.csv;

import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Settings;
import java.io.IOException;
import java.io.Reader;
import java.util.function.LongSupplier;

/**
 * Stands between the text and the tokeniser, which would gather an endless cell or row until memory ran out. It follows
 * quotes and separators only to measure the row being read; finished rows are checked exactly later.
 */
final class LimitingReader extends Reader {
    // A limit is enforced here only once it is passed by more than the tokeniser reads ahead, so the line is right.
    private static final int READ_AHEAD = 1 << 14;

    private enum State {
        CELL_START,
        PLAIN,
        QUOTED,
        AFTER_QUOTE
    }

    private final CsvStart start;
    private final Reader rest;
    private final Settings settings;
    private final ImportLog log;
    private final LongSupplier line;
    private int startRead;
    private State state = State.CELL_START;
    private long cellLength;
    private long separators;

    /** Reads the start and then the rest. {@code line} gives the line on which the unfinished row began. */
    LimitingReader(CsvStart start, Reader rest, Settings settings, ImportLog log, LongSupplier line) {
        this.start = start;
        this.rest = rest;
        this.settings = settings;
        this.log = log;
        this.line = line;
    }

    /** Returns whether the text so far ends inside quotes. */
    private boolean isInQuotes() {
        return state == State.QUOTED;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        log.checkInterrupt();
        checkLimits();
        int count = Math.min(length, start.text.length() - startRead);
        if (count > 0) {
            start.text.getChars(startRead, startRead + count, target, offset);
            startRead += count;
        } else {
            count = rest.read(target, offset, length);
        }
        int end = offset + Math.max(count, 0);
        for (int at = skipPlainRows(target, offset, end); at < end; at++) {
            follow(target[at]);
        }
        return count;
    }

    private void checkLimits() throws ImportException {
        if (cellLength > (long) settings.limits().cellLength() + READ_AHEAD) {
            String cause = isInQuotes() ? "A quote that opens here may be unclosed. " : "";
            throw log.error(line.getAsLong(), cause + settings.limits().cellTooLong());
        }
        if (separators > (long) settings.limits().columns() + READ_AHEAD) {
            throw log.error(line.getAsLong(), settings.limits().tooManyColumns());
        }
    }

    /** Passes quickly over whole rows that have no quote, and returns where the next row starts. */
    private int skipPlainRows(char[] chars, int from, int to) {
        if (isInQuotes()) {
            return from;
        }
        // A string is searched many characters at a time.
        int quote = String.valueOf(chars, from, to - from).indexOf('"');
        int at = quote < 0 ? to : from + quote;
        while (at > from && chars[at - 1] != '\n') {
            at--;
        }
        if (at > from) {
            follow('\n');
        }
        return at;
    }

    private void follow(char c) {
        if (state == State.QUOTED) {
            state = c == '"' ? State.AFTER_QUOTE : state;
            cellLength += c == '"' ? 0 : 1;
        } else if (c == start.separator || c == '\n' || c == '\r') {
            separators = c == start.separator ? separators + 1 : 0;
            cellLength = 0;
            state = State.CELL_START;
        } else {
            cellLength++;
            if (c == '"' && state != State.PLAIN && settings.quotes()) {
                state = State.QUOTED;
            } else if (state != State.CELL_START || !Character.isWhitespace(c)) {
                state = State.PLAIN;
            }
        }
    }

    @Override
    public void close() {
        // The text belongs to the caller.
    }
}
