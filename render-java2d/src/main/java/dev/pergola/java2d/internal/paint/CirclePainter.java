package dev.pergola.java2d.internal.paint;

import dev.pergola.scene.Marker;
import dev.pergola.scene.MarkersNode;

/**
 * Paints anti-aliased circles from each pixel's distance to the centre. Bubbles use this, since drawing {@link Sprites}
 * for each of their many sizes would cost more than it saves.
 */
final class CirclePainter {
    private final FrontToBackBuffer buffer;
    private final float radius;
    private final float halfPen;
    private final float reach;
    private final long fill;
    private final long pen;
    private final float fillOpacity;
    private final float penOpacity;

    CirclePainter(FrontToBackBuffer buffer, MarkersNode node) {
        this.buffer = buffer;
        radius = (float) (node.radius() * buffer.grid.scale());
        halfPen = node.pen().isVisible() ? (float) (node.pen().width() / 2 * buffer.grid.scale()) : 0;
        reach = radius + halfPen + 0.5f;
        fill = FrontToBackBuffer.ink(node.fill());
        pen = FrontToBackBuffer.ink(node.pen().color());
        fillOpacity = (float) (node.fill().opacity() * Math.min(1, 2 * radius));
        penOpacity = (float) node.pen().color().opacity();
    }

    static boolean suit(MarkersNode node) {
        return node.marker() == Marker.CIRCLE && node.pen().dashes().isEmpty();
    }

    /** Puts a circle, centred in the grid's pixels, under those painted so far. */
    void paint(double centerX, double centerY) {
        // Pixels have their middles at whole coordinates here.
        float x = (float) centerX + buffer.margin - 0.5f;
        float y = (float) centerY + buffer.margin - 0.5f;
        int left = Math.max(buffer.margin, (int) Math.ceil(x - reach));
        int right = Math.min(buffer.margin + buffer.grid.width() - 1, (int) (x + reach));
        int bottom = Math.min(buffer.margin + buffer.grid.height() - 1, (int) (y + reach));

        for (int row = Math.max(buffer.margin, (int) Math.ceil(y - reach)); row <= bottom; row++) {
            for (int from = left; from <= right; from += Long.SIZE) {
                long open = buffer.openFrom(from, row) & (-1L >>> Math.max(0, Long.SIZE - 1 - (right - from)));
                for (; open != 0; open &= open - 1) {
                    int column = from + Long.numberOfTrailingZeros(open);
                    float squared = (column - x) * (column - x) + (row - y) * (row - y);
                    if (squared < reach * reach) {
                        paintPixel(column, row, radius + 0.5f - (float) Math.sqrt(squared));
                    }
                }
            }
        }
    }

    private void paintPixel(int x, int y, float depth) {
        float edge = share(depth + halfPen) - share(depth - halfPen);
        if (edge > 0) {
            buffer.paint(x, y, pen, edge * penOpacity);
        }
        buffer.paint(x, y, fill, share(depth) * fillOpacity);
    }

    private static float share(float depth) {
        return depth <= 0 ? 0 : depth >= 1 ? 1 : depth;
    }
}
