package dev.pergola.java2d.internal.paint;

import dev.pergola.java2d.internal.image.PixelGrid;
import dev.pergola.scene.Fill;
import dev.pergola.scene.internal.HatchLines;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.TexturePaint;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;

/** Hatches as textures of pixels. */
public final class Hatches {
    private Hatches() {}

    /** Returns the ink on its ground as a texture whose square is whole device pixels, so that it shows no seams. */
    public static TexturePaint texture(Fill.Hatched fill, double scale) {
        BufferedImage tile = tile(fill, scale);
        return new TexturePaint(tile, new Rectangle2D.Double(0, 0, tile.getWidth() / scale, tile.getWidth() / scale));
    }

    /** Returns that square in premultiplied pixels. */
    public static BufferedImage tile(Fill.Hatched fill, double scale) {
        int side = (int) Math.max(2, Math.min(512, Math.round(HatchLines.PERIOD * scale)));
        BufferedImage tile = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB_PRE);
        Arrays.fill(
                PixelGrid.pixelsOf(tile),
                PixelGrid.premultiplied(fill.ground(), fill.ground().opacity()));
        Graphics2D graphics = tile.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale((double) side / HatchLines.PERIOD, (double) side / HatchLines.PERIOD);
        graphics.setColor(Shapes.color(fill.ink()));
        graphics.setStroke(Shapes.stroke(HatchLines.pen(fill)));
        graphics.draw(Shapes.path(HatchLines.over(fill.hatch(), HatchLines.TILE)));
        graphics.dispose();
        return tile;
    }
}
