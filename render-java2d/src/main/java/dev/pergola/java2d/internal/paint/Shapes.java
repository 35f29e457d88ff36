package dev.pergola.java2d.internal.paint;

import dev.pergola.scene.Color;
import dev.pergola.scene.Fill;
import dev.pergola.scene.Marker;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import java.awt.BasicStroke;
import java.awt.GradientPaint;
import java.awt.LinearGradientPaint;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** Turns the scene's values into Java2D's. */
public final class Shapes {

    private Shapes() {}

    public static java.awt.Color color(Color color) {
        return new java.awt.Color(color.argb(), true);
    }

    public static Rectangle2D rectangle(Rect rect) {
        return new Rectangle2D.Double(rect.x(), rect.y(), rect.width(), rect.height());
    }

    public static Rect rect(Rectangle2D box) {
        return new Rect(box.getX(), box.getY(), box.getWidth(), box.getHeight());
    }

    /** Uses {@link GradientPaint} for two colours, since every third-party Graphics2D supports it. */
    static Paint gradient(Fill.Linear fill) {
        Point2D from = new Point2D.Double(fill.from().x(), fill.from().y());
        Point2D to = new Point2D.Double(fill.to().x(), fill.to().y());
        java.awt.Color[] colors = fill.colors().stream().map(Shapes::color).toArray(java.awt.Color[]::new);
        float[] places = new float[colors.length];
        for (int i = 0; i < places.length; i++) {
            places[i] = (float) i / (places.length - 1);
        }
        return colors.length == 2
                ? new GradientPaint(from, colors[0], to, colors[1])
                : new LinearGradientPaint(from, to, places, colors);
    }

    public static BasicStroke stroke(Pen pen) {
        float[] dashes = new float[pen.dashes().size()];
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] = pen.dashes().get(i).floatValue();
        }
        int cap = pen.hasRoundEnds() ? BasicStroke.CAP_ROUND : BasicStroke.CAP_BUTT;
        return new BasicStroke(
                (float) pen.width(), cap, BasicStroke.JOIN_ROUND, 10, dashes.length == 0 ? null : dashes, 0);
    }

    public static Shape marker(MarkersNode node, double x, double y) {
        double radius = node.radius();
        return node.marker() == Marker.CIRCLE
                ? new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius)
                : path(node.marker().outline(new Point(x, y), radius));
    }

    public static Path2D path(Outline outline) {
        Path2D path = new Path2D.Double();
        outline.trace(new Outline.Tracer() {
            @Override
            public void moveTo(double x, double y) {
                path.moveTo(x, y);
            }

            @Override
            public void lineTo(double x, double y) {
                path.lineTo(x, y);
            }

            @Override
            public void curveTo(Point control1, Point control2, Point end) {
                path.curveTo(control1.x(), control1.y(), control2.x(), control2.y(), end.x(), end.y());
            }

            @Override
            public void close() {
                path.closePath();
            }
        });
        return path;
    }
}
