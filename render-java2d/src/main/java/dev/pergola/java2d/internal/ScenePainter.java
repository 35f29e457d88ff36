package dev.pergola.java2d.internal;

import dev.pergola.scene.Color;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Marker;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;

/** Paints a scene with plain {@link Graphics2D} calls. Subclasses do better for one kind of device. */
public class ScenePainter {
    private static final double HALO_WIDTH = 3;

    final Graphics2D graphics;
    final Fonts fonts;

    ScenePainter(Graphics2D graphics, Fonts fonts) {
        this.graphics = graphics;
        this.fonts = fonts;
    }

    /** Paints the nodes that reach into the clip, and leaves the state of {@code target} as it was. */
    public static void paint(Scene scene, Graphics2D target, Fonts fonts) {
        Graphics2D graphics = (Graphics2D) target.create();
        try {
            graphics.clip(Shapes.rectangle(Rect.of(scene.size())));
            new ScenePainter(graphics, fonts).scene(scene);
        } finally {
            graphics.dispose();
        }
    }

    final void scene(Scene scene) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        fill(Shapes.rectangle(Rect.of(scene.size())), scene.background());
        children(scene.root());
    }

    final void children(GroupNode group) {
        for (Node node : group.children()) {
            if (node instanceof GroupNode child) {
                group(child);
            } else if (node instanceof MarkersNode markers) {
                markers(markers);
            } else if (node instanceof ShapeNode shape) {
                if (shows(shape.outline().bounds().grow(shape.pen().width()))) {
                    shape(shape);
                }
            } else if (node instanceof TextNode text
                    && shows(text.bounds().grow(text.font().size()))) {
                text(text);
            }
        }
    }

    void group(GroupNode group) {
        if (group.clip().isEmpty()) {
            children(group);
            return;
        }
        Shape outer = graphics.getClip();
        graphics.clip(Shapes.rectangle(group.clip().get()));
        children(group);
        graphics.setClip(outer);
    }

    void shape(ShapeNode node) {
        Shape shape = Shapes.path(node.outline());
        fill(shape, node.fill());
        stroke(shape, node.pen());
    }

    void markers(MarkersNode node) {
        if (node.fill().isVisible() || node.pen().isVisible()) {
            for (int i = 0; i < node.count(); i++) {
                marker(node, node.x(i), node.y(i));
            }
        }
    }

    final void marker(MarkersNode node, double x, double y) {
        double radius = node.radius();
        if (shows(new Rect(x, y, 0, 0).grow(1.6 * radius + node.pen().width()))) {
            Shape shape = node.marker() == Marker.CIRCLE
                    ? new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius)
                    : Shapes.path(node.marker().outline(new Point(x, y), radius));
            fill(shape, node.fill());
            stroke(shape, node.pen());
        }
    }

    private void text(TextNode node) {
        AffineTransform outer = graphics.getTransform();
        float x = (float) node.origin().x();
        float y = (float) node.origin().y();
        if (node.angle() != 0) {
            graphics.rotate(Math.toRadians(node.angle()), x, y);
        }
        if (node.halo().isVisible()) {
            // An outline, so that the text is there once for selection and search.
            Shape letters = fonts.awt(node.font())
                    .createGlyphVector(Fonts.CONTEXT, node.text())
                    .getOutline(x, y);
            stroke(letters, Pen.of(node.halo(), HALO_WIDTH));
        }
        graphics.setColor(Shapes.color(node.color()));
        letters(node, x, y);
        graphics.setTransform(outer);
    }

    void letters(TextNode node, float x, float y) {
        graphics.setFont(fonts.awt(node.font()));
        graphics.drawString(node.text(), x, y);
    }

    final void fill(Shape shape, Color color) {
        if (color.isVisible()) {
            graphics.setColor(Shapes.color(color));
            graphics.fill(shape);
        }
    }

    final void stroke(Shape shape, Pen pen) {
        if (pen.isVisible()) {
            graphics.setColor(Shapes.color(pen.color()));
            graphics.setStroke(Shapes.stroke(pen));
            graphics.draw(shape);
        }
    }

    private boolean shows(Rect bounds) {
        java.awt.Rectangle clip = graphics.getClipBounds();
        return clip == null || Shapes.rectangle(bounds.grow(1)).intersects(clip);
    }
}
