package dev.pergola.java2d.internal;

import dev.pergola.scene.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;

/** A bit for each of 8 by 8 places in a pixel, in columns, which take one line at a time from the top one down. */
final class Samples {
    static final int PER_PIXEL = 8;

    /** Each byte of a word is one pixel. */
    private static final int PIXELS_PER_WORD = Long.BYTES;

    private final int width;
    private final int height;
    private final int wordsPerColumn;
    private final long[] bits;
    private final BufferedImage image;
    private final int[] pixels;

    // By column of pixels: the words that the present line has touched, and a stretch of pixels that are opaque.
    private final int[] firstWord;
    private final int[] lastWord;
    private final int[] opaqueFrom;
    private final int[] opaqueTo;

    Samples(PixelGrid grid) {
        width = grid.width();
        height = grid.height();
        wordsPerColumn = (height + PIXELS_PER_WORD - 1) / PIXELS_PER_WORD;
        bits = new long[width * PER_PIXEL * wordsPerColumn];
        image = grid.newLayer();
        pixels = PixelGrid.pixelsOf(image);
        firstWord = new int[width];
        lastWord = new int[width];
        opaqueFrom = new int[width];
        opaqueTo = new int[width];
        Arrays.fill(firstWord, wordsPerColumn);
    }

    BufferedImage image() {
        return image;
    }

    /** Returns whether all within reach of the box between two points is known to lie under earlier lines. */
    boolean areHidden(double x1, double y1, double x2, double y2, double reach) {
        int top = Math.max(0, (int) ((y1 < y2 ? y1 : y2) - reach) / PER_PIXEL);
        int bottom = Math.min(height - 1, (int) ((y1 < y2 ? y2 : y1) + reach) / PER_PIXEL);
        int right = Math.min(width - 1, (int) ((x1 < x2 ? x2 : x1) + reach) / PER_PIXEL);
        for (int x = Math.max(0, (int) ((x1 < x2 ? x1 : x2) - reach) / PER_PIXEL); x <= right; x++) {
            if (top < opaqueFrom[x] || bottom >= opaqueTo[x]) {
                return false;
            }
        }
        return true;
    }

    /** Sets the samples of a column from one height to another. */
    void cover(int column, double top, double bottom) {
        int from = Math.max(0, (int) Math.ceil(top));
        int to = Math.min(height * PER_PIXEL, (int) Math.ceil(bottom));
        if (from >= to) {
            return;
        }
        int first = from >> 6;
        int last = (to - 1) >> 6;
        int x = column / PER_PIXEL;
        firstWord[x] = Math.min(firstWord[x], first);
        lastWord[x] = Math.max(lastWord[x], last);
        int start = column * wordsPerColumn;
        long mask = -1L << from;
        for (int word = start + first; word < start + last; word++) {
            bits[word] |= mask;
            mask = -1L;
        }
        bits[start + last] |= mask & (-1L >>> -to);
    }

    /** Turns the samples into paint beneath that of the lines so far, and clears them. */
    void paintBeneath(Color color) {
        int[] inks = new int[256];
        for (int level = 0; level < inks.length; level++) {
            inks[level] = PixelGrid.premultiplied(color, level / 255.0);
        }
        float strength = (float) color.opacity() / (PER_PIXEL * PER_PIXEL);
        for (int x = 0; x < width; x++) {
            for (int word = firstWord[x]; word <= lastWord[x]; word++) {
                long counts = take(x, word);
                int y = word * PIXELS_PER_WORD;
                if (y >= opaqueFrom[x] && y + PIXELS_PER_WORD <= opaqueTo[x]) {
                    continue;
                }
                for (; counts != 0; y++, counts >>>= Byte.SIZE) {
                    int through = 255 - (pixels[y * width + x] >>> 24);
                    pixels[y * width + x] += inks[(int) (through * strength * ((int) counts & 0xff) + 0.5f)];
                }
            }
            if (firstWord[x] <= lastWord[x]) {
                findOpaque(x, (firstWord[x] + lastWord[x] + 1) * PIXELS_PER_WORD / 2);
            }
            firstWord[x] = wordsPerColumn;
            lastWord[x] = 0;
        }
    }

    /** Returns, in a byte for each of eight pixels, how many of its samples were set. */
    private long take(int x, int word) {
        long counts = 0;
        for (int column = x * PER_PIXEL; column < (x + 1) * PER_PIXEL; column++) {
            long set = bits[column * wordsPerColumn + word];
            bits[column * wordsPerColumn + word] = 0;
            long pairs = set - ((set >>> 1) & 0x5555555555555555L);
            long nibbles = (pairs & 0x3333333333333333L) + ((pairs >>> 2) & 0x3333333333333333L);
            counts += (nibbles + (nibbles >>> 4)) & 0x0f0f0f0f0f0f0f0fL;
        }
        return counts;
    }

    /** Keeps the opaque stretch round a height, if it is the longest yet. */
    private void findOpaque(int x, int y) {
        boolean known = y >= opaqueFrom[x] && y < opaqueTo[x];
        int from = known ? opaqueFrom[x] : Math.min(y, height);
        int to = known ? opaqueTo[x] : from;
        while (from > 0 && pixels[(from - 1) * width + x] >>> 24 == 255) {
            from--;
        }
        while (to < height && pixels[to * width + x] >>> 24 == 255) {
            to++;
        }
        if (to - from > opaqueTo[x] - opaqueFrom[x]) {
            opaqueFrom[x] = from;
            opaqueTo[x] = to;
        }
    }
}
