package dev.pergola.charts.internal.scatter;

import dev.pergola.mark.Frame;
import dev.pergola.scene.Point;

/** Where the points of a scatter plot are. */
public record Cloud(Dimension x, Dimension y) {
    int size() {
        return x.values().size();
    }

    Point point(Frame frame, int row) {
        return frame.point(x.drawn().get(row), y.drawn().get(row));
    }

    /** Moves the points at random across categories, or if there are none, within the steps that the numbers have. */
    public Cloud jittered(long seed) {
        boolean both = x.isCategorical() == y.isCategorical();
        return new Cloud(
                both || x.isCategorical() ? x.jittered(2 * seed) : x,
                both || y.isCategorical() ? y.jittered(2 * seed + 1) : y);
    }

    /** Returns whether x has the values, and y only names them. */
    public boolean liesFlat() {
        return y.isCategorical() && !x.isCategorical();
    }

    boolean isWhole() {
        return x.values().finiteCount() == size() && y.values().finiteCount() == size();
    }

    boolean isPlaced(int row) {
        return Double.isFinite(x.values().get(row))
                && Double.isFinite(y.values().get(row));
    }
}
