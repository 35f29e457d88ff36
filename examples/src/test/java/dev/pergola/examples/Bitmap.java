package dev.pergola.examples;

import java.awt.image.BufferedImage;
import java.util.stream.IntStream;

/** The pixels of an image, row by row, and whether another image looks the same. */
final class Bitmap {
    /** How far a channel may be off inside a fill, where the eye compares colours. */
    private static final int FILL_TOLERANCE = 3;
    /** The same where a palette may have made one fill of close shades. A new gridline is further off. */
    private static final int SHADE_TOLERANCE = 16;
    /** The same on an edge, which palettes round and font rasterisers move by a fraction of a pixel. */
    private static final int EDGE_TOLERANCE = 32;
    /** Neighbours in a gradient are no further apart than this. */
    private static final int GRADIENT_STEP = 2;

    private final int width;
    private final int[] pixels;

    Bitmap(BufferedImage image) {
        width = image.getWidth();
        pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    }

    /** Returns the greatest difference in any channel. */
    static int distance(int a, int b) {
        if (a == b) {
            return 0;
        }
        int most = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            most = Math.max(most, Math.abs(((a >>> shift) & 255) - ((b >>> shift) & 255)));
        }
        return most;
    }

    int width() {
        return width;
    }

    int height() {
        return pixels.length / width;
    }

    int size() {
        return pixels.length;
    }

    int argb(int index) {
        return pixels[index];
    }

    /** Returns whether a pixel is inside a fill, plain or graded, and not on an edge. */
    boolean isFill(int index) {
        int x = index % width;
        int y = index / width;
        for (int row = Math.max(0, y - 1); row <= Math.min(height() - 1, y + 1); row++) {
            for (int column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++) {
                if (distance(pixels[row * width + column], pixels[index]) > GRADIENT_STEP) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Compares this image, as it was drawn, with one that may have been reduced to a palette. */
    boolean looksLike(Bitmap stored) {
        return width == stored.width
                && size() == stored.size()
                && IntStream.range(0, size()).allMatch(i -> isNear(stored, i));
    }

    private boolean isNear(Bitmap stored, int index) {
        int distance = distance(pixels[index], stored.pixels[index]);
        return distance <= FILL_TOLERANCE
                || (!isFill(index) && distance <= (stored.isFill(index) ? SHADE_TOLERANCE : EDGE_TOLERANCE));
    }
}
