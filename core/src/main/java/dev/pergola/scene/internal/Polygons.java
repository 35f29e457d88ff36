package dev.pergola.scene.internal;

import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import java.util.ArrayList;
import java.util.List;

/** Turns an outline into polygons, one for each of its pieces. */
public final class Polygons implements Outline.Tracer {
    private static final int STEPS_OF_CURVE = 8;

    private final List<List<Point>> rings = new ArrayList<>();

    private Polygons() {}

    public static List<List<Point>> of(Outline outline) {
        Polygons tracer = new Polygons();
        outline.trace(tracer);
        return tracer.rings;
    }

    /** Returns the number of points that an outline's segments end at. */
    public static int countPoints(Outline outline) {
        int[] count = {0};
        outline.trace(new Outline.Tracer() {
            @Override
            public void moveTo(double x, double y) {
                count[0]++;
            }

            @Override
            public void lineTo(double x, double y) {
                count[0]++;
            }

            @Override
            public void curveTo(Point control1, Point control2, Point end) {
                count[0]++;
            }

            @Override
            public void close() {}
        });
        return count[0];
    }

    @Override
    public void moveTo(double x, double y) {
        rings.add(new ArrayList<>());
        lineTo(x, y);
    }

    @Override
    public void lineTo(double x, double y) {
        rings.get(rings.size() - 1).add(new Point(x, y));
    }

    @Override
    public void curveTo(Point control1, Point control2, Point end) {
        List<Point> ring = rings.get(rings.size() - 1);
        Point start = ring.get(ring.size() - 1);
        for (int step = 1; step <= STEPS_OF_CURVE; step++) {
            double t = (double) step / STEPS_OF_CURVE;
            lineTo(
                    bezier(start.x(), control1.x(), control2.x(), end.x(), t),
                    bezier(start.y(), control1.y(), control2.y(), end.y(), t));
        }
    }

    @Override
    public void close() {}

    private static double bezier(double a, double b, double c, double d, double t) {
        double s = 1 - t;
        return s * s * s * a + 3 * s * t * (s * b + t * c) + t * t * t * d;
    }
}
