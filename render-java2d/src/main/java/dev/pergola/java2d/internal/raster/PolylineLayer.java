package dev.pergola.java2d.internal.raster;

import dev.pergola.internal.Deadline;
import dev.pergola.java2d.internal.image.PixelGrid;
import dev.pergola.java2d.internal.paint.Hatches;
import dev.pergola.scene.Color;
import dev.pergola.scene.Fill;
import dev.pergola.scene.ShapeNode;
import java.awt.image.BufferedImage;
import java.util.List;

/**
 * Rasterises polylines and bands (filled areas) with very many segments. Java2D's scanline renderer sorts all edges on
 * every row, which is slow for a long zigzag. Here each shape sets vertical spans in a {@link CoverageMask}, so
 * overlapping segments cost little and a translucent colour is blended only once.
 */
final class PolylineLayer {
    /** Shorter lines are rules and ticks, which Java2D keeps crisp. */
    private static final int SHORTEST_LINE = 4;
    /** Java2D is the faster at filling a band with fewer edges. */
    private static final int SHORTEST_BAND = 400;

    /** The mask's storage. It is left all zero, so the next layer can reuse it. */
    private long[] bits = new long[0];

    /** Returns the number of segments of a node that a layer can take, or else 0. */
    static int segments(ShapeNode node) {
        Fill paint = node.paint().orElse(null);
        boolean filled = paint != null || node.fill().isVisible();
        if (filled == node.pen().isVisible() || !(paint == null || paint instanceof Fill.Hatched)) {
            return 0;
        }
        PolylineInfo polyline = PolylineInfo.of(node.outline());
        int segments = filled ? polyline.bandSegments() : polyline.lineSegments();
        return segments < (filled ? SHORTEST_BAND : SHORTEST_LINE) ? 0 : segments;
    }

    /** Returns an image of nodes that have {@link #segments}, the last on top. */
    BufferedImage paint(List<ShapeNode> nodes, PixelGrid grid) {
        Deadline.check();

        if (bits.length < CoverageMask.words(grid)) {
            bits = new long[CoverageMask.words(grid)];
        }
        CoverageMask mask = new CoverageMask(grid, bits);
        BandTracer bands = null;
        for (int i = nodes.size() - 1; i >= 0; i--) {
            ShapeNode node = nodes.get(i);
            boolean line = node.pen().isVisible();
            if (line) {
                LineTracer.stroke(node, grid, mask);
            } else {
                bands = bands == null ? new BandTracer(grid, mask) : bands;
                node.outline().trace(bands);
            }
            if (node.paint().orElse(null) instanceof Fill.Hatched hatched) {
                BufferedImage tile = Hatches.tile(hatched, grid.scale());
                mask.paintBeneath(PixelGrid.pixelsOf(tile), tile.getWidth());
            } else {
                Color color = line ? node.pen().color() : node.fill();
                mask.paintBeneath(new int[] {PixelGrid.premultiplied(color, color.opacity())}, 1);
            }
        }
        return mask.image();
    }
}
