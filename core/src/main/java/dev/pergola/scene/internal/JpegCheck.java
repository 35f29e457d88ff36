package dev.pergola.scene.internal;

import static dev.pergola.scene.internal.PictureHeader.broken;

import java.nio.ByteBuffer;

/** Checks the segments of a JPEG from its start to its end. The format has no checksums for the pixels in them. */
public final class JpegCheck {
    private static final int FIRST_FRAME = 0xc0;
    private static final int PROGRESSIVE_FRAME = 0xc2;
    private static final int HUFFMAN_TABLES = 0xc4;
    private static final int LAST_FRAME = 0xcf;
    private static final int END = 0xd9;
    private static final int SCAN = 0xda;
    private static final int QUANTISATION_TABLES = 0xdb;
    private static final int EXIF = 0xe1;
    private static final int EXIF_NAME = 0x45786966;

    /** A decoder passes over the whole picture for each scan, of which encoders write about ten. */
    private static final int MOST_SCANS = 100;

    private JpegCheck() {}

    /** Returns whether the bytes start as a JPEG does. */
    public static boolean recognises(byte[] bytes) {
        return bytes.length > 2 && bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xd8 && bytes[2] == (byte) 0xff;
    }

    /** Returns the header, or throws an {@link IllegalArgumentException} that says what is wrong. */
    public static PictureHeader check(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes).position(2);
        PictureHeader frame = null;
        int orientation = 1;
        int scans = 0;
        boolean hasTables = false;
        for (int marker = nextMarker(file); marker != END; marker = nextMarker(file)) {
            int length = file.remaining() < 2 ? -1 : file.getChar() - 2;
            if (length < 0 || length > file.remaining()) {
                throw broken("it ends too soon");
            }
            ByteBuffer segment = file.slice(file.position(), length);
            file.position(file.position() + length);
            if (marker >= FIRST_FRAME && marker <= LAST_FRAME && marker != HUFFMAN_TABLES) {
                if (frame != null) {
                    throw broken("it has two headers");
                }
                frame = frame(marker, segment);
            } else if (marker == EXIF && length > 14 && segment.getInt(0) == EXIF_NAME) {
                orientation = PictureHeader.orientationIn(segment.slice(6, length - 6));
            } else if (marker == SCAN && (frame == null || !hasTables || ++scans > MOST_SCANS)) {
                throw broken("its parts are out of order, or too many");
            }
            hasTables |= marker == QUANTISATION_TABLES;
        }
        if (frame == null || scans == 0) {
            throw broken("it has no pixels");
        }
        return new PictureHeader(frame.mediaType(), frame.width(), frame.height(), orientation);
    }

    /** Passes over packed pixels, with the stuffed bytes and restart marks among them. */
    private static int nextMarker(ByteBuffer file) {
        int before = 0;
        while (file.hasRemaining()) {
            int value = Byte.toUnsignedInt(file.get());
            if (before == 0xff && value > 1 && value != 0xff && (value < 0xd0 || value > 0xd7)) {
                return value;
            }
            before = value;
        }
        throw broken("it ends too soon");
    }

    private static PictureHeader frame(int marker, ByteBuffer segment) {
        if (segment.capacity() < 6) {
            throw broken("its header is cut short");
        }
        int components = segment.get(5);
        if (marker > PROGRESSIVE_FRAME || segment.get(0) != 8 || (components != 1 && components != 3)) {
            throw new IllegalArgumentException("The picture is a CMYK, 12-bit, lossless or arithmetic JPEG, which "
                    + "Java cannot draw; save it as an ordinary RGB JPEG or as a PNG");
        }
        return new PictureHeader("image/jpeg", segment.getChar(3), segment.getChar(1), 1);
    }
}
