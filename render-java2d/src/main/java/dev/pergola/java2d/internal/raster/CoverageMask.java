package dev.pergola.java2d.internal.raster;

import dev.pergola.java2d.internal.image.PixelGrid;
import java.awt.image.BufferedImage;
import java.util.Arrays;

/**
 * A 1-bit mask with 8x8 supersampling, stored by column. Shapes are drawn front to back: each sets its samples, and
 * {@link #paintBeneath} turns the count in each pixel into anti-aliased paint under the earlier shapes.
 */
final class CoverageMask {
    static final int PER_PIXEL = 8;

    private static final int IN_PIXEL = PER_PIXEL * PER_PIXEL;

    /** Each byte of a word is one pixel. */
    private static final int PIXELS_PER_WORD = Long.BYTES;

    private final PixelGrid grid;
    private final int width;
    private final int height;
    private final int wordsPerColumn;
    private final long[] bits;
    private final BufferedImage image;
    private final int[] pixels;

    // By column of pixels: the words that the present shape has touched, and a stretch of pixels that are opaque.
    private final int[] firstWord;
    private final int[] lastWord;
    private final int[] opaqueFrom;
    private final int[] opaqueTo;

    /** Uses {@code bits} as storage. It must hold at least {@link #words} zeros, and painting zeroes it again. */
    CoverageMask(PixelGrid grid, long[] bits) {
        this.grid = grid;
        width = grid.width();
        height = grid.height();
        wordsPerColumn = words(grid) / columns();
        this.bits = bits;
        image = grid.newLayer();
        pixels = PixelGrid.pixelsOf(image);
        firstWord = new int[width];
        lastWord = new int[width];
        opaqueFrom = new int[width];
        opaqueTo = new int[width];
        Arrays.fill(firstWord, wordsPerColumn);
    }

    static int words(PixelGrid grid) {
        return grid.width() * PER_PIXEL * ((grid.height() + PIXELS_PER_WORD - 1) / PIXELS_PER_WORD);
    }

    /** Returns the ceiling, clamped from 0 to a limit. {@code Math.ceil} is slow until the JIT compiles it. */
    static int next(double place, int limit) {
        if (place <= 0 || place >= limit) {
            return place <= 0 ? 0 : limit;
        }
        int whole = (int) place;
        return whole < place ? whole + 1 : whole;
    }

    int columns() {
        return width * PER_PIXEL;
    }

    BufferedImage image() {
        return image;
    }

    /** Returns whether the box between two points, grown by {@code reach}, is known to be hidden by earlier shapes. */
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
        int from = next(top, height * PER_PIXEL);
        int to = next(bottom, height * PER_PIXEL);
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

    /**
     * Turns the samples into paint beneath that of the shapes so far, and clears them.
     *
     * @param tile a square of premultiplied pixels that repeats from the scene's origin
     */
    void paintBeneath(int[] tile, int side) {
        int tileLeft = Math.floorMod(-Math.round(grid.x(0)), side);
        int tileTop = Math.floorMod(-Math.round(grid.y(0)), side);
        for (int x = 0; x < width; x++) {

            if (firstWord[x] <= lastWord[x]) {
                paintColumn(x, tile, side, (x + tileLeft) % side, tileTop);
                findOpaque(x, (firstWord[x] + lastWord[x] + 1) * PIXELS_PER_WORD / 2);
                firstWord[x] = wordsPerColumn;
                lastWord[x] = 0;
            }
        }
    }

    private void paintColumn(int x, int[] tile, int side, int tileX, int tileTop) {
        for (int word = firstWord[x]; word <= lastWord[x]; word++) {
            long counts = take(x, word);
            int y = word * PIXELS_PER_WORD;
            if (y >= opaqueFrom[x] && y + PIXELS_PER_WORD <= opaqueTo[x]) {
                continue;
            }
            for (; counts != 0; y++, counts >>>= Byte.SIZE) {
                int count = (int) counts & 0xff;
                if (count > 0) {
                    int through = 255 - (pixels[y * width + x] >>> 24);
                    int ink = tile[side == 1 ? 0 : (y + tileTop) % side * side + tileX];
                    pixels[y * width + x] += dimmed(ink, (through * count + IN_PIXEL / 2) / IN_PIXEL);
                }
            }
        }
    }

    /** Returns each channel times {@code level} / 255, rounded, working on two at once. */
    private static int dimmed(int pixel, int level) {
        int even = (pixel & 0xff00ff) * level + 0x800080;
        int odd = ((pixel >>> 8) & 0xff00ff) * level + 0x800080;
        return (((even + ((even >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff)
                | ((odd + ((odd >>> 8) & 0xff00ff)) & 0xff00ff00);
    }

    /** Counts and clears the samples of eight pixels by a parallel bit count, and returns a byte for each pixel. */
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

    /** Records the run of opaque pixels through row y, if it is the longest found in the column. */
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
