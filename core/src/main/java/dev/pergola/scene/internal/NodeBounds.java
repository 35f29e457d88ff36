package dev.pergola.scene.internal;

import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Marker;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import java.util.List;
import java.util.Optional;

/** The rectangles that nodes paint in. */
public final class NodeBounds {
    /** In radii, as {@link Marker#outline} promises. */
    private static final double LONGEST_SPIKE = 1.6;

    private NodeBounds() {}

    /** Returns the farthest that a marker's paint gets from its centre. */
    public static double reach(MarkersNode node) {
        return node.radius() * (node.marker() == Marker.CIRCLE ? 1 : LONGEST_SPIKE)
                + node.pen().width() / 2;
    }

    /** Returns the rectangle round some nodes, whatever clips them; empty if there is nothing in them. */
    public static Optional<Rect> of(List<Node> nodes) {
        return nodes.stream().flatMap(node -> of(node).stream()).reduce(Rect::union);
    }

    private static Optional<Rect> of(Node node) {
        if (node instanceof GroupNode group) {
            return of(group.children());
        }
        if (node instanceof ShapeNode shape) {
            return Optional.of(shape.outline().bounds().grow(shape.pen().width()));
        }
        if (node instanceof TextNode text) {
            return Optional.of(text.bounds());
        }
        MarkersNode markers = (MarkersNode) node;
        if (markers.count() == 0) {
            return Optional.empty();
        }
        float left = markers.x(0);
        float right = left;
        float top = markers.y(0);
        float bottom = top;
        for (int i = 1; i < markers.count(); i++) {
            left = Math.min(left, markers.x(i));
            right = Math.max(right, markers.x(i));
            top = Math.min(top, markers.y(i));
            bottom = Math.max(bottom, markers.y(i));
        }
        return Optional.of(
                Rect.between(new Point(left, top), new Point(right, bottom)).grow(reach(markers)));
    }
}
