package dev.pergola.java2d.swing.internal;

import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.util.List;

/** Makes the nodes that are painted over a chart, in the colours of its theme. */
public final class Highlights {
    /** How far a highlight reaches beyond what it surrounds. */
    public static final double REACH = 8;

    private static final double RING_GAP = 3;
    private static final double SMALLEST_RING = 5;

    private Highlights() {}

    /** Returns a thin ring round the mark that is pointed at. */
    public static Node pointed(PlacedMark mark, PlacedMarks marks, Theme theme) {
        return ring(mark, 1.5, theme).clip(marks.clip(mark));
    }

    /** Returns a thick ring round a selected mark. */
    public static Node selected(PlacedMark mark, PlacedMarks marks, Theme theme) {
        return ring(mark, 2.5, theme).clip(marks.clip(mark));
    }

    /** Returns the rectangle that is being dragged out, or is selected. */
    public static Node band(Rect band, Theme theme) {
        return ShapeNode.of(band.rounded().plus(0.5, 0.5))
                .fill(theme.textColor().opacity(0.1))
                .pen(Pen.of(theme.mutedColor(), 1));
    }

    /** Returns the sign that the panel has the keyboard's focus. */
    public static Node focus(Size size, Theme theme) {
        return ShapeNode.of(Rect.of(size).grow(-1.5))
                .pen(Pen.of(theme.mutedColor(), 1).dashed());
    }

    private static GroupNode ring(PlacedMark mark, double width, Theme theme) {
        Rect bounds = mark.outline().bounds();
        double extent = Math.max(bounds.width(), bounds.height());
        Point center = new Point(bounds.centerX(), bounds.centerY());
        ShapeNode edge = ShapeNode.of(
                mark.isSmall()
                        ? Outline.circle(center, Math.max(SMALLEST_RING, extent / 2 + RING_GAP))
                        : mark.outline());
        // The halo sets the ring off from dark marks and dense ones.
        return GroupNode.of(
                "highlight",
                List.of(
                        edge.pen(Pen.of(theme.textColor().contrasting(), width + 2)),
                        edge.pen(Pen.of(theme.textColor(), width))));
    }
}
