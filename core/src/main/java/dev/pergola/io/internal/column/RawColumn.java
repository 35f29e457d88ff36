package dev.pergola.io.internal.column;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * A column's text, kept until its type is known at about one byte for each character and no object for each cell.
 * Each cell is a variable-length header (length, and whether characters take two bytes) and then its characters.
 */
public final class RawColumn {
    private static final int FIRST_CHUNK = 64;
    // Small enough that no collector treats a chunk as a huge object.
    private static final int LARGEST_CHUNK = 1 << 16;
    private static final int LONGEST_HEADER = 5;
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final List<Chunk> chunks = new ArrayList<>();
    private Chunk last = new Chunk(0);
    private int size;

    int size() {
        return size;
    }

    /** Returns whether every cell is empty. */
    public boolean isBlank() {
        // An empty cell takes one byte, and any other more.
        return chunks.stream().mapToLong(chunk -> chunk.used).sum() == size;
    }

    public void add(String cell) {
        int length = cell.length();
        byte[] bytes = roomFor(length);
        int at = writeHeader(length << 1);
        int allBits = 0;
        for (int i = 0; i < length; i++) {
            char c = cell.charAt(i);
            allBits |= c;
            bytes[at + i] = (byte) c;
        }
        if (allBits > 0xFF) {
            writeWide(cell);
        } else {
            last.used = at + length;
        }
        size++;
    }

    /** Adds a cell that is known to have no character above U+00FF, in one copy. */
    @SuppressWarnings("deprecation") // It keeps the low byte of each character, which is all of it here.
    public void addLatin1(String cell) {
        byte[] bytes = roomFor(cell.length());
        int at = writeHeader(cell.length() << 1);
        cell.getBytes(0, cell.length(), bytes, at);
        last.used = at + cell.length();
        size++;
    }

    private void writeWide(String cell) {
        byte[] bytes = roomFor(2 * cell.length());
        int at = writeHeader(cell.length() << 1 | 1);
        for (int i = 0; i < cell.length(); i++) {
            bytes[at++] = (byte) (cell.charAt(i) >> 8);
            bytes[at++] = (byte) cell.charAt(i);
        }
        last.used = at;
    }

    private byte[] roomFor(int length) {
        // The spare word lets a cursor read eight bytes from anywhere in a cell.
        int needed = LONGEST_HEADER + length + Long.BYTES;
        if (last.bytes.length - last.used < needed) {
            int usual = Math.max(FIRST_CHUNK, 2 * Math.min(last.bytes.length, LARGEST_CHUNK / 2));
            last = new Chunk(Math.max(needed, usual));
            chunks.add(last);
        }
        return last.bytes;
    }

    private int writeHeader(int header) {
        int at = last.used;
        int rest = header;
        for (; rest >= 0x80; rest >>>= 7) {
            last.bytes[at++] = (byte) (rest | 0x80);
        }
        last.bytes[at] = (byte) rest;
        return at + 1;
    }

    /** Returns a cursor that stands before the first cell. */
    Cursor cursor() {
        return new Cursor(chunks);
    }

    private static final class Chunk {
        final byte[] bytes;
        int used;

        Chunk(int capacity) {
            bytes = new byte[capacity];
        }
    }

    /** The text of one cell after another. */
    static final class Cursor implements CharSequence {
        private final List<Chunk> chunks;
        private int nextChunk;
        private byte[] bytes = new byte[0];
        private int used;
        private int start;
        private int end;
        private int length;
        private boolean wide;

        private Cursor(List<Chunk> chunks) {
            this.chunks = chunks;
        }

        /** Moves to the next cell. */
        Cursor next() {
            while (end >= used) {
                Chunk chunk = chunks.get(nextChunk++);
                bytes = chunk.bytes;
                used = chunk.used;
                end = 0;
            }
            int at = end;
            int header = bytes[at] & 0x7F;
            for (int shift = 7; bytes[at++] < 0; shift += 7) {
                header |= (bytes[at] & 0x7F) << shift;
            }
            wide = (header & 1) != 0;
            length = header >>> 1;
            start = at;
            end = at + (wide ? 2 * length : length);
            return this;
        }

        /** Returns a hash of the cell's bytes, which it takes eight at a time. */
        int hash() {
            long hash = length;
            int at = start;
            for (; end - at >= Long.BYTES; at += Long.BYTES) {
                hash = mix(hash, (long) WORDS.get(bytes, at));
            }
            return (int) mix(mix(hash, (long) WORDS.get(bytes, at) & ((1L << (Byte.SIZE * (end - at))) - 1)), 0);
        }

        private static long mix(long hash, long word) {
            long mixed = (hash ^ word) * 0x9E3779B97F4A7C15L;
            return mixed ^ (mixed >>> 32);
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
            return new StringBuilder(to - from).append(this, from, to).toString();
        }

        @Override
        public String toString() {
            return subSequence(0, length);
        }
    }
}
