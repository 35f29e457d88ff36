package dev.pergola.java2d.internal.raster;

import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;

/**
 * Classifies an outline for {@link PolylineLayer}: as open polylines, as bands (closed x-monotone polygons that do not
 * overlap in x), or as neither.
 */
final class PolylineInfo implements Outline.Tracer {
    private int segments;
    private int pieces;
    private int closed;
    private boolean curved;
    private boolean tangled;

    private double lastX;
    private double way;
    private int turns;
    // The stretches of x that the present piece and the earlier ones cover.
    private double left;
    private double right;
    private double allLeft = Double.POSITIVE_INFINITY;
    private double allRight = Double.NEGATIVE_INFINITY;
    private double firstX;

    private PolylineInfo() {}

    static PolylineInfo of(Outline outline) {
        PolylineInfo found = new PolylineInfo();
        outline.trace(found);
        return found;
    }

    /** Returns the number of segments, or 0 if there is a curve or a closed piece. */
    int lineSegments() {
        return curved || closed > 0 ? 0 : segments;
    }

    /** Returns the number of segments if every piece is closed, meets each x at most twice and shares none, or else 0. */
    int bandSegments() {
        return curved || tangled || closed < pieces ? 0 : segments;
    }

    /** Returns whether the outline is one piece that never turns back along x, from {@link #left} to {@link #right}. */
    boolean isMonotoneInX() {
        return pieces == 1 && turns == 0;
    }

    double left() {
        return left;
    }

    double right() {
        return right;
    }

    @Override
    public void moveTo(double x, double y) {
        pieces++;
        firstX = x;
        lastX = x;
        left = x;
        right = x;
        way = 0;
        turns = 0;
    }

    @Override
    public void lineTo(double x, double y) {
        segments++;
        if (x != lastX) {
            turns += way * (x - lastX) < 0 ? 1 : 0;
            way = x - lastX;
            left = x < left ? x : left;
            right = x > right ? x : right;
            lastX = x;
        }
    }

    @Override
    public void curveTo(Point control1, Point control2, Point end) {
        curved = true;
    }

    @Override
    public void close() {
        lineTo(firstX, 0);
        closed++;
        tangled |= turns > 2 || (left < allRight && right > allLeft);
        allLeft = Math.min(allLeft, left);
        allRight = Math.max(allRight, right);
    }
}
