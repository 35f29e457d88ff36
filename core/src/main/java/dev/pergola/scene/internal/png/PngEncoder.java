package dev.pergola.scene.internal.png;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/** Writes PNG straight from an image's integers, in a fraction of the time that ImageIO takes. */
public final class PngEncoder {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final byte BITS_PER_CHANNEL = 8;
    private static final byte RGB = 2;
    private static final byte RGBA = 6;
    private static final byte PER_METRE = 1;
    private static final double METRES_PER_INCH = 0.0254;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private PngEncoder() {}

    /** Encodes ARGB pixels, row by row, with alternative text unless that is empty. */
    public static byte[] encode(int[] pixels, int width, boolean alpha, double dpi, String description) {
        int density = (int) Math.round(dpi / METRES_PER_INCH);
        PngEncoder png = new PngEncoder();
        png.out.writeBytes(SIGNATURE);
        png.chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(pixels.length / width)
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
        png.chunk("IDAT", PngCompressor.pack(pixels, width, alpha ? 4 : 3));
        png.chunk("IEND", new byte[0]);
        return png.out.toByteArray();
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
