package dev.pergola.java2d.internal.paint;

import dev.pergola.java2d.internal.image.PixelGrid;
import dev.pergola.scene.Fill;
import dev.pergola.scene.Hatch;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.TexturePaint;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;

/** The geometry of hatches, as lines to be stroked. Every hatch repeats from the scene's origin. */
public final class Hatches {
    /** The side of the square that repeats. */
    public static final int PERIOD = 6;

    public static final Rectangle2D TILE = new Rectangle2D.Double(0, 0, PERIOD, PERIOD);

    private static final float DOT = 0.125f;

    private Hatches() {}

    /** Dots are the round ends of very short dashes, so that a row of them is one line. */
    public static BasicStroke stroke(Hatch hatch) {
        return hatch == Hatch.DOTS
                ? new BasicStroke(
                        1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 10, new float[] {DOT, PERIOD - DOT}, 0)
                : new BasicStroke(hatch == Hatch.CROSSED ? 0.8f : 1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
    }

    /** Returns lines that cover an area, and reach past it. */
    public static Path2D lines(Hatch hatch, Rectangle2D area) {
        double left = (Math.floor(area.getX() / PERIOD) - 1) * PERIOD;
        double top = (Math.floor(area.getY() / PERIOD) - 1) * PERIOD;
        double width = Math.ceil((area.getMaxX() - left) / PERIOD + 1) * PERIOD;
        double height = Math.ceil((area.getMaxY() - top) / PERIOD + 1) * PERIOD;
        Path2D path = new Path2D.Double();
        if (hatch == Hatch.RISING || hatch == Hatch.CROSSED) {
            repeat(path, left, top, -height, height, PERIOD, 0, width + height);
        }
        if (hatch == Hatch.FALLING || hatch == Hatch.CROSSED) {
            repeat(path, left - height, top, height, height, PERIOD, 0, width + height);
        }
        if (hatch == Hatch.HORIZONTAL || hatch == Hatch.GRID) {
            repeat(path, left, top + 2.5, width, 0, 0, PERIOD, height);
        }
        if (hatch == Hatch.VERTICAL || hatch == Hatch.GRID) {
            repeat(path, left + 2.5, top, 0, height, PERIOD, 0, width);
        }
        if (hatch == Hatch.DOTS) {
            repeat(path, left + 1.5, top + 1.5, width, 0, 0, PERIOD, height);
            repeat(path, left + 4.5, top + 4.5, width, 0, 0, PERIOD, height);
        }
        return path;
    }

    /** Returns the ink on its ground as a texture whose square is whole device pixels, so that it shows no seams. */
    public static TexturePaint texture(Fill.Hatched fill, double scale) {
        BufferedImage tile = tile(fill, scale);
        return new TexturePaint(tile, new Rectangle2D.Double(0, 0, tile.getWidth() / scale, tile.getWidth() / scale));
    }

    /** Returns that square in premultiplied pixels. */
    public static BufferedImage tile(Fill.Hatched fill, double scale) {
        int side = (int) Math.max(2, Math.min(512, Math.round(PERIOD * scale)));
        BufferedImage tile = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB_PRE);
        Arrays.fill(
                PixelGrid.pixelsOf(tile),
                PixelGrid.premultiplied(fill.ground(), fill.ground().opacity()));
        Graphics2D graphics = tile.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale((double) side / PERIOD, (double) side / PERIOD);
        graphics.setColor(Shapes.color(fill.ink()));
        graphics.setStroke(stroke(fill.hatch()));
        graphics.draw(lines(fill.hatch(), TILE));
        graphics.dispose();
        return tile;
    }

    private static void repeat(
            Path2D path, double x, double y, double dx, double dy, int right, int down, double span) {
        for (int i = 0; i * PERIOD < span; i++) {
            path.moveTo(x + i * right, y + i * down);
            path.lineTo(x + i * right + dx, y + i * down + dy);
        }
    }
}
