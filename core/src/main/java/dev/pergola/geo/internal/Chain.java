package dev.pergola.geo.internal;

import java.util.Arrays;

/** A ring or a line of positions. Longitudes run on past the antimeridian without a jump. */
public final class Chain {
    final double[] x;
    final double[] y;

    /** For each position, the greatest tolerance at which it is still needed. */
    final float[] weights;

    final double west;
    final double east;
    final double south;
    final double north;

    /** What it encloses as a ring, in its own units; negative if it runs clockwise. */
    final double area;

    Chain(double[] x, double[] y, float[] weights) {
        this.x = x;
        this.y = y;
        this.weights = weights;
        double[] box = {x[0], x[0], y[0], y[0]};
        double twice = 0;
        for (int i = 1; i < x.length; i++) {
            box[0] = Math.min(box[0], x[i]);
            box[1] = Math.max(box[1], x[i]);
            box[2] = Math.min(box[2], y[i]);
            box[3] = Math.max(box[3], y[i]);
            twice += (x[i - 1] - x[0]) * (y[i] - y[0]) - (x[i] - x[0]) * (y[i - 1] - y[0]);
        }
        west = box[0];
        east = box[1];
        south = box[2];
        north = box[3];
        area = twice / 2;
    }

    /** Returns a line that needs all its positions. */
    public static Chain of(double[] x, double[] y) {
        float[] weights = new float[x.length];
        Arrays.fill(weights, Float.POSITIVE_INFINITY);
        return new Chain(x, y, weights);
    }

    Chain reversed() {
        int last = x.length - 1;
        double[] backX = new double[x.length];
        double[] backY = new double[x.length];
        float[] backWeights = new float[x.length];
        for (int i = 0; i <= last; i++) {
            backX[i] = x[last - i];
            backY[i] = y[last - i];
            backWeights[i] = weights[last - i];
        }
        return new Chain(backX, backY, backWeights);
    }

    double middleX() {
        return (west + east) / 2;
    }

    double middleY() {
        return (south + north) / 2;
    }

    /** Returns whether this ring encloses a position. */
    boolean encloses(double px, double py) {
        if (px < west || px > east || py < south || py > north) {
            return false;
        }
        boolean inside = false;
        for (int i = 0, j = x.length - 1; i < x.length; j = i++) {
            inside ^= (y[i] > py) != (y[j] > py) && px < x[j] + (x[i] - x[j]) * (py - y[j]) / (y[i] - y[j]);
        }
        return inside;
    }
}
