package dev.pergola.java2d.internal.paint;

import dev.pergola.internal.Deadline;
import dev.pergola.java2d.internal.fonts.Face;
import dev.pergola.java2d.internal.fonts.FontSystem;
import dev.pergola.java2d.internal.fonts.Fonts;
import dev.pergola.java2d.internal.fonts.TextLine;
import dev.pergola.java2d.internal.fonts.TextRun;
import dev.pergola.java2d.internal.image.Bitmaps;
import dev.pergola.java2d.internal.image.Devices;
import dev.pergola.java2d.internal.image.Pictures;
import dev.pergola.scene.Color;
import dev.pergola.scene.Fill;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.HatchLines;
import dev.pergola.scene.internal.NodeBounds;
import dev.pergola.scene.internal.PaintOrder;
import dev.pergola.scene.internal.Rects;
import dev.pergola.scene.internal.VisibleMarkers;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Paints a scene with plain {@link Graphics2D} calls. Subclasses do better for one kind of device. */
public class ScenePainter {
    /** Past this many markers in a row, vector output leaves out the hidden ones. */
    public static final int CROWD = 5000;

    private static final double HALO_WIDTH = 3;

    private static final double SHORTEST_GRADIENT = 0.01;

    private final Fonts fonts;
    private final Map<List<Object>, BufferedImage> decoded = new HashMap<>();
    private Graphics2D graphics;
    private Rectangle2D visible = new Rectangle2D.Double();

    public ScenePainter(Graphics2D graphics, Fonts fonts) {
        this.graphics = graphics;
        this.fonts = fonts;
    }

    protected final Graphics2D graphics() {
        return graphics;
    }

    /** Returns the part of the scene in which paint can show at present. */
    protected final Rectangle2D visible() {
        return visible;
    }

    /** Paints the nodes that reach into the clip. */
    public final void scene(Scene scene) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        Rectangle2D page = Shapes.rectangle(Rect.of(scene.size()));
        Shape clip = graphics.getClip();
        visible = clip == null ? page : page.createIntersection(clip.getBounds2D());
        background(page, scene.background());
        children(scene.root());
    }

    protected void background(Rectangle2D page, Color color) {
        fill(page, color);
    }

    protected final void children(GroupNode group) {
        Rectangle2D outer = visible;
        if (group.clip().isPresent()) {
            visible = outer.createIntersection(Shapes.rectangle(group.clip().get()));
        }
        List<Node> nodes = PaintOrder.children(group);
        for (int done = 0; done < nodes.size(); ) {
            Deadline.check();
            done += next(nodes.subList(done, nodes.size()));
        }
        visible = outer;
    }

    /** Paints the first node, and any following ones that can be batched with it. Returns how many it consumed. */
    protected int next(List<Node> nodes) {
        Node node = nodes.get(0);
        if (node instanceof GroupNode child) {
            group(child);
        } else if (node instanceof MarkersNode) {
            List<MarkersNode> run = new ArrayList<>();
            while (run.size() < nodes.size() && nodes.get(run.size()) instanceof MarkersNode markers) {
                run.add(markers);
            }
            markers(run);
            return run.size();
        } else if (node instanceof ShapeNode shape) {
            if (shows(shape.outline().bounds(), shape.pen().width())) {
                shape(shape);
            }
        } else if (node instanceof TextNode text
                && shows(text.bounds(), text.font().size())) {
            text(text);
        }
        return 1;
    }

    protected void group(GroupNode group) {
        if (group.clip().isEmpty()) {
            children(group);
        } else {
            clipped(Shapes.rectangle(group.clip().get()), () -> children(group));
        }
    }

    /** Paints only inside a shape. What {@code content} does to the state of the graphics does not outlast it. */
    protected void clipped(Shape clip, Runnable content) {
        Graphics2D outer = graphics;
        graphics = (Graphics2D) outer.create();
        try {
            graphics.clip(clip);
            content.run();
        } finally {
            graphics.dispose();
            graphics = outer;
        }
    }

    protected void shape(ShapeNode node) {
        Shape shape = Shapes.path(node.outline());
        Fill paint = node.paint().orElse(null);
        if (paint instanceof Fill.Linear linear && linear.from().distanceTo(linear.to()) > SHORTEST_GRADIENT) {
            gradient(shape, linear);
        } else if (paint instanceof Fill.Hatched hatched) {
            hatch(shape, hatched);
        } else if (paint instanceof Fill.Pixels pixels) {
            through(shape, pixels.area(), () -> grid(pixels));
        } else if (paint instanceof Fill.Encoded picture) {
            through(shape, picture.area(), () -> picture(picture));
        } else {
            fill(shape, node.fill());
        }
        stroke(shape, node.pen());
    }

    protected void gradient(Shape shape, Fill.Linear fill) {
        graphics.setPaint(Shapes.gradient(fill));
        graphics.fill(shape);
    }

    protected void hatch(Shape shape, Fill.Hatched fill) {
        fill(shape, fill.ground());
        Rect area = Rects.within(Shapes.rect(shape.getBounds2D()), Shapes.rect(visible));
        clipped(shape, () -> stroke(Shapes.path(HatchLines.over(fill.hatch(), area)), HatchLines.pen(fill)));
    }

    protected void grid(Fill.Pixels fill) {
        image(Bitmaps.forDocument(fill), fill.area(), false);
    }

    protected void picture(Fill.Encoded fill) {
        image(pixelsOf(fill, Integer.MAX_VALUE, Integer.MAX_VALUE), fill.area(), true);
    }

    /** Returns a picture at no more than a size. Its opacity is in its pixels, as not all graphics heed a composite. */
    protected final BufferedImage pixelsOf(Fill.Encoded fill, int width, int height) {
        return decoded.computeIfAbsent(
                List.of(fill.file(), width, height, fill.opacity()),
                key -> Pictures.faded(Pictures.reduced(fill.file(), width, height), fill.opacity()));
    }

    /** Stretches an image over an area. */
    protected void image(BufferedImage image, Rect area, boolean smooth) {
        graphics.setRenderingHint(
                RenderingHints.KEY_INTERPOLATION,
                smooth
                        ? RenderingHints.VALUE_INTERPOLATION_BILINEAR
                        : RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
        double across = area.width() / image.getWidth();
        double down = area.height() / image.getHeight();
        graphics.drawImage(image, new AffineTransform(across, 0, 0, down, area.x(), area.y()), null);
        graphics.setRenderingHint(
                RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
    }

    /** Runs {@code content}, which paints an area, clipped to a shape unless the shape contains the area. */
    private void through(Shape shape, Rect area, Runnable content) {
        if (area.width() == 0 || area.height() == 0) {
            return;
        }
        if (shape.contains(Shapes.rectangle(area.grow(-1e-6)))) {
            content.run();
        } else {
            clipped(shape, content);
        }
    }

    protected void markers(List<MarkersNode> run) {
        if (painted(run) <= CROWD) {
            run.forEach(this::eachMarker);
            return;
        }
        Map<MarkersNode, BitSet> showing = VisibleMarkers.of(run, Shapes.rect(visible), Devices.VECTOR_SCALE);
        for (MarkersNode node : run) {
            Objects.requireNonNull(showing.get(node)).stream().forEach(i -> marker(node, node.x(i), node.y(i)));
        }
    }

    /** Returns the number of visible markers. Invisible ones only carry tooltips. */
    public static long painted(List<MarkersNode> run) {
        long count = 0;
        for (MarkersNode node : run) {
            count += VisibleMarkers.arePainted(node) ? node.count() : 0;
        }
        return count;
    }

    protected final void eachMarker(MarkersNode node) {
        for (int i = 0; i < node.count() && VisibleMarkers.arePainted(node); i++) {
            if (shows(node, i)) {
                marker(node, node.x(i), node.y(i));
            }
        }
    }

    protected final void marker(MarkersNode node, double x, double y) {
        Shape shape = Shapes.marker(node, x, y);
        fill(shape, node.fill());
        stroke(shape, node.pen());
    }

    private void text(TextNode node) {
        TextLine line = fonts.line(node.text(), node.font());
        Point origin = origin(node);
        AffineTransform outer = graphics.getTransform();
        if (node.angle() != 0) {
            graphics.rotate(Math.toRadians(node.angle()), origin.x(), origin.y());
        }
        if (node.halo().isVisible()) {
            // An outline, so that the text is there only once to select and search.
            stroke(
                    line.outline(origin.x(), origin.y(), (float) node.font().exactSize()),
                    Pen.of(node.halo(), HALO_WIDTH));
        }
        graphics.setColor(Shapes.color(node.color()));
        letters(node, line, origin);
        graphics.setTransform(outer);
    }

    protected Point origin(TextNode node) {
        return node.origin();
    }

    /** Paints a line of text in the current colour and rotation. */
    protected void letters(TextNode node, TextLine line, Point origin) {
        float size = (float) node.font().exactSize();
        for (TextRun run : line.runs()) {
            if (run.rightToLeft) {
                // drawString would work the direction out afresh, without the rest of the line.
                outline(run, origin, size);
            } else {
                graphics.setFont(run.face.font().deriveFont(size));
                float x = (float) (origin.x() + run.offset * size / Face.SIZE);
                FontSystem.call(() -> {
                    graphics.drawString(run.text, x, (float) origin.y());
                    return run;
                });
            }
        }
    }

    protected final void outline(TextRun run, Point origin, float size) {
        Path2D path = new Path2D.Float();
        run.trace(path, origin.x(), origin.y(), size / Face.SIZE);
        graphics.fill(path);
    }

    protected final void fill(Shape shape, Color color) {
        if (color.isVisible()) {
            graphics.setColor(Shapes.color(color));
            graphics.fill(shape);
        }
    }

    void stroke(Shape shape, Pen pen) {
        if (pen.isVisible()) {
            graphics.setColor(Shapes.color(pen.color()));
            graphics.setStroke(Shapes.stroke(pen));
            graphics.draw(shape);
        }
    }

    protected final boolean shows(MarkersNode node, int index) {
        return shows(new Rect(node.x(index), node.y(index), 0, 0), NodeBounds.reach(node));
    }

    private boolean shows(Rect bounds, double reach) {
        return visible.intersects(Shapes.rectangle(bounds.grow(reach + 1)));
    }
}
