package dev.pergola.charts.internal.waffle;

import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;

/** Copies a symbol into a cell, whole or as an upright slice. A slice is an outline too, so that it has its own tooltip. */
final class Stamp implements Outline.Tracer {
    private static final int STEPS_A_CURVE = 8;

    private final Rect box;
    private final Rect cell;
    private final Outline.Builder into;
    private final boolean whole;

    /** The sides of the slice, in the symbol's own coordinates, as the points are. */
    private final double left;

    private final double right;
    private Point first = new Point(0, 0);
    private Point last = first;

    private Stamp(Rect box, Rect cell, double from, double to, Outline.Builder into) {
        this.box = box;
        this.cell = cell;
        this.into = into;
        whole = from <= 0 && to >= 1;
        left = from <= 0 ? Double.NEGATIVE_INFINITY : box.x() + from * box.width();
        right = to >= 1 ? Double.POSITIVE_INFINITY : box.x() + to * box.width();
    }

    /** Adds the part of a symbol between two shares of its width, which may lie beyond it. */
    static void add(Outline symbol, Rect cell, double from, double to, Outline.Builder into) {
        symbol.trace(new Stamp(symbol.bounds(), cell, from, to, into));
    }

    @Override
    public void moveTo(double x, double y) {
        first = new Point(x, y);
        last = first;
        Point to = placed(first);
        into.moveTo(to.x(), to.y());
    }

    /** A line gets a corner where it crosses a side of the slice, and what lies beyond is pressed flat against that. */
    @Override
    public void lineTo(double x, double y) {
        for (double side : x > last.x() ? new double[] {left, right} : new double[] {right, left}) {
            if (side > Math.min(x, last.x()) && side < Math.max(x, last.x())) {
                corner(new Point(side, last.y() + (y - last.y()) * (side - last.x()) / (x - last.x())));
            }
        }
        corner(new Point(x, y));
    }

    @Override
    public void curveTo(Point control1, Point control2, Point end) {
        if (whole) {
            into.curveTo(placed(control1), placed(control2), placed(end));
            return;
        }
        Point start = last;
        for (int step = 1; step <= STEPS_A_CURVE; step++) {
            double t = (double) step / STEPS_A_CURVE;
            lineTo(
                    bezier(t, start.x(), control1.x(), control2.x(), end.x()),
                    bezier(t, start.y(), control1.y(), control2.y(), end.y()));
        }
    }

    @Override
    public void close() {
        if (!whole) {
            lineTo(first.x(), first.y());
        }
        into.close();
    }

    private static double bezier(double t, double a, double b, double c, double d) {
        double u = 1 - t;
        return u * u * (u * a + 3 * t * b) + t * t * (3 * u * c + t * d);
    }

    private void corner(Point point) {
        last = point;
        Point to = placed(point);
        into.lineTo(to.x(), to.y());
    }

    private Point placed(Point point) {
        double scale = cell.width() / Math.max(box.width(), box.height());
        return new Point(
                cell.centerX() + scale * (Math.max(left, Math.min(right, point.x())) - box.centerX()),
                cell.centerY() + scale * (point.y() - box.centerY()));
    }
}
