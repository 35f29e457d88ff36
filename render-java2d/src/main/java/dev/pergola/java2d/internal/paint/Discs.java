package dev.pergola.java2d.internal.paint;

import dev.pergola.scene.Marker;
import dev.pergola.scene.MarkersNode;

/** Paints circles by each pixel's distance from the centre, for bubbles of more sizes than sprites would pay for. */
final class Discs {
    private final Film film;
    private final float radius;
    private final float halfPen;
    private final float reach;
    private final long fill;
    private final long pen;
    private final float fillOpacity;
    private final float penOpacity;

    Discs(Film film, MarkersNode node) {
        this.film = film;
        radius = (float) (node.radius() * film.grid.scale());
        halfPen = node.pen().isVisible() ? (float) (node.pen().width() / 2 * film.grid.scale()) : 0;
        reach = radius + halfPen + 0.5f;
        fill = Film.ink(node.fill());
        pen = Film.ink(node.pen().color());
        fillOpacity = (float) (node.fill().opacity() * Math.min(1, 2 * radius));
        penOpacity = (float) node.pen().color().opacity();
    }

    static boolean suit(MarkersNode node) {
        return node.marker() == Marker.CIRCLE && node.pen().dashes().isEmpty();
    }

    /** Puts a circle, centred in the grid's pixels, under those painted so far, and returns whether any of it shows. */
    boolean paint(double centerX, double centerY) {
        // Pixels have their middles at whole coordinates here.
        float x = (float) centerX + film.rim - 0.5f;
        float y = (float) centerY + film.rim - 0.5f;
        int left = Math.max(film.rim, (int) Math.ceil(x - reach));
        int right = Math.min(film.rim + film.grid.width() - 1, (int) (x + reach));
        int bottom = Math.min(film.rim + film.grid.height() - 1, (int) (y + reach));
        boolean shows = false;
        for (int row = Math.max(film.rim, (int) Math.ceil(y - reach)); row <= bottom; row++) {
            for (int from = left; from <= right; from += Long.SIZE) {
                long open = film.openFrom(from, row) & (-1L >>> Math.max(0, Long.SIZE - 1 - (right - from)));
                for (; open != 0; open &= open - 1) {
                    int column = from + Long.numberOfTrailingZeros(open);
                    float squared = (column - x) * (column - x) + (row - y) * (row - y);
                    if (squared < reach * reach) {
                        paintPixel(column, row, radius + 0.5f - (float) Math.sqrt(squared));
                        shows = true;
                    }
                }
            }
        }
        return shows;
    }

    private void paintPixel(int x, int y, float depth) {
        float edge = share(depth + halfPen) - share(depth - halfPen);
        if (edge > 0) {
            film.paint(x, y, pen, edge * penOpacity);
        }
        film.paint(x, y, fill, share(depth) * fillOpacity);
    }

    private static float share(float depth) {
        return depth <= 0 ? 0 : depth >= 1 ? 1 : depth;
    }
}
