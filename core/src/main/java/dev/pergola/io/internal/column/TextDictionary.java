package dev.pergola.io.internal.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Numbers a column's distinct texts in order of appearance. It makes one string for each of them, not for each cell. */
final class TextDictionary {
    final List<String> texts = new ArrayList<>();
    final int[] codes;

    // Open addressing: each slot holds a code plus one, or 0 if it is free.
    private int[] slots = new int[16];
    private int[] hashes = new int[8];

    TextDictionary(RawColumn cells) {
        codes = new int[cells.size()];
        RawColumn.Cursor cursor = cells.cursor();
        for (int row = 0; row < codes.length; row++) {
            codes[row] = codeOf(cursor.next());
        }
    }

    private int codeOf(RawColumn.Cursor cell) {
        int hash = cell.hash();
        int mask = slots.length - 1;
        int slot = hash & mask;
        for (; slots[slot] != 0; slot = (slot + 1) & mask) {
            int code = slots[slot] - 1;
            if (hashes[code] == hash && holds(cell, texts.get(code))) {
                return code;
            }
        }
        int code = texts.size();
        texts.add(cell.toString());
        hashes[code] = hash;
        slots[slot] = code + 1;
        if (texts.size() == hashes.length) {
            grow();
        }
        return code;
    }

    private static boolean holds(RawColumn.Cursor cell, String text) {
        boolean same = cell.length() == text.length();
        for (int i = 0; same && i < text.length(); i++) {
            same = cell.charAt(i) == text.charAt(i);
        }
        return same;
    }

    private void grow() {
        hashes = Arrays.copyOf(hashes, 2 * hashes.length);
        slots = new int[2 * slots.length];
        int mask = slots.length - 1;
        for (int code = 0; code < texts.size(); code++) {
            int slot = hashes[code] & mask;
            while (slots[slot] != 0) {
                slot = (slot + 1) & mask;
            }
            slots[slot] = code + 1;
        }
    }
}
