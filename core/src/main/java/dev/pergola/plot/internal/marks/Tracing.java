package dev.pergola.plot.internal.marks;

import dev.pergola.scene.Anchor;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import dev.pergola.scene.internal.Segments;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** Follows lines and rectangles in the data through a mapping, which may bend, break or hide them. */
record Tracing(Mapping mapping, Rect area) {
    private static final int FIRST_STEPS = 8;
    private static final int MOST_HALVINGS = 10;

    /** A step longer than this many pixels is halved; one that stays so long is a jump. */
    private static final double LONGEST_STEP = 4;

    /** How far outside the plot a line is cut off, so that none is a million pixels long. */
    private static final double RIM = 40;

    /** Returns the point of a place; null unless it is visible and in the plot area. */
    @Nullable
    Point seen(Point place) {
        Point point = mapping.point(place.x(), place.y());
        return point != null && area.grow(0.01).contains(point) ? point : null;
    }

    /** Returns the visible runs of a line between two places, each with two points or more. */
    List<List<Point>> line(Point from, Point to) {
        if (mapping instanceof AxisMapping axes) {
            return clipped(axes.end(from.x(), from.y()), axes.end(to.x(), to.y()));
        }
        return runs(share -> mapping.between(from, to, share));
    }

    /** Returns a rectangle's shape; empty if none of it shows. */
    Outline rect(double[] x, double[] y) {
        if (mapping instanceof AxisMapping axes) {
            Rect box = Rect.between(pulledIn(axes.end(x[0], y[0])), pulledIn(axes.end(x[1], y[1])));
            // A rectangle with no width is still a row, and must be seen.
            Size seen = new Size(Math.max(1, box.width()), Math.max(1, box.height()));
            return box.grow(1).intersects(area)
                    ? Outline.rect(Anchor.CENTER.place(seen, Anchor.CENTER.on(box)))
                    : Outline.builder().build();
        }
        double end = x[1] < x[0] && mapping.period() > 0 ? x[1] + mapping.period() : x[1];
        Point[] corners = {new Point(x[0], y[0]), new Point(end, y[0]), new Point(end, y[1]), new Point(x[0], y[1])};
        List<List<Point>> runs = runs(share -> {
            int side = Math.min(3, (int) (4 * share));
            return Segments.along(corners[side], corners[(side + 1) % 4], 4 * share - side);
        });
        if (runs.size() > 1 && last(last(runs)).distanceTo(runs.get(0).get(0)) < 1e-6) {
            runs.get(0).addAll(0, runs.remove(runs.size() - 1));
        }
        Outline.Builder shape = Outline.builder();
        for (List<Point> run : runs) {
            append(shape, run).close();
        }
        return shape.build();
    }

    static Outline.Builder append(Outline.Builder shape, List<Point> run) {
        shape.moveTo(run.get(0).x(), run.get(0).y());
        run.subList(1, run.size()).forEach(point -> shape.lineTo(point.x(), point.y()));
        return shape;
    }

    static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }

    private List<List<Point>> runs(DoubleFunction<Point> places) {
        DoubleFunction<@Nullable Point> points = share -> {
            Point place = places.apply(share);
            return mapping.point(place.x(), place.y());
        };
        List<List<Point>> runs = new ArrayList<>(List.of(new ArrayList<>()));
        Point before = points.apply(0);
        if (before != null) {
            runs.get(0).add(before);
        }
        for (double step = 0; step < FIRST_STEPS; step++) {
            Point after = points.apply((step + 1) / FIRST_STEPS);
            follow(points, step / FIRST_STEPS, before, (step + 1) / FIRST_STEPS, after, MOST_HALVINGS, runs);
            before = after;
        }
        runs.removeIf(run -> run.size() < 2);
        return runs;
    }

    private static void follow(
            DoubleFunction<@Nullable Point> points,
            double from,
            @Nullable Point start,
            double to,
            @Nullable Point end,
            int halvings,
            List<List<Point>> runs) {
        if (start == null && end == null) {
            return;
        }
        boolean near = start != null && end != null && start.distanceTo(end) <= LONGEST_STEP;
        if (!near && halvings > 0) {
            double half = (from + to) / 2;
            Point middle = points.apply(half);
            // What is straight needs no more points.
            if (start != null
                    && end != null
                    && middle != null
                    && middle.distanceTo(Segments.along(start, end, 0.5)) < 0.05) {
                last(runs).add(end);
                return;
            }
            follow(points, from, start, half, middle, halvings - 1, runs);
            follow(points, half, middle, to, end, halvings - 1, runs);
            return;
        }
        if (!near) {
            runs.add(new ArrayList<>());
        }
        if (end != null) {
            last(runs).add(end);
        }
    }

    private Point pulledIn(Point point) {
        Rect window = area.grow(RIM);
        return new Point(
                Math.max(window.x(), Math.min(window.right(), point.x())),
                Math.max(window.y(), Math.min(window.bottom(), point.y())));
    }

    /** Cuts a straight line to the plot and its rim. */
    List<List<Point>> clipped(Point from, Point to) {
        double[] shares = Segments.within(from, to, area.grow(RIM));
        return shares.length == 0
                ? List.of()
                : List.of(List.of(Segments.along(from, to, shares[0]), Segments.along(from, to, shares[1])));
    }
}
