package dev.pergola.plot.internal.layer;

import dev.pergola.mark.internal.TaggingFrame.Kind;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.ShapeNode;
import java.util.ArrayList;
import java.util.List;

/** The nodes that one mark of a layer has added to the plot. */
final class DrawnMark {
    private final int layer;
    private final List<Item> items = new ArrayList<>();

    /**
     * A node, with what its mark said of it.
     *
     * @param clipped whether it is cut off at the edge of the plot area
     */
    record Item(Node node, String series, Kind kind, boolean clipped) {
        Item withNode(Node other) {
            return new Item(other, series, kind, clipped);
        }
    }

    DrawnMark(int layer) {
        this.layer = layer;
    }

    int layer() {
        return layer;
    }

    List<Item> items() {
        return items;
    }

    /** Returns about {@code most} corners and centres, taken evenly from the visible nodes. */
    List<Point> samples(int most) {
        List<Point> samples = new ArrayList<>();
        int stride = 1 + items.size() / most;
        for (int i = 0; i < items.size(); i += stride) {
            samples.addAll(points(items.get(i).node(), Math.max(8, most / items.size())));
        }
        return samples;
    }

    /** Returns up to about {@code most} of a node's corners or centres; none if it is invisible. */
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
