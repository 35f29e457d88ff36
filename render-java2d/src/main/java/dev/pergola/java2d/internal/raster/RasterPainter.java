package dev.pergola.java2d.internal.raster;

import dev.pergola.java2d.internal.fonts.Fonts;
import dev.pergola.java2d.internal.fonts.TextLine;
import dev.pergola.java2d.internal.image.Bitmaps;
import dev.pergola.java2d.internal.image.Devices;
import dev.pergola.java2d.internal.image.PixelGrid;
import dev.pergola.java2d.internal.paint.Hatches;
import dev.pergola.java2d.internal.paint.MarkerLayer;
import dev.pergola.java2d.internal.paint.ScenePainter;
import dev.pergola.java2d.internal.paint.Shapes;
import dev.pergola.scene.Color;
import dev.pergola.scene.Fill;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.VisibleMarkers;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Paints on pixels: the same picture as plain drawing, with short cuts for many markers, and dense lines and bands. */
final class RasterPainter extends ScenePainter {
    /** Java2D draws one marker or segment in about the time that this many pixels of an off-screen layer take. */
    private static final int PIXELS_PER_ITEM = 1000;

    private static final int FEWEST_ITEMS = 200;

    private final AffineTransform toDevice;
    private final PolylineLayer dense = new PolylineLayer();
    private final Map<Fill.Hatched, Paint> textures = new HashMap<>();

    RasterPainter(Graphics2D graphics, Fonts fonts) {
        super(graphics, fonts);
        toDevice = graphics.getTransform();
    }

    @Override
    protected void background(Rectangle2D page, Color color) {
        graphics().setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        super.background(page, color);
        graphics().setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }

    /** Java2D does not smooth the edge of a clip, so the hatch is a texture. */
    @Override
    protected void hatch(Shape shape, Fill.Hatched fill) {
        graphics().setPaint(textures.computeIfAbsent(fill, key -> Hatches.texture(key, Devices.scale(graphics()))));
        graphics().fill(shape);
    }

    @Override
    protected void grid(Fill.Pixels fill) {
        image(Bitmaps.image(fill.bitmap()), fill.area(), false);
    }

    /** A picture is reduced once for each size, and then lies on whole pixels, which keeps it sharp. */
    @Override
    protected void picture(Fill.Encoded fill) {
        double scale = Devices.scale(graphics());
        int width = (int) Math.max(1, Math.round(fill.area().width() * scale));
        int height = (int) Math.max(1, Math.round(fill.area().height() * scale));
        Rect area = !PixelGrid.suits(toDevice)
                ? fill.area()
                : new Rect(
                        snap(fill.area().x(), toDevice.getScaleX(), toDevice.getTranslateX()),
                        snap(fill.area().y(), toDevice.getScaleY(), toDevice.getTranslateY()),
                        width / toDevice.getScaleX(),
                        height / toDevice.getScaleY());
        image(pixelsOf(fill, width, height), area, true);
    }

    @Override
    protected void markers(List<MarkersNode> run) {
        Optional<PixelGrid> grid = painted(run) < FEWEST_ITEMS
                ? Optional.empty()
                : gridFor(painted(run), visible()).filter(area -> MarkerLayer.suits(run, area));
        if (grid.isPresent()) {
            show(MarkerLayer.paint(run, grid.get()), grid.get());
        } else {
            run.forEach(this::eachMarker);
        }
    }

    /** Paints consecutive lines and bands as one layer, skipping the invisible markers that carry their tooltips. */
    @Override
    protected int next(List<Node> nodes) {
        List<ShapeNode> lines = new ArrayList<>();
        long segments = 0;
        int taken = 0;
        for (; taken < nodes.size(); taken++) {
            Node node = nodes.get(taken);
            int more = node instanceof ShapeNode shape ? PolylineLayer.segments(shape) : 0;
            if (more > 0) {
                lines.add((ShapeNode) node);
                segments += more;
            } else if (lines.isEmpty()
                    || !(node instanceof MarkersNode targets)
                    || VisibleMarkers.arePainted(targets)) {
                break;
            }
        }
        if (lines.isEmpty()) {
            return super.next(nodes);
        }
        Optional<PixelGrid> grid = segments < FEWEST_ITEMS ? Optional.empty() : gridFor(segments, inked(lines));
        if (grid.isPresent()) {
            show(dense.paint(lines, grid.get()), grid.get());
        } else {
            lines.forEach(this::shape);
        }
        return taken;
    }

    /** Java2D fills a rectangle many times faster than a path of the same shape. */
    @Override
    protected void shape(ShapeNode node) {
        List<Rectangle2D> boxes =
                node.paint().isEmpty() && node.fill().isVisible() && !node.pen().isVisible()
                        ? RectangleFinder.of(node.outline())
                        : List.of();
        boolean separable =
                boxes.size() == 1 || (!boxes.isEmpty() && node.fill().opacity() == 1 && onWholePixels(boxes));
        if (separable) {
            graphics().setColor(Shapes.color(node.fill()));
            for (Rectangle2D box : boxes) {
                graphics().fill(box);
            }
        } else {
            super.shape(node);
        }
    }

    /** Boxes that share a pixel would show a seam there if they were filled one by one. */
    private boolean onWholePixels(List<Rectangle2D> boxes) {
        for (Rectangle2D box : boxes) {
            double[] corners = {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()};
            toDevice.transform(corners, 0, corners, 0, 2);
            for (double coordinate : corners) {
                if (Math.abs(coordinate - Math.rint(coordinate)) > 1e-6) {
                    return false;
                }
            }
        }
        return PixelGrid.suits(toDevice);
    }

    /** Puts the baseline of level and upright text between two rows or columns of pixels, to keep it sharp. */
    @Override
    protected Point origin(TextNode node) {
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
    protected void letters(TextNode node, TextLine line, Point origin) {
        graphics().fill(line.outline(origin.x(), origin.y(), (float) node.font().exactSize()));
    }

    private static double snap(double coordinate, double scale, double shift) {
        return (Math.round(coordinate * scale + shift) - shift) / scale;
    }

    private Rectangle2D inked(List<ShapeNode> lines) {
        Rect box = lines.get(0).outline().bounds();
        for (ShapeNode line : lines) {
            box = box.union(line.outline().bounds().grow(line.pen().width()));
        }
        return visible().createIntersection(Shapes.rectangle(box));
    }

    private Optional<PixelGrid> gridFor(long items, Rectangle2D area) {
        return PixelGrid.over(area, graphics().getTransform()).filter(grid -> grid.pixels() / PIXELS_PER_ITEM <= items);
    }

    private void show(BufferedImage layer, PixelGrid grid) {
        Graphics2D device = (Graphics2D) graphics().create();
        device.setTransform(new AffineTransform());
        device.drawImage(layer, grid.left(), grid.top(), null);
        device.dispose();
    }
}
