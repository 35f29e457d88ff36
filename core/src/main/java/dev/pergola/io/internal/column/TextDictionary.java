package dev.pergola.io.internal.column;

import dev.pergola.io.internal.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Numbers distinct texts in order of appearance. Unlike a map it makes no object for each, as a column may have millions. */
final class TextDictionary {
    final List<String> texts = new ArrayList<>();

    // Random, so that texts which collide are hard to choose. The codes do not depend on it.
    private final long multiplier = ThreadLocalRandom.current().nextLong() | 1;
    // Open addressing: a slot is 0 if it is free, or else holds a hash above a code plus one.
    private long[] slots = new long[2];

    private final @Nullable ColumnLog log;
    private long textBytes;

    TextDictionary() {
        this(null);
    }

    /** Takes the log of a column, whose budget must have room for the dictionary as it grows. */
    TextDictionary(@Nullable ColumnLog log) {
        this.log = log;
    }

    /** Returns the bytes of {@link #texts}. */
    long textBytes() {
        return textBytes;
    }

    long bytes() {
        return textBytes + (long) Long.BYTES * slots.length;
    }

    int codeOf(String text) {
        return codeOf(text.toCharArray(), 0, text.length(), text);
    }

    int codeOf(char[] text, int from, int to) {
        return codeOf(text, from, to, null);
    }

    private int codeOf(char[] text, int from, int to, @Nullable String asString) {
        int hash = hash(text, from, to);
        int mask = slots.length - 1;
        int at = hash & mask;
        for (; slots[at] != 0; at = (at + 1) & mask) {
            int code = (int) slots[at] - 1;
            if (hashIn(slots[at]) == hash && isSame(texts.get(code), text, from, to)) {
                return code;
            }
        }
        int allBits = 0;
        for (int i = from; i < to; i++) {
            allBits |= text[i];
        }
        textBytes += Budget.string(to - from, allBits > 0xFF) + Long.BYTES;
        if (log != null) {
            boolean doubles = texts.size() == slots.length / 2;
            log.require(bytes() + (doubles ? 2L * Long.BYTES * slots.length : 0));
        }
        texts.add(asString != null ? asString : String.valueOf(text, from, to - from));
        slots[at] = (long) hash << Integer.SIZE | texts.size();
        if (texts.size() > slots.length / 2) {
            grow();
        }
        return texts.size() - 1;
    }

    static int firstRow(int[] codes, int code) {
        int row = 0;
        while (codes[row] != code) {
            row++;
        }
        return row;
    }

    private static boolean isSame(String known, char[] text, int from, int to) {
        if (known.length() != to - from) {
            return false;
        }
        int differences = 0;
        for (int i = from; i < to; i++) {
            differences |= known.charAt(i - from) ^ text[i];
        }
        return differences == 0;
    }

    private int hash(char[] text, int from, int to) {
        long hash = (long) to - from;
        int at = from;
        // Hashes four characters at a time, since each multiplication must wait for the one before.
        for (; at + 3 < to; at += 4) {
            long four = text[at] | (long) text[at + 1] << 16 | (long) text[at + 2] << 32 | (long) text[at + 3] << 48;
            hash = Long.rotateLeft((hash + four) * multiplier, Integer.SIZE);
        }
        for (; at < to; at++) {
            hash = (hash + text[at]) * multiplier;
        }
        long mixed = (hash ^ (hash >>> Integer.SIZE)) * 0x9E3779B97F4A7C15L;
        return (int) (mixed >>> Integer.SIZE);
    }

    private static int hashIn(long slot) {
        return (int) (slot >>> Integer.SIZE);
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        int mask = slots.length - 1;
        for (long slot : old) {
            if (slot != 0) {
                int at = hashIn(slot) & mask;
                while (slots[at] != 0) {
                    at = (at + 1) & mask;
                }
                slots[at] = slot;
            }
        }
    }
}
