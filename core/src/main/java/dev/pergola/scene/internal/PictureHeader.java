package dev.pergola.scene.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** What a picture file says of itself. The width and height are as stored, before any turning. */
public record PictureHeader(String mediaType, long width, long height, int orientation) {
    private static final int ORIENTATION_TAG = 0x0112;
    private static final long MOST_PIXELS = 25_000_000;
    private static final long LONGEST_SIDE = 65_500;

    /** Refuses a picture that is empty, or too large to decode. */
    public PictureHeader {
        if (width == 0 || height == 0) {
            throw broken("it has no pixels");
        }
        if (Math.max(width, height) > LONGEST_SIDE || width * height > MOST_PIXELS) {
            throw new IllegalArgumentException("The picture of " + width + " x " + height
                    + " pixels is over the limit of " + MOST_PIXELS + " pixels, or " + LONGEST_SIDE
                    + " a side; scale it down first");
        }
    }

    /** A camera stores a photograph as the sensor lay, and notes which way was up. A garbled note counts as none. */
    static int orientationIn(ByteBuffer tiff) {
        if (tiff.capacity() < 8) {
            return 1;
        }
        tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int directory = tiff.getInt(4);
        int entries = directory < 0 || directory > tiff.capacity() - 2 ? 0 : tiff.getChar(directory);
        for (int i = 0, at = directory + 2; i < entries && at + 12 <= tiff.capacity(); i++, at += 12) {
            int value = tiff.getChar(at + 8);
            if (tiff.getChar(at) == ORIENTATION_TAG && value >= 1 && value <= 8) {
                return value;
            }
        }
        return 1;
    }

    static IllegalArgumentException broken(String why) {
        return new IllegalArgumentException("The picture is broken: " + why);
    }
}
