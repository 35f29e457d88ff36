package dev.pergola.java2d.internal;

import dev.pergola.scene.MarkersNode;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Stamps a node's markers from the top one down. Each pixel keeps how much shows through it, and closes when next to
 * nothing does. Only open pixels are stamped, so the work is bounded by the pixels, however many markers there are.
 */
final class MarkerLayer {
    /** A pixel that lets less through than this would round to the same colour under any further marker. */
    private static final float INVISIBLE = 1f / 512;

    /** Vector output pays for each marker in bytes, so it leaves out those that would change a colour by under 2%. */
    private static final float NEGLIGIBLE = 1f / 64;

    private static final double MOST_PIXELS_TO_TEST = 8e6;

    private final MarkersNode node;
    private final PixelGrid grid;
    private final Sprites sprites;
    private final float opaque;

    // The arrays have a closed rim of twice a sprite's reach, so that no stamp needs clipping.
    private final int rim;
    private final int stride;
    private final int wordsPerRow;
    private final float[] covered;
    private final float[] coveredByPen;
    private final long[] open;

    /** The pixels at which a marker's centre can lie without any of it showing. */
    private final long[] buried;

    private MarkerLayer(MarkersNode node, PixelGrid grid, float leastShowing) {
        this.node = node;
        this.grid = grid;
        sprites = Sprites.of(node, grid.scale());
        opaque = 1 - leastShowing;
        rim = 2 * sprites.reach;
        stride = grid.width() + 2 * rim;
        wordsPerRow = stride / Long.SIZE + 2;
        int rows = grid.height() + 2 * rim;
        covered = new float[stride * rows];
        coveredByPen = new float[node.pen().isVisible() ? covered.length : 0];
        open = new long[wordsPerRow * rows];
        buried = new long[open.length];
        BitSet inside = new BitSet();
        inside.set(rim, rim + grid.width());
        long[] openRow = inside.toLongArray();
        for (int y = rim; y < rim + grid.height(); y++) {
            System.arraycopy(openRow, 0, open, y * wordsPerRow, openRow.length);
        }
    }

    /** Returns an image of the markers, which must {@link Sprites#fit}. */
    static BufferedImage paint(MarkersNode node, PixelGrid grid) {
        MarkerLayer layer = new MarkerLayer(node, grid, INVISIBLE);
        layer.stampAll();
        return layer.toImage();
    }

    /** Returns the indices of the markers that show in an area, at the detail of vector output. */
    static BitSet showing(MarkersNode node, Rectangle2D area) {
        double affordable = Math.sqrt(MOST_PIXELS_TO_TEST / Math.max(1, area.getWidth() * area.getHeight()));
        double scale = Math.min(Painting.VECTOR_SCALE, Math.min(affordable, Sprites.largestScale(node)));
        return PixelGrid.over(area, AffineTransform.getScaleInstance(scale, scale))
                .map(grid -> new MarkerLayer(node, grid, NEGLIGIBLE).stampAll())
                .orElseGet(BitSet::new);
    }

    private BitSet stampAll() {
        BitSet showing = new BitSet(node.count());
        int reach = sprites.reach;
        double right = grid.width() + rim;
        double bottom = grid.height() + rim;
        for (int i = node.count() - 1; i >= 0; i--) {
            // With the rim, this is where the top left pixel of the sprite goes.
            double x = grid.x(node.x(i)) + reach;
            double y = grid.y(node.y(i)) + reach;
            if (x >= 0 && x < right && y >= 0 && y < bottom) {
                int fineX = (int) (x * Sprites.PHASES);
                int fineY = (int) (y * Sprites.PHASES);
                int left = fineX / Sprites.PHASES;
                int top = fineY / Sprites.PHASES;
                if ((buried[top * wordsPerRow + left / Long.SIZE] & (1L << left)) == 0
                        && stamp(left, top, fineY % Sprites.PHASES * Sprites.PHASES + fineX % Sprites.PHASES)) {
                    showing.set(i);
                }
            }
        }
        return showing;
    }

    /** Puts one sprite under those stamped so far, and returns whether any of it shows. */
    private boolean stamp(int left, int top, int phase) {
        int side = sprites.side;
        long exposed = 0;
        long stamped = 0;
        for (int row = 0; row < side; row++) {
            int word = (top + row) * wordsPerRow + left / Long.SIZE;
            // The second word is shifted in two steps, as a shift by 64 would be one by 0.
            long window = (open[word] >>> left) | (open[word + 1] << 1 << ~left);
            exposed |= window & sprites.footprint[row];
            long columns = window & sprites.inked[phase * side + row];
            if (columns != 0) {
                stamped |= columns;
                stampRow(left, top + row, columns, (phase * side + row) * side);
            }
        }
        if (exposed == 0) {
            buried[top * wordsPerRow + left / Long.SIZE] |= 1L << left;
        }
        return stamped != 0;
    }

    private void stampRow(int left, int y, long columns, int spriteRow) {
        for (long rest = columns; rest != 0; rest &= rest - 1) {
            int column = Long.numberOfTrailingZeros(rest);
            int x = left + column;
            int pixel = y * stride + x;
            float through = 1 - covered[pixel];
            if (coveredByPen.length > 0) {
                coveredByPen[pixel] += through * sprites.penOpacity[spriteRow + column];
            }
            covered[pixel] += through * sprites.opacity[spriteRow + column];
            if (covered[pixel] > opaque) {
                open[y * wordsPerRow + x / Long.SIZE] &= ~(1L << x);
            }
        }
    }

    private BufferedImage toImage() {
        int[] fills = new int[256];
        int[] pens = new int[256];
        Arrays.setAll(fills, level -> PixelGrid.premultiplied(node.fill(), level / 255.0));
        Arrays.setAll(pens, level -> PixelGrid.premultiplied(node.pen().color(), level / 255.0));
        BufferedImage image = grid.newLayer();
        int[] pixels = PixelGrid.pixelsOf(image);
        for (int y = 0; y < grid.height(); y++) {
            int from = (y + rim) * stride + rim;
            for (int x = 0; x < grid.width(); x++) {
                if (covered[from + x] > 0) {
                    int level = (int) (covered[from + x] * 255 + 0.5f);
                    int pen =
                            coveredByPen.length == 0 ? 0 : Math.min(level, (int) (coveredByPen[from + x] * 255 + 0.5f));
                    pixels[y * grid.width() + x] = fills[level - pen] + pens[pen];
                }
            }
        }
        return image;
    }
}
