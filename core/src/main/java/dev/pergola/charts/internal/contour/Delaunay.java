package dev.pergola.charts.internal.contour;

import dev.pergola.data.Values;
import dev.pergola.internal.Deadline;
import dev.pergola.internal.RoundNumbers;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Joins points into the triangles whose circles hold no other point, with x and y each scaled to its range. It sweeps
 * upwards, joins each point to the part of the hull that it sees, and flips the edges that break the rule.
 */
final class Delaunay {
    /** Points are put on a lattice so fine that nobody sees it, on which the side of a line is exact. */
    private static final double LATTICE = 1 << 30;

    /** Points that enclose less than this share of their bounds lie on a line but for rounding. */
    private static final double FLAT = 1e-6;

    private final long[] x;
    private final long[] y;

    /** Three corners for each triangle, anticlockwise. An edge has the number of the corner that it starts at. */
    private final int[] corners;

    private final int[] twins;
    private int edges;

    // For each point of the hull, anticlockwise: its neighbours, and the edge that leaves it.
    private final int[] next;
    private final int[] previous;
    private final int[] hullEdge;

    private Delaunay(double[] xs, double[] ys) {
        x = onLattice(xs);
        y = onLattice(ys);
        corners = new int[6 * x.length];
        twins = new int[6 * x.length];
        next = new int[x.length];
        previous = new int[x.length];
        hullEdge = new int[x.length];
    }

    /** Returns the cells of a {@link Mesh}; none if the points lie on one line. */
    static int[] cells(double[] xs, double[] ys) {
        Delaunay mesh = new Delaunay(xs, ys);
        mesh.sweep();
        int[] corners = mesh.corners;
        double area = IntStream.range(0, mesh.edges / 3)
                .mapToDouble(i -> mesh.turn(corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]))
                .sum();
        return IntStream.range(0, area < FLAT * LATTICE * LATTICE ? 0 : mesh.edges / 3 * 4)
                .map(i -> corners[i / 4 * 3 + Math.min(2, i % 4)])
                .toArray();
    }

    private static long[] onLattice(double[] places) {
        Values all = Values.of(places);
        return Arrays.stream(places)
                .mapToLong(place -> Math.round(LATTICE * RoundNumbers.share(place, all.min(), all.max())))
                .toArray();
    }

    private void sweep() {
        int[] sorted = IntStream.range(0, x.length)
                .boxed()
                .sorted(Comparator.comparingLong(point -> (y[point] << 32) + x[point]))
                .mapToInt(point -> point)
                .toArray();
        int[] order = IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || x[sorted[i]] != x[sorted[i - 1]] || y[sorted[i]] != y[sorted[i - 1]])
                .map(i -> sorted[i])
                .toArray();
        int apex = 2;
        while (apex < order.length && turn(order[0], order[1], order[apex]) == 0) {
            apex++;
        }
        if (apex >= order.length) {
            return;
        }
        // The first triangle has the end of the opening line of points; the rest of that line is added from there back.
        boolean left = turn(order[0], order[1], order[apex]) > 0;
        int[] first = {order[left ? apex - 2 : apex - 1], order[left ? apex - 1 : apex - 2], order[apex]};
        triangle(first[0], first[1], first[2]);
        for (int i = 0; i < 3; i++) {
            link(i, -1);
            join(first[i], first[(i + 1) % 3]);
        }
        for (int i = apex - 3; i >= 0; i--) {
            add(order[i], order[i + 1]);
        }
        for (int i = apex + 1; i < order.length; i++) {
            Deadline.check(i);
            add(order[i], order[i - 1]);
        }
    }

    /** Adds a point outside the hull, given a point of the hull that it sees. */
    private void add(int point, int seen) {
        int from = seen;
        while (turn(previous[from], from, point) < 0) {
            from = previous[from];
        }
        int to = from;
        for (; turn(to, next[to], point) < 0; to = next[to]) {
            int edge = triangle(next[to], to, point);
            link(edge, hullEdge[to]);
            link(edge + 1, to == from ? -1 : hullEdge[point]);
            link(edge + 2, -1);
            flip(edge);
        }
        join(from, point);
        join(point, to);
    }

    private void join(int from, int to) {
        next[from] = to;
        previous[to] = from;
    }

    private int triangle(int a, int b, int c) {
        corners[edges++] = a;
        corners[edges++] = b;
        corners[edges++] = c;
        return edges - 3;
    }

    /** Pairs an edge with its twin, or for -1 puts it on the hull. */
    private void link(int edge, int twin) {
        twins[edge] = twin;
        if (twin < 0) {
            hullEdge[corners[edge]] = edge;
        } else {
            twins[twin] = edge;
        }
    }

    /** Flips an edge that faces the new point if it breaks the rule, and then those behind it. */
    private void flip(int first) {
        Deque<Integer> doubtful = new ArrayDeque<>(List.of(first));
        while (!doubtful.isEmpty()) {
            int edge = doubtful.pop();
            int twin = twins[edge];
            if (twin < 0) {
                continue;
            }
            int near = after(after(edge));
            int far = after(after(twin));
            if (inCircle(corners[edge], corners[twin], corners[near], corners[far])) {
                int beyondNear = twins[near];
                int beyondFar = twins[far];
                corners[edge] = corners[far];
                corners[twin] = corners[near];
                link(edge, beyondFar);
                link(twin, beyondNear);
                link(near, far);
                doubtful.push(edge);
                doubtful.push(after(twin));
            }
        }
    }

    private static int after(int edge) {
        return edge % 3 == 2 ? edge - 2 : edge + 1;
    }

    /** Returns twice the area of a triangle, which is negative if it runs clockwise. */
    private long turn(int a, int b, int c) {
        return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
    }

    /** Returns whether a point is inside the circle through three others, beyond any doubt from rounding. */
    private boolean inCircle(int a, int b, int c, int point) {
        double first = squared(a, point) * turn(point, b, c);
        double second = squared(b, point) * turn(point, c, a);
        double third = squared(c, point) * turn(point, a, b);
        return first + second + third > 1e-14 * (Math.abs(first) + Math.abs(second) + Math.abs(third));
    }

    private double squared(int a, int b) {
        return (double) ((x[a] - x[b]) * (x[a] - x[b]) + (y[a] - y[b]) * (y[a] - y[b]));
    }
}
