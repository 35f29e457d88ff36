package dev.pergola.mark.internal;

import dev.pergola.mark.Frame;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;

/** Draws the slanting gap near the edge of the plot which says that a bar or a line goes on beyond it. */
public final class Cuts {
    /** How far from the edge a cut reaches, in pixels. */
    public static final double DEPTH = 12;

    private static final double FROM_EDGE = 4;
    private static final double GAP = 3;
    private static final double MOST_SLANT = 5;
    /** How far the strokes that cut a line stand out to each side of it. */
    private static final double OVERHANG = 3;

    private Cuts() {}

    /** Returns the pixel at which a mark starts. If a log axis has no place for it, that is at or beyond its low end. */
    public static double start(Frame frame, double value) {
        double pixel = frame.y(value);
        if (!Double.isNaN(pixel) || Double.isNaN(value)) {
            return near(frame, pixel);
        }
        double middle =
                frame.isHorizontal() ? frame.area().centerX() : frame.area().centerY();
        return frame.floor()
                + (TaggingFrame.isGrounded(frame, value) ? 0 : Math.copySign(DEPTH, frame.floor() - middle));
    }

    /** Returns a pixel coordinate of y. An infinite one becomes just far enough beyond the edge to be cut, as nothing may clip it. */
    public static double near(Frame frame, double pixel) {
        if (!Double.isInfinite(pixel)) {
            return pixel;
        }
        Rect area = Upright.area(frame);
        return pixel < 0 ? Math.floor(area.y()) - 2 : Math.ceil(area.bottom()) + 2;
    }

    /** Returns whether a rectangle that is partly in the plot area leaves it on a side. */
    public static boolean leaves(Frame frame, Rect rect, Side side) {
        Rect area = frame.area();
        return rect.grow(0.5).intersects(area) && inwards(side) * (area.edge(side) - rect.edge(side)) > 1;
    }

    /** Returns the part of a rectangle that is in the plot area. */
    public static Rect seen(Frame frame, Rect rect) {
        Rect area = frame.area();
        return Rect.between(
                new Point(Math.max(rect.x(), area.x()), Math.max(rect.y(), area.y())),
                new Point(Math.min(rect.right(), area.right()), Math.min(rect.bottom(), area.bottom())));
    }

    /**
     * Cuts a bar if it leaves the plot area on a side, and returns whether it does.
     *
     * @param shape as drawn, of which only the paint counts; an invisible one has nothing to cut
     */
    public static boolean bar(Frame frame, Rect bar, Side side, ShapeNode shape) {
        Rect seen = seen(frame, bar);
        double left = side.isVertical() ? seen.y() : seen.x();
        double right = side.isVertical() ? seen.bottom() : seen.right();
        if (!leaves(frame, bar, side) || (side.isVertical() ? seen.width() : seen.height()) < 1) {
            return false;
        }
        if (shape.fill().isVisible() || shape.pen().isVisible()) {
            double rim = shape.pen().isVisible() ? 0.5 : 0;
            Slash slash = new Slash(side, seen.edge(side), left - rim, right + rim, FROM_EDGE);
            slash.clear(frame);
            // A gap does not show where there is no fill.
            if (!shape.fill().isVisible()) {
                slash.stroke(frame, shape.pen());
            }
        }
        return true;
    }

    /** Cuts a bar at each end of the y axis where it leaves the plot area. */
    public static void bar(Frame frame, Rect bar, ShapeNode shape) {
        Side end = frame.isHorizontal() ? Side.RIGHT : Side.TOP;
        bar(frame, bar, end, shape);
        bar(frame, bar, end.opposite(), shape);
    }

    /** Cuts a level or upright line if its end lies beyond the plot area. */
    public static void line(Frame frame, Point start, Point end, Pen pen) {
        boolean level = Math.abs(end.x() - start.x()) > Math.abs(end.y() - start.y());
        Side side =
                level ? (end.x() < start.x() ? Side.LEFT : Side.RIGHT) : (end.y() < start.y() ? Side.TOP : Side.BOTTOM);
        Rect line = Rect.between(start, end);
        if (pen.isVisible() && leaves(frame, line, side)) {
            Rect seen = seen(frame, line);
            double middle = pen.snap(level ? start.y() : start.x());
            double half = pen.width() / 2 + OVERHANG;
            // On a short stub the cut moves up to the edge, so as to stay on the line.
            double room = (level ? seen.width() : seen.height()) - GAP - MOST_SLANT;
            Slash slash = new Slash(
                    side, seen.edge(side), middle - half, middle + half, Math.max(0, Math.min(FROM_EDGE, room)));
            slash.clear(frame);
            // A bare gap would pass for a dash.
            slash.stroke(frame, pen);
        }
    }

    private static double inwards(Side side) {
        return side == Side.TOP || side == Side.LEFT ? 1 : -1;
    }

    /** A slanting strip from {@code left} to {@code right} across a mark, at a depth from an edge of the plot. */
    private record Slash(Side side, double edge, double left, double right, double depth) {
        void clear(Frame frame) {
            frame.add(ShapeNode.of(Outline.polygon(onLeft(0), onRight(0), onRight(GAP), onLeft(GAP)))
                    .fill(frame.context().theme().background().opacity(1)));
        }

        void stroke(Frame frame, Pen of) {
            Outline.Builder path = Outline.builder();
            for (double more : new double[] {-0.5, GAP + 0.5}) {
                path.moveTo(onLeft(more).x(), onLeft(more).y())
                        .lineTo(onRight(more).x(), onRight(more).y());
            }
            frame.add(ShapeNode.of(path.build()).pen(Pen.of(of.color(), Math.min(1.25, of.width()))));
        }

        private Point onLeft(double more) {
            return at(left, more + Math.min(MOST_SLANT, (right - left) / 2));
        }

        private Point onRight(double more) {
            return at(right, more);
        }

        private Point at(double across, double more) {
            double along = edge + inwards(side) * (depth + more);
            return side.isVertical() ? new Point(along, across) : new Point(across, along);
        }
    }
}
