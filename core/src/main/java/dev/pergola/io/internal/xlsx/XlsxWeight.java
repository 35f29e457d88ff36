package dev.pergola.io.internal.xlsx;

import dev.pergola.io.internal.Budget;

/** Works out from a workbook's XML how much memory the xlsx library will hold, since that counts none of it. */
final class XlsxWeight {
    static final int BYTES_PER_PART = 700;
    private static final int BYTES_PER_ENTRY = 150;
    private static final int BYTES_PER_CELL = 300;
    // A cell format, a merged range, or a level of nesting.
    private static final int BYTES_PER_ITEM = 56;
    // A text is gathered in a growing buffer, and two rows may be held at once.
    private static final int COPIES_IN_PASSING = 4;

    /** What the library does with the text of an element. */
    private enum Fate {
        UNREAD,
        SHARED,
        KEPT,
        PASSED_ON,
        DROPPED
    }

    final SharedStrings strings = new SharedStrings();

    private long kept;
    private long inline;
    private long row;
    private long largestRow;
    private long depth;
    private long deepest;
    private long cellDepth;
    private Fate fate = Fate.UNREAD;
    private long length;
    private boolean wide;

    /** Returns the bytes that the library holds once the workbook is open. */
    long bookBytes() {
        return kept + BYTES_PER_ITEM * deepest;
    }

    /** Returns the bytes more that it holds while a sheet is read, besides shared strings. */
    long rowBytes() {
        return largestRow;
    }

    /** Returns the bytes of the texts that cells hold themselves, instead of sharing them. */
    long inlineBytes() {
        return inline;
    }

    /** Takes a byte of UTF-8 that is outside a tag, or beyond as much of one as is kept. */
    void text(byte b) {
        length += (b & 0xC0) == 0x80 ? 0 : 1;
        wide |= (b & 0xFF) > 0xC3 || b == '#';
        strings.text(b);
    }

    void tag(XmlTags tag) {
        depth += tag.nesting();
        deepest = Math.max(deepest, depth);
        if (depth < cellDepth) {
            strings.startCell(false);
        }
        if (tag.is("c")) {
            start(tag.isCell("inlineStr") || tag.isCell("str") ? Fate.PASSED_ON : Fate.DROPPED);
            cellDepth = depth;
            strings.startCell(tag.mayShareString());
            row += BYTES_PER_CELL;
        } else if (tag.is("row") || tag.is("si")) {
            start(tag.is("si") ? Fate.SHARED : Fate.UNREAD);
            strings.startCell(false);
            strings.startRow();
            row = 0;
        } else if (tag.is("xf") || tag.is("mergeCell")) {
            kept += BYTES_PER_ITEM;
        } else if (tag.is("sheet")
                || tag.is("Relationship")
                || tag.is("numFmt")
                || (tag.is("f") && tag.raw().contains("ref"))) {
            // Formulas that other cells share are kept to the end of the sheet.
            start(Fate.KEPT);
            kept += BYTES_PER_ENTRY + tag.raw().length();
        }
    }

    void endPart(String part) {
        start(Fate.UNREAD);
        strings.startCell(false);
        strings.endPart(part);
        kept += BYTES_PER_PART;
        depth = 0;
        row = 0;
    }

    /** Counts the text since the last element that matters, and starts that of another. */
    private void start(Fate next) {
        long bytes = Budget.string(length, wide);
        kept += fate == Fate.KEPT ? bytes : 0;
        if (fate == Fate.SHARED) {
            strings.add(bytes + Long.BYTES);
        }
        inline += fate == Fate.PASSED_ON ? bytes : 0;
        row += fate == Fate.UNREAD ? 0 : COPIES_IN_PASSING * length * (wide ? 2 : 1);
        largestRow = Math.max(largestRow, row);
        fate = next;
        length = 0;
        wide = false;
    }
}
