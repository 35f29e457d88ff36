package dev.pergola.plot.internal.layer;

import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.ShapeNode;
import java.util.ArrayList;
import java.util.List;

/** What one mark of a layer has painted. */
final class DrawnMark {
    private final int layer;
    private final List<Node> nodes = new ArrayList<>();

    DrawnMark(int layer) {
        this.layer = layer;
    }

    int layer() {
        return layer;
    }

    List<Node> nodes() {
        return nodes;
    }

    /** Returns at most so many of the corners and centres of what can be seen, from all over it. */
    List<Point> samples(int most) {
        List<Point> samples = new ArrayList<>();
        int stride = 1 + nodes.size() / most;
        for (int i = 0; i < nodes.size(); i += stride) {
            samples.addAll(points(nodes.get(i), Math.max(8, most / nodes.size())));
        }
        return samples;
    }

    /** Returns about so many of a node's corners or centres at most; none if it cannot be seen. */
    static List<Point> points(Node node, int most) {
        List<Point> points = new ArrayList<>();
        if (node instanceof MarkersNode markers
                && (markers.fill().isVisible() || markers.pen().isVisible())) {
            for (int i = 0; i < markers.count(); i += 1 + markers.count() / most) {
                points.add(new Point(markers.x(i), markers.y(i)));
            }
        } else if (node instanceof ShapeNode shape
                && (shape.fill().isVisible() || shape.pen().isVisible())) {
            List<Point> corners = corners(shape.outline());
            for (int i = 0; i < corners.size(); i += 1 + corners.size() / most) {
                points.add(corners.get(i));
            }
        }
        return points;
    }

    private static List<Point> corners(Outline outline) {
        List<Point> corners = new ArrayList<>();
        outline.trace(new Outline.Tracer() {
            @Override
            public void moveTo(double x, double y) {
                corners.add(new Point(x, y));
            }

            @Override
            public void lineTo(double x, double y) {
                corners.add(new Point(x, y));
            }

            @Override
            public void curveTo(Point control1, Point control2, Point end) {
                corners.add(end);
            }

            @Override
            public void close() {}
        });
        return corners;
    }
}
