package dev.pergola.scene.internal;

import static dev.pergola.scene.internal.PictureHeader.broken;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Checks a whole PNG, its checksums and packed rows included, in a fixed amount of memory. */
public final class PngCheck {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};

    /** A chunk's length, type and checksum. */
    private static final int FRAME = 12;

    private static final int HEADER_LENGTH = 13;
    private static final int INDEXED = 3;
    private static final int LAST_FILTER = 4;

    /** The first column and row, and the steps between them, of each pass. */
    private static final int[][] WHOLE = {{0, 0, 1, 1}};

    private static final int[][] INTERLACED = {
        {0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}
    };

    private final ByteBuffer file;
    private final Inflater inflater = new Inflater();
    private int next = SIGNATURE.length;
    private String type = "";
    private int start;
    private int length;
    private int orientation = 1;

    private PngCheck(byte[] bytes) {
        file = ByteBuffer.wrap(bytes);
    }

    /** Returns whether the bytes start as a PNG does. */
    public static boolean recognises(byte[] bytes) {
        return Arrays.equals(SIGNATURE, Arrays.copyOf(bytes, SIGNATURE.length));
    }

    /** Returns the header, or throws an {@link IllegalArgumentException} that says what is wrong. */
    public static PictureHeader check(byte[] bytes) {
        PngCheck check = new PngCheck(bytes);
        try {
            return check.whole();
        } catch (DataFormatException e) {
            throw new IllegalArgumentException("The picture is broken: its pixels cannot be unpacked", e);
        } finally {
            check.inflater.end();
        }
    }

    private PictureHeader whole() throws DataFormatException {
        if (!nextChunk().equals("IHDR") || length != HEADER_LENGTH) {
            throw broken("it has no header");
        }
        PictureHeader header = new PictureHeader(
                "image/png",
                Integer.toUnsignedLong(file.getInt(start)),
                Integer.toUnsignedLong(file.getInt(start + 4)),
                1);
        int colorType = file.get(start + 9);
        int bits = bitsPerPixel(colorType, file.get(start + 8));
        int interlacing = file.get(start + 12);
        if (bits == 0 || file.getShort(start + 10) != 0 || (interlacing & ~1) != 0) {
            throw broken("its header names no kind of PNG");
        }
        boolean hasColors = colorType != INDEXED;
        while (!nextChunk().equals("IDAT")) {
            hasColors |= type.equals("PLTE") && length > 0;
        }
        if (!hasColors) {
            throw broken("it has no palette");
        }
        inflater.setInput(file.array(), start, length);
        for (int[] pass : interlacing == 1 ? INTERLACED : WHOLE) {
            long columns = (header.width() - pass[0] + pass[2] - 1) / pass[2];
            byte[] row = new byte[1 + (int) ((columns * bits + 7) / 8)];
            for (int y = pass[1]; columns > 0 && y < header.height(); y += pass[3]) {
                unpack(row);
            }
        }
        while (!type.equals("IEND")) {
            nextChunk();
        }
        return new PictureHeader(header.mediaType(), header.width(), header.height(), orientation);
    }

    private void unpack(byte[] row) throws DataFormatException {
        for (int done = 0; done < row.length; ) {
            int count = inflater.inflate(row, done, row.length - done);
            if (count == 0) {
                if (inflater.finished()
                        || !inflater.needsInput()
                        || !nextChunk().equals("IDAT")) {
                    throw broken("it has fewer pixels than its header says");
                }
                inflater.setInput(file.array(), start, length);
            }
            done += count;
        }
        if (Byte.toUnsignedInt(row[0]) > LAST_FILTER) {
            throw broken("a row of its pixels is garbled");
        }
    }

    private String nextChunk() {
        int room = file.capacity() - next - FRAME;
        length = room < 0 ? -1 : file.getInt(next);
        if (length < 0 || length > room) {
            throw broken("it ends too soon");
        }
        type = new String(file.array(), next + 4, 4, StandardCharsets.US_ASCII);
        start = next + 8;
        CRC32 checksum = new CRC32();
        checksum.update(file.array(), next + 4, length + 4);
        if ((int) checksum.getValue() != file.getInt(start + length)) {
            throw broken("the checksum of its part at byte " + next + " is wrong");
        }
        if (type.equals("eXIf")) {
            orientation = PictureHeader.orientationIn(file.slice(start, length));
        }
        next += FRAME + length;
        return type;
    }

    /** Returns 0 for a pair that the format does not have. */
    private static int bitsPerPixel(int colorType, int depth) {
        boolean wholeBytes = depth == 8 || depth == 16;
        boolean packed = depth == 1 || depth == 2 || depth == 4;
        return switch (colorType) {
            case 0 -> wholeBytes || packed ? depth : 0;
            case 2 -> wholeBytes ? 3 * depth : 0;
            case INDEXED -> depth == 8 || packed ? depth : 0;
            case 4 -> wholeBytes ? 2 * depth : 0;
            case 6 -> wholeBytes ? 4 * depth : 0;
            default -> 0;
        };
    }
}
