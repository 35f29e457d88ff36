package dev.pergola.java2d.internal.paint;

import dev.pergola.java2d.internal.image.PixelGrid;
import dev.pergola.scene.Color;
import java.awt.image.BufferedImage;
import java.util.BitSet;

/**
 * A buffer for front-to-back alpha compositing: the top mark is painted first, and each later one goes under it. A
 * pixel is open until it is nearly opaque, and is skipped from then on, so hidden marks cost almost nothing.
 */
final class FrontToBackBuffer {
    /** The precision of coverage. With 8 bits of colour a channel takes 21 bits, so all three fit in one long. */
    private static final int COVER_BITS = 13;

    private static final int CHANNEL_BITS = COVER_BITS + Byte.SIZE;
    private static final int WHOLE = 1 << COVER_BITS;

    /** The width of a border of closed pixels, which saves clipping sprites. Coordinates include it. */
    final int margin;

    final PixelGrid grid;
    private final int stride;
    private final int wordsPerRow;
    private final int opaque;
    private final short[] covered;
    private final long[] colors;
    private final long[] open;

    /**
     * Creates a transparent buffer.
     *
     * @param leastShowing the share that must show through a pixel for it to stay open
     *
     */
    FrontToBackBuffer(PixelGrid grid, int margin, double leastShowing) {
        this.grid = grid;
        this.margin = margin;
        opaque = (int) (WHOLE * (1 - leastShowing));
        stride = grid.width() + 2 * margin;
        wordsPerRow = stride / Long.SIZE + 2;
        int rows = grid.height() + 2 * margin;
        covered = new short[stride * rows];
        colors = new long[covered.length];
        open = new long[wordsPerRow * rows];
        BitSet inside = new BitSet();
        inside.set(margin, margin + grid.width());
        long[] openRow = inside.toLongArray();
        for (int y = margin; y < margin + grid.height(); y++) {
            System.arraycopy(openRow, 0, open, y * wordsPerRow, openRow.length);
        }
    }

    /** Returns a colour, without its opacity, in the form that {@link #paint} takes. */
    static long ink(Color color) {
        long argb = color.argb();
        return (((argb >> 16) & 0xff) << (2 * CHANNEL_BITS)) | (((argb >> 8) & 0xff) << CHANNEL_BITS) | (argb & 0xff);
    }

    /** Returns an array with a bit for each pixel, in the word at {@link #word}. */
    long[] newBits() {
        return new long[open.length];
    }

    int word(int x, int y) {
        return y * wordsPerRow + (x >> 6);
    }

    /** Returns a bit for each of the 64 pixels from one on, set if it is open. */
    long openFrom(int x, int y) {
        int word = word(x, y);
        // The second word is shifted in two steps, as a shift by 64 would be one by 0.
        return (open[word] >>> x) | (open[word + 1] << 1 << ~x);
    }

    /** Blends a colour from {@link #ink} under what the pixel already has. */
    void paint(int x, int y, long ink, float opacity) {
        int pixel = y * stride + x;
        int weight = (int) ((WHOLE - covered[pixel]) * opacity + 0.5f);
        int sum = covered[pixel] + weight;
        covered[pixel] = (short) sum;
        colors[pixel] += weight * ink;
        if (sum > opaque) {
            open[word(x, y)] &= ~(1L << x);
        }
    }

    BufferedImage toImage() {
        BufferedImage image = grid.newLayer();
        int[] pixels = PixelGrid.pixelsOf(image);
        int width = grid.width();
        for (int y = 0; y < grid.height(); y++) {
            int from = (y + margin) * stride + margin;
            for (int x = 0; x < width; x++) {
                int cover = covered[from + x];
                if (cover > 0) {
                    long color = colors[from + x];
                    pixels[y * width + x] = (level(cover * 255L) << 24)
                            | (level(color >> (2 * CHANNEL_BITS)) << 16)
                            | (level(color >> CHANNEL_BITS) << 8)
                            | level(color);
                }
            }
        }
        return image;
    }

    private static int level(long sum) {
        return (((int) sum & ((1 << CHANNEL_BITS) - 1)) + WHOLE / 2) >> COVER_BITS;
    }
}
