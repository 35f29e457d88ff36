package dev.pergola.io.internal.csv;

import dev.pergola.io.internal.Budget;
import dev.pergola.io.internal.ImportLog;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;

/** The part of a text that is being cut into rows. Characters are never overwritten, so rows can point into them. */
final class TextWindow {
    private static final int BLOCK = 1 << 14;

    private final Reader rest;
    private final ImportLog log;
    private long charsBefore;
    private boolean ended;

    char[] chars;

    /** Where the record that is being read starts. */
    int start;

    /** Where the characters read so far end. */
    int limit;

    TextWindow(String first, Reader rest, ImportLog log) {
        this.chars = first.toCharArray();
        this.limit = chars.length;
        this.rest = rest;
        this.log = log;
    }

    /** Makes a stretch of characters the whole text. */
    void show(char[] text, int from, int to) {
        chars = text;
        start = from;
        limit = to;
        ended = true;
    }

    /** Returns the character so many places after the start, reading on if need be; -1 past the end of the text. */
    int at(int offset) throws IOException {
        return offset < limit - start || readTo(offset) ? chars[start + offset] : -1;
    }

    private boolean readTo(int offset) throws IOException {
        while (offset >= limit - start && !ended) {
            log.checkInterrupt();
            if (limit == chars.length) {
                int kept = limit - start;
                int length = kept + Math.max(BLOCK, kept / 2);
                // The old window is held until the new one is filled.
                log.budget.require(Budget.array((long) Character.BYTES * length) + Character.BYTES * (long) kept);
                chars = Arrays.copyOfRange(chars, start, start + length);
                charsBefore += start;
                start = 0;
                limit = kept;
            }
            int count = rest.read(chars, limit, chars.length - limit);
            ended = count < 0;
            limit += Math.max(count, 0);
        }
        return offset < limit - start;
    }

    /** Returns how many characters of the text come before the start. */
    long position() {
        return charsBefore + start;
    }

    /** Returns the first characters after the start, which have been read. */
    String text(int length) {
        return String.valueOf(chars, start, length);
    }

    /** Moves the start past a record of some length and its line end. */
    void pass(int length) throws IOException {
        int end = at(length);
        int passed = length + (end < 0 ? 0 : end == '\r' && at(length + 1) == '\n' ? 2 : 1);
        start += passed;
    }
}
