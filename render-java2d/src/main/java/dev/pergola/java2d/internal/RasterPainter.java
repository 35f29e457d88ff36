package dev.pergola.java2d.internal;

import dev.pergola.scene.Color;
import dev.pergola.scene.Fill;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.TextNode;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Paints on pixels: the same picture as plain drawing, with short cuts for many markers and dense lines. */
final class RasterPainter extends ScenePainter {
    /** A layer costs about as much for this many of its pixels as Java2D does for one marker or segment. */
    private static final int PIXELS_PER_ITEM = 1000;

    private static final int FEWEST_ITEMS = 200;

    private final AffineTransform toDevice;
    private final Map<Fill.Hatched, Paint> textures = new HashMap<>();

    RasterPainter(Graphics2D graphics, Fonts fonts) {
        super(graphics, fonts);
        toDevice = graphics.getTransform();
    }

    @Override
    void background(Rectangle2D page, Color color) {
        graphics().setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        super.background(page, color);
        graphics().setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }

    /** Java2D does not smooth the edge of a clip, so the hatch is a texture. */
    @Override
    void hatch(Shape shape, Fill.Hatched fill) {
        graphics().setPaint(textures.computeIfAbsent(fill, key -> Hatches.texture(key, Painting.scale(graphics()))));
        graphics().fill(shape);
    }

    @Override
    void grid(Fill.Pixels fill) {
        image(Bitmaps.image(fill.bitmap()), fill.area(), false);
    }

    @Override
    void markers(MarkersNode node) {
        if (!node.fill().isVisible() && !node.pen().isVisible()) {
            return;
        }
        Optional<PixelGrid> grid = node.count() < FEWEST_ITEMS
                ? Optional.empty()
                : gridFor(node.count(), visible()).filter(area -> Sprites.fit(node, area));
        if (grid.isPresent()) {
            show(MarkerLayer.paint(node, grid.get()), grid.get());
        } else {
            eachMarker(node);
        }
    }

    @Override
    void stroke(Shape shape, Pen pen) {
        int segments = pen.isVisible() && pen.dashes().isEmpty() ? LineLayer.straightSegments(shape) : 0;
        Optional<PixelGrid> grid = segments < FEWEST_ITEMS ? Optional.empty() : gridFor(segments, inked(shape, pen));
        if (grid.isPresent()) {
            show(LineLayer.paint(shape, pen, grid.get()), grid.get());
        } else {
            super.stroke(shape, pen);
        }
    }

    /** Puts the baseline of level and upright text between two rows or columns of pixels, to keep it sharp. */
    @Override
    Point origin(TextNode node) {
        Point origin = node.origin();
        if (!PixelGrid.suits(toDevice) || node.angle() % 90 != 0) {
            return origin;
        }
        return node.angle() % 180 == 0
                ? new Point(origin.x(), snap(origin.y(), toDevice.getScaleY(), toDevice.getTranslateY()))
                : new Point(snap(origin.x(), toDevice.getScaleX(), toDevice.getTranslateX()), origin.y());
    }

    /** Java2D would move each glyph to a whole pixel, which spaces small text unevenly. */
    @Override
    void letters(TextNode node, TextLine line, Point origin) {
        graphics().fill(line.outline(origin.x(), origin.y(), node.font().size()));
    }

    private static double snap(double coordinate, double scale, double shift) {
        return (Math.round(coordinate * scale + shift) - shift) / scale;
    }

    private Rectangle2D inked(Shape shape, Pen pen) {
        Rectangle2D box = shape.getBounds2D();
        Rect grown = new Rect(box.getX(), box.getY(), box.getWidth(), box.getHeight()).grow(pen.width());
        return visible().createIntersection(Shapes.rectangle(grown));
    }

    private Optional<PixelGrid> gridFor(int items, Rectangle2D area) {
        return PixelGrid.over(area, graphics().getTransform()).filter(grid -> grid.pixels() / PIXELS_PER_ITEM <= items);
    }

    private void show(BufferedImage layer, PixelGrid grid) {
        Graphics2D device = (Graphics2D) graphics().create();
        device.setTransform(new AffineTransform());
        device.drawImage(layer, grid.left(), grid.top(), null);
        device.dispose();
    }
}
