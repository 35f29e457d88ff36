package dev.pergola.mark;

import dev.pergola.internal.Deadline;
import dev.pergola.scene.Point;
import java.util.Arrays;

/** A growing list of points in pixels along x and y, each with the index of the value it came from. */
final class Polyline {
    private static final double FURTHEST = 1e15;

    private double[] xs;
    private double[] ys;
    private int[] indexes;
    private int size;

    Polyline() {
        this(16);
    }

    Polyline(int capacity) {
        xs = new double[Math.max(1, capacity)];
        ys = new double[xs.length];
        indexes = new int[xs.length];
    }

    /** Takes points of the scene, each with the index of the nearest value. */
    interface Path {
        void to(double x, double y, int index, boolean draws);
    }

    void add(double x, double y, int index) {
        if (size == xs.length) {
            xs = Arrays.copyOf(xs, 2 * size);
            ys = Arrays.copyOf(ys, 2 * size);
            indexes = Arrays.copyOf(indexes, 2 * size);
        }
        xs[size] = Math.max(-FURTHEST, Math.min(FURTHEST, x));
        ys[size] = Math.max(-FURTHEST, Math.min(FURTHEST, y));
        indexes[size++] = index;
    }

    /** Adds a point that a curve needs between two values, given the index of the nearer one. */
    void addBetween(double x, double y, int nearest) {
        add(x, y, ~nearest);
    }

    boolean isValue(int point) {
        return indexes[point] >= 0;
    }

    int size() {
        return size;
    }

    double x(int point) {
        return xs[point];
    }

    double y(int point) {
        return ys[point];
    }

    double distance(int from, int to) {
        double dx = xs[to] - xs[from];
        double dy = ys[to] - ys[from];
        return Math.sqrt(dx * dx + dy * dy);
    }

    int index(int point) {
        return isValue(point) ? indexes[point] : ~indexes[point];
    }

    /** Returns this line followed by another backwards, which is the edge of the area between them. */
    Polyline andBack(Polyline other) {
        Polyline edge = new Polyline(size + other.size);
        for (int i = 0; i < size; i++) {
            edge.add(xs[i], ys[i], indexes[i]);
        }
        for (int i = other.size - 1; i >= 0; i--) {
            edge.add(other.xs[i], other.ys[i], other.indexes[i]);
        }
        return edge;
    }

    /** Adds the line to a path as a new piece. What leaves the window runs along its border instead. */
    void trace(Path path, ClipWindow window) {
        Point first = window.clamp(xs[0], ys[0]);
        path.to(first.x(), first.y(), index(0), false);
        for (int i = 1; i < size; i++) {
            Deadline.check(i);
            if (!window.holds(xs[i - 1], ys[i - 1]) || !window.holds(xs[i], ys[i])) {
                traceCrossings(path, window, i);
            }
            Point point = window.clamp(xs[i], ys[i]);
            path.to(point.x(), point.y(), index(i), true);
        }
    }

    private void traceCrossings(Path path, ClipWindow window, int end) {
        double x = xs[end - 1];
        double y = ys[end - 1];
        double dx = xs[end] - x;
        double dy = ys[end] - y;
        double[] shares = {
            (window.minX() - x) / dx, (window.maxX() - x) / dx, (window.minY() - y) / dy, (window.maxY() - y) / dy
        };
        Arrays.sort(shares);
        for (double share : shares) {
            if (share > 0 && share < 1) {
                Point crossing = window.clamp(x + share * dx, y + share * dy);
                path.to(crossing.x(), crossing.y(), index(share < 0.5 ? end - 1 : end), true);
            }
        }
    }
}
