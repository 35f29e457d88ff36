package dev.pergola.testing;

import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import java.util.ArrayList;
import java.util.List;

/** Reads the geometry of round charts from their scenes. */
public final class Round {
    private Round() {}

    /** Returns the ends of an outline's segments, in order. */
    public static List<Point> corners(Outline outline) {
        List<Point> points = new ArrayList<>();
        outline.trace(new Outline.Tracer() {
            @Override
            public void moveTo(double x, double y) {
                points.add(new Point(x, y));
            }

            @Override
            public void lineTo(double x, double y) {
                points.add(new Point(x, y));
            }

            @Override
            public void curveTo(Point control1, Point control2, Point end) {
                points.add(end);
            }

            @Override
            public void close() {}
        });
        return points;
    }

    /** Returns the degrees clockwise from twelve o'clock, from -180 to 180. */
    public static double angle(Point center, Point point) {
        return Math.toDegrees(Math.atan2(point.x() - center.x(), center.y() - point.y()));
    }
}
