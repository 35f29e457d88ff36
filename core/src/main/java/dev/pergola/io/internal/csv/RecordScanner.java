package dev.pergola.io.internal.csv;

import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Limits;
import java.io.IOException;
import java.util.BitSet;

/**
 * A state machine that follows quotes to find a record's end, and rejects an oversized record before buffering it all.
 */
final class RecordScanner {
    /** What came of measuring a record. */
    enum Outcome {
        /** No cell is quoted. */
        PLAIN,
        QUOTED,
        TEXT_AFTER_QUOTE,
        UNCLOSED,
        UNCLOSED_AT_LIMIT;

        boolean isFault() {
            return this != PLAIN && this != QUOTED;
        }
    }

    private enum State {
        CELL_START,
        PLAIN,
        QUOTED,
        AFTER_QUOTE,
        /** Stray separators follow a closing quote, so the line must end. */
        AFTER_STRAY
    }

    // Padding and doubled quotes are no part of a cell, whose own length is checked once it is cut out.
    private static final int SLACK = 1 << 14;

    private final TextWindow in;
    private final Dialect dialect;
    private final Limits limits;
    private final ImportLog log;

    /** The characters of the record without its line end, or those up to the fault. */
    int length;

    /** The line breaks among them. */
    int breaks;

    /** The places of the backslashes that escape a quote or a backslash. */
    final BitSet escapes = new BitSet();

    /** The places of the tabs that stand for spaces between cells. */
    final BitSet tabs = new BitSet();

    RecordScanner(TextWindow in, Dialect dialect, Limits limits, ImportLog log) {
        this.in = in;
        this.dialect = dialect;
        this.limits = limits;
        this.log = log;
    }

    /** Measures the record at the start of the window, which is on the given line. A quote of -1 is none. */
    Outcome measure(long line, int quote, boolean backslashes) throws IOException {
        char separator = dialect.separator();
        State state = State.CELL_START;
        Outcome outcome = Outcome.PLAIN;
        int cellStart = 0;
        int separators = 0;
        breaks = 0;
        escapes.clear();
        tabs.clear();
        for (int at = 0; ; at++) {
            int c = in.at(at);
            if (state == State.QUOTED) {
                if (c < 0 || at - cellStart > limits.cellLength() + SLACK) {
                    length = at;
                    return c < 0 ? Outcome.UNCLOSED : Outcome.UNCLOSED_AT_LIMIT;
                } else if (c == quote && in.at(at + 1) != quote) {
                    state = State.AFTER_QUOTE;
                } else if (c == quote || (backslashes && c == '\\' && (in.at(at + 1) == quote || in.at(at + 1) == c))) {
                    escapes.set(at++, c != quote);
                    cellStart++;
                } else if (c == '\n' || (c == '\r' && in.at(at + 1) != '\n')) {
                    breaks++;
                }
            } else if (c < 0 || c == '\n' || c == '\r') {
                length = at;
                return outcome;
            } else if (state == State.AFTER_STRAY && c != ' ' && !dialect.isStray((char) c)) {
                length = at;
                return Outcome.TEXT_AFTER_QUOTE;
            } else if (c == separator || (c == '\t' && separator == ' ')) {
                if (c != separator) {
                    tabs.set(at);
                }
                // A run of spaces is one separator.
                separators += separator == ' ' && state == State.CELL_START ? 0 : 1;
                if (separators >= limits.columns()) {
                    throw log.error(line, limits.tooManyColumns());
                }
                state = State.CELL_START;
                cellStart = at;
            } else if (at - cellStart > limits.cellLength() + SLACK) {
                throw log.error(line, limits.cellTooLong());
            } else if (state == State.CELL_START && c == quote) {
                state = State.QUOTED;
                outcome = Outcome.QUOTED;
            } else if (state != State.PLAIN && !Character.isWhitespace(c)) {
                if (state == State.AFTER_QUOTE && !dialect.isStray((char) c)) {
                    length = at;
                    return Outcome.TEXT_AFTER_QUOTE;
                }
                state = state == State.CELL_START ? State.PLAIN : State.AFTER_STRAY;
            }
            if (at >= limits.rowLength()) {
                throw log.error(line, limits.rowTooLong());
            }
        }
    }
}
