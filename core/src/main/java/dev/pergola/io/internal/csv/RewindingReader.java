package dev.pergola.io.internal.csv;

import java.io.IOException;
import java.io.Reader;

/** Passes text on, and can go back to any place in the block that it read last. */
final class RewindingReader extends Reader {
    private static final int BLOCK = 1 << 13;

    private final Reader text;
    private final char[] block = new char[BLOCK];
    private long blockStart;
    private int filled;
    private int at;

    RewindingReader(Reader text) {
        this.text = text;
    }

    /** Goes back to a position in the text that has been read, and returns whether it was still in reach. */
    boolean rewindTo(long position) {
        if (position < blockStart) {
            return false;
        }
        at = (int) (position - blockStart);
        return true;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (at == filled) {
            int count = text.read(block, 0, BLOCK);
            if (count <= 0) {
                return count;
            }
            blockStart += filled;
            filled = count;
            at = 0;
        }
        int count = Math.min(length, filled - at);
        System.arraycopy(block, at, target, offset, count);
        at += count;
        return count;
    }

    @Override
    public void close() {
        // The text belongs to the caller.
    }
}
