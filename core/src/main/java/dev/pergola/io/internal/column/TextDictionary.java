package dev.pergola.io.internal.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** Numbers distinct texts in order of appearance. Unlike a map it makes no object for each, as a column may have millions. */
final class TextDictionary {
    final List<String> texts = new ArrayList<>();

    // Random, so that texts which collide are hard to choose. The codes do not depend on it.
    private final long multiplier = ThreadLocalRandom.current().nextLong() | 1;
    // Open addressing: a slot is 0 if it is free, or else holds a hash above a code plus one.
    private long[] slots = new long[2];

    int codeOf(String text) {
        int hash = hash(text);
        int mask = slots.length - 1;
        int at = hash & mask;
        for (; slots[at] != 0; at = (at + 1) & mask) {
            int code = (int) slots[at] - 1;
            if (hashIn(slots[at]) == hash && texts.get(code).equals(text)) {
                return code;
            }
        }
        texts.add(text);
        slots[at] = (long) hash << Integer.SIZE | texts.size();
        if (texts.size() > slots.length / 2) {
            grow();
        }
        return texts.size() - 1;
    }

    private int hash(String text) {
        long hash = text.length();
        for (int i = 0; i < text.length(); i++) {
            hash = (hash + text.charAt(i)) * multiplier;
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

    /** Returns the code of each cell. */
    int[] codesOf(RawColumn cells) {
        int[] byStoredCode = new int[cells.codeCount()];
        Arrays.fill(byStoredCode, -1);
        int[] result = new int[cells.size()];
        CellCursor cell = cells.cursor();
        for (int row = 0; row < result.length; row++) {
            int stored = cell.next().code();
            if (stored >= 0 && byStoredCode[stored] < 0) {
                byStoredCode[stored] = codeOf(cell.text().toString());
            }
            result[row] =
                    stored >= 0 ? byStoredCode[stored] : codeOf(cell.text().toString());
        }
        return result;
    }
}
