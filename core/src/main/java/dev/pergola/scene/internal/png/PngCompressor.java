package dev.pergola.scene.internal.png;

import dev.pergola.internal.Deadline;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.Adler32;

/**
 * Compresses a PNG's pixels with LZ77 on whole pixels. In a chart most pixels repeat the one to the left or above, so
 * this finds matches several times faster than zlib's search through bytes. Rows use no PNG filter, since flat colour
 * compresses best without one.
 */
final class PngCompressor {
    private static final byte[] ZLIB_HEADER = {0x78, 0x01};
    private static final int HASH_BITS = 13;

    /** A repeat of this many pixels is taken without looking for a longer one. */
    private static final int LONG_ENOUGH = 32;

    private final int[] pixels;
    private final int width;
    private final int channels;
    private final DeflateWriter deflate;

    /** By the hash of one pixel, and of three in a row: where they were last seen. */
    private final int[] lastSingle = new int[1 << HASH_BITS];

    private final int[] lastTriple = new int[1 << HASH_BITS];

    /** The bytes of the latest row, after its filter byte, for the checksum. */
    private final byte[] row;

    private int bestLength;
    private int bestDistance;

    private PngCompressor(int[] pixels, int width, int channels, DeflateWriter deflate) {
        this.pixels = pixels;
        this.width = width;
        this.channels = channels;
        this.deflate = deflate;
        row = new byte[1 + width * channels];
    }

    /** Returns the zlib stream of ARGB pixels, written with three channels or four. */
    static byte[] pack(int[] pixels, int width, int channels) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(1 << 16);
        out.writeBytes(ZLIB_HEADER);
        PngCompressor rows = new PngCompressor(pixels, width, channels, new DeflateWriter(out));
        Adler32 checksum = new Adler32();
        for (int start = 0; start < pixels.length; start += width) {
            Deadline.beforePass(pixels.length);
            rows.updateRow(start);
            checksum.update(rows.row, 0, rows.row.length);
            rows.writeRow(start);
        }
        rows.deflate.finish();
        out.writeBytes(ByteBuffer.allocate(Integer.BYTES)
                .putInt((int) checksum.getValue())
                .array());
        return out.toByteArray();
    }

    /** Changes only the bytes that differ from the row above. */
    private void updateRow(int start) {
        for (int x = 0; x < width; x++) {
            x += start == 0 ? 0 : alike(start + x, start + x - width, width - x);
            if (x < width) {
                int pixel = pixels[start + x];
                int at = 1 + x * channels;
                row[at] = (byte) (pixel >> 16);
                row[at + 1] = (byte) (pixel >> 8);
                row[at + 2] = (byte) pixel;
                if (channels == 4) {
                    row[at + 3] = (byte) (pixel >> 24);
                }
            }
        }
    }

    private void writeRow(int start) {
        deflate.literal(0);
        for (int x = 0; x < width; x += Math.max(1, bestLength)) {
            findRepeat(start + x, x);
            if (bestLength > 0) {
                deflate.repeat(bestLength * channels, bestDistance);
            } else {
                for (int i = 1; i <= channels; i++) {
                    deflate.literal(row[x * channels + i] & 0xff);
                }
            }
        }
    }

    /** Nearer sources come first, as they take fewer bits. */
    private void findRepeat(int at, int x) {
        bestLength = 0;
        consider(at, x, at - 1);
        if (bestLength < LONG_ENOUGH) {
            int single = hash(pixels[at]);
            consider(at, x, lastSingle[single]);
            lastSingle[single] = at;
            if (x + 2 < width) {
                int triple = hash((pixels[at] * 8191 + pixels[at + 1]) * 8191 + pixels[at + 2]);
                consider(at, x, lastTriple[triple]);
                lastTriple[triple] = at;
            }
            consider(at, x, at - width);
        }
    }

    private void consider(int at, int x, int source) {
        if (source < 0 || source >= at || pixels[source] != pixels[at] || at - source > DeflateWriter.WINDOW) {
            return;
        }
        // A filter byte stands before each row, so a repeat cannot run past the end of one.
        int distance = (at - source) * channels + at / width - source / width;
        int length = distance > DeflateWriter.WINDOW ? 0 : alike(at, source, width - Math.max(x, source % width));
        if (length > bestLength) {
            bestLength = length;
            bestDistance = distance;
        }
    }

    /** Returns the length of the match between two positions, up to {@code most} pixels. */
    private int alike(int first, int second, int most) {
        if (pixels[first] != pixels[second]) {
            return 0;
        }
        int differs = Arrays.mismatch(pixels, first, first + most, pixels, second, second + most);
        return differs < 0 ? most : differs;
    }

    private static int hash(int value) {
        return (value * 0x9e3779b1) >>> (Integer.SIZE - HASH_BITS);
    }
}
