package dev.pergola.io.internal.column;

import dev.pergola.io.internal.cell.CellParser;
import dev.pergola.io.internal.cell.IsoDay;
import dev.pergola.io.internal.cell.PlainDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Goes through the cells of a {@link RawColumn}, and makes their text only when asked. */
final class CellCursor {
    private static final int FORM_MASK = (1 << CellEncoding.FORM_BITS) - 1;

    private final List<Chunk> chunks;
    private final List<String> codedTexts;
    private final SpeltText spelt = new SpeltText();
    private int nextChunk;
    private byte[] bytes = new byte[0];
    private int used;
    private int end;
    private int form;
    private long packed;

    CellCursor(List<Chunk> chunks, List<String> codedTexts) {
        this.chunks = chunks;
        this.codedTexts = codedTexts;
    }

    /** Moves to the next cell. */
    CellCursor next() {
        while (end >= used) {
            Chunk chunk = chunks.get(nextChunk++);
            bytes = chunk.bytes;
            used = chunk.used;
            end = 0;
        }
        long word = (long) CellEncoding.WORDS.get(bytes, end);
        form = (int) word & FORM_MASK;
        switch (form) {
            case CellEncoding.CODED -> take((char) word, Short.BYTES);
            case CellEncoding.SHORT_DECIMAL, CellEncoding.DAY ->
                take(word << Integer.SIZE >> Integer.SIZE, Integer.BYTES);
            case CellEncoding.LONG_DECIMAL -> take(word, Long.BYTES);
            default -> end = spelt.readAt(end);
        }
        return this;
    }

    private void take(long word, int length) {
        packed = word >> CellEncoding.FORM_BITS;
        end += length;
    }

    /** Returns the cell's dictionary code, or -1 if it has none. Cells with the same code have the same text. */
    int code() {
        return form == CellEncoding.CODED ? (int) packed : -1;
    }

    /** Returns the value of a packed cell; NaN if it is not packed, or the parser needs its text. */
    double parsePacked(CellParser parser) {
        return switch (form) {
            case CellEncoding.SHORT_DECIMAL, CellEncoding.LONG_DECIMAL -> parser.parsePlain(packed);
            case CellEncoding.DAY -> parser.parseIsoDay(packed);
            default -> Double.NaN;
        };
    }

    /** Returns the cell's text, which holds until the cursor moves. */
    CharSequence text() {
        return switch (form) {
            case CellEncoding.SHORT_DECIMAL, CellEncoding.LONG_DECIMAL -> PlainDecimal.text(packed);
            case CellEncoding.DAY -> IsoDay.text(packed);
            case CellEncoding.CODED -> codedTexts.get(code());
            default -> spelt;
        };
    }

    private final class SpeltText implements CharSequence {
        private int start;
        private int length;
        private boolean wide;

        /** Takes the cell whose header is at a position, and returns the position after the cell. */
        int readAt(int position) {
            int at = position;
            long header = bytes[at] & 0x7F;
            for (int shift = 7; bytes[at++] < 0; shift += 7) {
                header |= (bytes[at] & 0x7FL) << shift;
            }
            header >>>= CellEncoding.FORM_BITS;
            wide = (header & 1) != 0;
            length = (int) (header >>> 1);
            start = at;
            return at + (wide ? 2 * length : length);
        }

        @Override
        public int length() {
            return length;
        }

        @Override
        public char charAt(int index) {
            if (wide) {
                return (char) (bytes[start + 2 * index] << 8 | (bytes[start + 2 * index + 1] & 0xFF));
            }
            return (char) (bytes[start + index] & 0xFF);
        }

        @Override
        public String subSequence(int from, int to) {
            return wide
                    ? new StringBuilder(to - from).append(this, from, to).toString()
                    : new String(bytes, start + from, to - from, StandardCharsets.ISO_8859_1);
        }

        @Override
        public String toString() {
            return subSequence(0, length);
        }
    }
}
