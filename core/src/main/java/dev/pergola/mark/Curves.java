package dev.pergola.mark;

import dev.pergola.scene.Point;

/** Bends a polyline into a {@link Curve}, as segments short enough to look smooth. */
final class Curves {
    private static final double PIXELS_PER_SEGMENT = 4;
    private static final int MOST_SEGMENTS = 40;

    private Curves() {}

    static Polyline bend(Polyline points, Curve curve) {
        if (curve == Curve.STRAIGHT || points.size() < 2) {
            return points;
        }
        Polyline bent = new Polyline();
        bent.add(points.x(0), points.y(0), points.index(0));
        for (int end = 1; end < points.size(); end++) {
            if (curve == Curve.STEP) {
                bent.addBetween(points.x(end), points.y(end - 1), points.index(end - 1));
            } else {
                hermite(points, end, curve, bent);
            }
            bent.add(points.x(end), points.y(end), points.index(end));
        }
        return bent;
    }

    private static void hermite(Polyline points, int end, Curve curve, Polyline bent) {
        int start = end - 1;
        double dx = points.x(end) - points.x(start);
        double dy = points.y(end) - points.y(start);
        double length = Math.hypot(dx, dy);
        Point leaving =
                curve == Curve.MONOTONE ? new Point(dx, dx * slope(points, start)) : heading(points, start, length);
        Point arriving =
                curve == Curve.MONOTONE ? new Point(dx, dx * slope(points, end)) : heading(points, end, length);
        int segments = (int) Math.min(MOST_SEGMENTS, length / PIXELS_PER_SEGMENT);
        for (int i = 1; i < segments; i++) {
            double t = (double) i / segments;
            double along = t * t * (3 - 2 * t);
            double leave = t * (1 - t) * (1 - t);
            double arrive = t * t * (t - 1);
            bent.addBetween(
                    points.x(start) + along * dx + leave * leaving.x() + arrive * arriving.x(),
                    points.y(start) + along * dy + leave * leaving.y() + arrive * arriving.y(),
                    points.index(t < 0.5 ? start : end));
        }
    }

    /** The harmonic mean of the slopes on both sides, and level at a turn, cannot overshoot (Fritsch and Butland). */
    private static double slope(Polyline points, int at) {
        double before = secant(points, Math.max(1, at));
        double after = secant(points, Math.min(points.size() - 1, at + 1));
        return before * after > 0 ? 2 / (1 / before + 1 / after) : 0;
    }

    private static double secant(Polyline points, int end) {
        double slope = (points.y(end) - points.y(end - 1)) / (points.x(end) - points.x(end - 1));
        return Double.isFinite(slope) ? slope : 0;
    }

    /** Halfway between the directions of the segments on both sides, so that a short one does not loop. */
    private static Point heading(Polyline points, int at, double length) {
        Point before = direction(points, Math.max(1, at));
        Point after = direction(points, Math.min(points.size() - 1, at + 1));
        return new Point((before.x() + after.x()) / 2 * length, (before.y() + after.y()) / 2 * length);
    }

    private static Point direction(Polyline points, int end) {
        double dx = points.x(end) - points.x(end - 1);
        double dy = points.y(end) - points.y(end - 1);
        double length = Math.max(1e-9, Math.hypot(dx, dy));
        return new Point(dx / length, dy / length);
    }
}
