package dev.pergola.scene.internal.png;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Random;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;

class PngCompressorTest {
    @Test
    void zlibUnpacksExactlyThePixelsOfAnyMixOfRunsRepeatsAndNoise() throws Exception {
        Random random = new Random(1);
        int[] widths = {1, 2, 3, 86, 87, 88, 300, 8191, 8192, 10_922, 10_923};
        for (int trial = 0; trial < 110; trial++) {
            int width = widths[trial % widths.length];
            int channels = 3 + random.nextInt(2);
            int[] pixels = new int[width * (1 + random.nextInt(Math.min(400, 100_000 / width)))];
            int longest = 1 << random.nextInt(11);
            for (int i = 0; i < pixels.length; ) {
                int back = new int[] {0, 1, width, random.nextInt(40_000)}[random.nextInt(4)];
                for (int end = Math.min(pixels.length, i + 1 + random.nextInt(longest)); i < end; i++) {
                    pixels[i] = back == 0 || back > i ? random.nextInt() : pixels[i - back];
                }
            }
            ByteArrayOutputStream expected = new ByteArrayOutputStream();
            for (int i = 0; i < pixels.length; i++) {
                if (i % width == 0) {
                    expected.write(0);
                }
                expected.write(
                        ByteBuffer.allocate(4)
                                .putInt(Integer.rotateLeft(pixels[i], 8))
                                .array(),
                        0,
                        channels);
            }
            assertArrayEquals(
                    expected.toByteArray(),
                    unpack(PngCompressor.pack(pixels, width, channels), false),
                    "trial " + trial);
        }
    }

    @Test
    void countsThatWouldGiveOverlongCodesAreFlattened() throws Exception {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        ByteArrayOutputStream expected = new ByteArrayOutputStream();
        DeflateWriter writer = new DeflateWriter(packed);
        // Fibonacci counts make the deepest tree.
        for (int value = 1, count = 2, before = 1; value <= 19; value++, count += before, before = count - before) {
            for (int i = 0; i < count; i++) {
                writer.literal(value);
                expected.write(value);
            }
        }
        writer.finish();
        assertArrayEquals(expected.toByteArray(), unpack(packed.toByteArray(), true));
    }

    private static byte[] unpack(byte[] packed, boolean bare) throws IOException {
        return new InflaterInputStream(new ByteArrayInputStream(packed), new Inflater(bare)).readAllBytes();
    }
}
