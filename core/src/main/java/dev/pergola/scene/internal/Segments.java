package dev.pergola.scene.internal;

import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;

/** The geometry of the straight line between two points. */
public final class Segments {
    private Segments() {}

    /** Returns the point at a share of the way. */
    public static Point along(Point from, Point to, double share) {
        return from.plus(share * (to.x() - from.x()), share * (to.y() - from.y()));
    }

    /** Returns how far a point is from the nearest part of a segment. */
    public static double distance(Point point, Point from, Point to) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double share = ((point.x() - from.x()) * dx + (point.y() - from.y()) * dy) / Math.max(1e-18, dx * dx + dy * dy);
        return point.distanceTo(along(from, to, Math.max(0, Math.min(1, share))));
    }

    /** Returns the shares of the way at which a segment enters a rectangle and leaves it, or none (Liang and Barsky). */
    public static double[] within(Point from, Point to, Rect window) {
        double[] towards = {from.x() - to.x(), to.x() - from.x(), from.y() - to.y(), to.y() - from.y()};
        double[] room = {
            from.x() - window.x(), window.right() - from.x(), from.y() - window.y(), window.bottom() - from.y()
        };
        double enters = 0;
        double leaves = 1;
        for (int side = 0; side < 4; side++) {
            if (towards[side] < 0) {
                enters = Math.max(enters, room[side] / towards[side]);
            } else if (towards[side] > 0 || room[side] < 0) {
                leaves = Math.min(leaves, towards[side] == 0 ? -1 : room[side] / towards[side]);
            }
        }
        return enters <= leaves ? new double[] {enters, leaves} : new double[0];
    }
}
