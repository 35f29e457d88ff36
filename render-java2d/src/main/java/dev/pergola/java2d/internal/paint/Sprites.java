package dev.pergola.java2d.internal.paint;

import dev.pergola.internal.Cache;
import dev.pergola.java2d.internal.image.PixelGrid;
import dev.pergola.scene.Color;
import dev.pergola.scene.Marker;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Pen;
import dev.pergola.scene.internal.NodeBounds;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.util.function.BiConsumer;

/** Pre-rendered masks of one marker style, one for each sub-pixel position (phase) of its centre. */
final class Sprites {
    /** The number of sub-pixel positions in each direction. */
    static final int PHASES = 8;

    /** A row of a sprite must fit in the bits of a long. */
    private static final int LONGEST_REACH = Long.SIZE / 2 - 1;

    private static final Cache<Look, Sprites> CACHE = new Cache<>(16);

    /** The pixels from the one that holds the centre to each edge. */
    final int reach;

    final int side;

    /** By phase, row and column: how much the fill hides of what is under it. */
    final float[] fillOpacity;

    /** By phase, row and column: the same for the pen; empty if there is no pen. */
    final float[] penOpacity;

    /** By phase and row: a bit for each column that has any ink. */
    final long[] inked;

    /** By row: a bit for each column that has ink in any phase. */
    final long[] footprint;

    /** The cache key. It has no colours, since sprites hold only opacity. */
    record Look(Marker marker, double radius, double opacity, Pen pen, double scale) {
        static Look of(MarkersNode node, double scale) {
            Pen pen = node.pen();
            return new Look(
                    node.marker(),
                    node.radius(),
                    node.fill().opacity(),
                    pen.isVisible() ? pen.color(Color.BLACK.opacity(pen.color().opacity())) : Pen.NONE,
                    scale);
        }
    }

    private Sprites(MarkersNode node, double scale) {
        reach = reach(node, scale);
        side = 2 * reach + 1;
        boolean hasPen = node.pen().isVisible();
        fillOpacity = draw(node, scale, node.fill().opacity(), Graphics2D::fill);
        penOpacity = hasPen ? draw(node, scale, node.pen().color().opacity(), Graphics2D::draw) : new float[0];
        inked = new long[PHASES * PHASES * side];
        footprint = new long[side];
        for (int i = 0; i < fillOpacity.length; i++) {
            if (fillOpacity[i] > 0 || (hasPen && penOpacity[i] > 0)) {
                inked[i / side] |= 1L << (i % side);
                footprint[i / side % side] |= 1L << (i % side);
            }
        }
    }

    static boolean fit(MarkersNode node, double scale) {
        return reach(node, scale) <= LONGEST_REACH;
    }

    static Sprites of(Look look, MarkersNode node) {
        return CACHE.get(look, key -> new Sprites(node, look.scale));
    }

    static int reach(MarkersNode node, double scale) {
        return (int) Math.ceil(NodeBounds.reach(node) * scale);
    }

    private float[] draw(MarkersNode node, double scale, double strength, BiConsumer<Graphics2D, Shape> paint) {
        BufferedImage sheet = new BufferedImage(side, PHASES * PHASES * side, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = sheet.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setColor(java.awt.Color.WHITE);
        graphics.setStroke(Shapes.stroke(node.pen()));
        graphics.scale(scale, scale);
        for (int phase = 0; phase < PHASES * PHASES; phase++) {
            int down = phase / PHASES;
            double x = reach + (phase % PHASES + 0.5) / PHASES;
            double y = phase * side + reach + (down + 0.5) / PHASES;
            paint.accept(graphics, Shapes.marker(node, x / scale, y / scale));
        }
        graphics.dispose();
        int[] pixels = PixelGrid.pixelsOf(sheet);
        float[] opacities = new float[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            opacities[i] = (float) (strength * (pixels[i] & 0xff) / 255);
        }
        return opacities;
    }
}
