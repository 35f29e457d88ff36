package dev.pergola.charts.internal.network;

import java.util.stream.IntStream;

/** The repulsion of many points, in n log n time: a quadtree's far cells act as one point each. */
final class BarnesHut {
    /** A cell is far if its side is less than this share of its distance. */
    private static final double THETA = 0.9;

    /** Points that a cell this deep has not parted are as good as one. It also bounds the recursion. */
    private static final int DEEPEST = 40;

    private final double[] x;
    private final double[] y;
    private final int[] order;

    // The cells in preorder. Only one that branches is kept, so there are fewer than two for each point.
    private final double[] cellX;
    private final double[] cellY;
    private final double[] nearSquared;
    private final int[] counts;
    private final int[] after;
    private int cells;

    /** Takes the places, which it reads anew at each call. */
    BarnesHut(double[] x, double[] y) {
        this.x = x;
        this.y = y;
        order = IntStream.range(0, x.length).toArray();
        cellX = new double[2 * x.length];
        cellY = new double[2 * x.length];
        nearSquared = new double[2 * x.length];
        counts = new int[2 * x.length];
        after = new int[2 * x.length];
    }

    /** Sets the force on each point: from every other, the inverse of their distance. */
    void repel(double[] forceX, double[] forceY) {
        double reach = 0;
        for (int i = 0; i < x.length; i++) {
            reach = Math.max(reach, Math.max(Math.abs(x[i]), Math.abs(y[i])));
        }
        cells = 0;
        build(0, x.length, 0, 0, reach, 0);
        for (int point : order) {
            double sumX = 0;
            double sumY = 0;
            for (int cell = 0; cell < cells; ) {
                double dx = x[point] - cellX[cell];
                double dy = y[point] - cellY[cell];
                double squared = dx * dx + dy * dy;
                if (squared > nearSquared[cell]) {
                    double push = counts[cell] / squared;
                    sumX += dx * push;
                    sumY += dy * push;
                    cell = after[cell];
                } else {
                    cell++;
                }
            }
            forceX[point] = sumX;
            forceY[point] = sumY;
        }
    }

    private void build(int from, int to, double midX, double midY, double half, int depth) {
        if (from == to) {
            return;
        }
        int cell = cells;
        boolean leaf = to - from == 1 || depth == DEEPEST;
        int middle = leaf ? from : split(from, to, y, midY);
        int upper = leaf ? from : split(from, middle, x, midX);
        int lower = leaf ? from : split(middle, to, x, midX);
        int fullest = Math.max(Math.max(upper - from, middle - upper), Math.max(lower - middle, to - lower));
        boolean kept = leaf || fullest < to - from;
        cells += kept ? 1 : 0;
        if (!leaf) {
            double quarter = half / 2;
            build(from, upper, midX - quarter, midY - quarter, quarter, depth + 1);
            build(upper, middle, midX + quarter, midY - quarter, quarter, depth + 1);
            build(middle, lower, midX - quarter, midY + quarter, quarter, depth + 1);
            build(lower, to, midX + quarter, midY + quarter, quarter, depth + 1);
        }
        if (kept) {
            double sumX = 0;
            double sumY = 0;
            for (int i = from; i < to; i++) {
                sumX += x[order[i]];
                sumY += y[order[i]];
            }
            counts[cell] = to - from;
            cellX[cell] = sumX / (to - from);
            cellY[cell] = sumY / (to - from);
            nearSquared[cell] = leaf ? 1e-18 : 4 * half * half / (THETA * THETA);
            after[cell] = cells;
        }
    }

    /** Moves the points that lie below a limit to the front of a range, and returns where the rest start. */
    private int split(int from, int to, double[] places, double limit) {
        int rest = from;
        for (int i = from; i < to; i++) {
            int point = order[i];
            if (places[point] < limit) {
                order[i] = order[rest];
                order[rest++] = point;
            }
        }
        return rest;
    }
}
