package dev.pergola.java2d.internal;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Writes PNG straight from an image's integers, in a fraction of the time that ImageIO takes. */
public final class PngEncoder {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final byte BITS_PER_CHANNEL = 8;
    private static final byte RGB = 2;
    private static final byte RGBA = 6;
    private static final byte PER_METRE = 1;
    private static final double METRES_PER_INCH = 0.0254;

    /** The highest level at which zlib skips over long runs, of which charts mostly consist. */
    private static final int LEVEL = 3;

    private static final int CHUNK_BYTES = 1 << 16;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream(CHUNK_BYTES);
    private final byte[] compressed = new byte[CHUNK_BYTES];
    private int compressedLength;

    private PngEncoder() {}

    /** Encodes an image of type {@code INT_RGB} or {@code INT_ARGB}, with alternative text unless that is empty. */
    public static byte[] encode(BufferedImage image, double dpi, String description) {
        boolean alpha = image.getColorModel().hasAlpha();
        int density = (int) Math.round(dpi / METRES_PER_INCH);
        PngEncoder png = new PngEncoder();
        png.out.writeBytes(SIGNATURE);
        png.chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(image.getWidth())
                        .putInt(image.getHeight())
                        .put(BITS_PER_CHANNEL)
                        .put(alpha ? RGBA : RGB)
                        .array());
        png.chunk(
                "pHYs",
                ByteBuffer.allocate(9)
                        .putInt(density)
                        .putInt(density)
                        .put(PER_METRE)
                        .array());
        if (!description.isEmpty()) {
            // After the keyword: not compressed, in no stated language, and with no translated keyword.
            png.chunk("iTXt", ("Description\0\0\0\0\0" + description).getBytes(StandardCharsets.UTF_8));
        }
        png.pixels(PixelGrid.pixelsOf(image), image.getWidth(), alpha ? 4 : 3);
        png.chunk("IEND", new byte[0]);
        return png.out.toByteArray();
    }

    private void pixels(int[] pixels, int width, int channels) {
        // Rows are left unfiltered (their first byte is 0): flat colour packs best as it is. The last byte is spare.
        ByteBuffer row = ByteBuffer.allocate(1 + width * channels + 1);
        Deflater deflater = new Deflater(LEVEL);
        try {
            for (int start = 0; start < pixels.length; start += width) {
                for (int x = 0; x < width; x++) {
                    // Without an alpha channel, the next pixel overwrites the fourth byte.
                    row.putInt(1 + x * channels, Integer.rotateLeft(pixels[start + x], Byte.SIZE));
                }
                deflater.setInput(row.array(), 0, row.capacity() - 1);
                while (!deflater.needsInput()) {
                    drain(deflater);
                }
            }
            deflater.finish();
            while (!deflater.finished()) {
                drain(deflater);
            }
            chunk("IDAT", Arrays.copyOf(compressed, compressedLength));
        } finally {
            deflater.end();
        }
    }

    private void drain(Deflater deflater) {
        if (compressedLength == compressed.length) {
            chunk("IDAT", compressed);
            compressedLength = 0;
        }
        compressedLength += deflater.deflate(compressed, compressedLength, compressed.length - compressedLength);
    }

    private void chunk(String type, byte[] content) {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 checksum = new CRC32();
        checksum.update(name);
        checksum.update(content);
        writeInt(content.length);
        out.writeBytes(name);
        out.writeBytes(content);
        writeInt((int) checksum.getValue());
    }

    private void writeInt(int value) {
        out.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
    }
}
