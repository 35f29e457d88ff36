package dev.pergola.mark;

import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;

/**
 * The plot area and a rim round it, in pixels along x and y. Geometry is pulled in to it, so that no back end has to
 * dash or fill a path a million pixels long; the rim lies outside the clip, so that does not show.
 */
record ClipWindow(Frame frame, double minX, double maxX, double minY, double maxY) {
    static final double RIM = 12;

    static ClipWindow of(Frame frame) {
        Rect rect = frame.area().grow(RIM);
        return frame.isHorizontal()
                ? new ClipWindow(frame, rect.y(), rect.bottom(), rect.x(), rect.right())
                : new ClipWindow(frame, rect.x(), rect.right(), rect.y(), rect.bottom());
    }

    boolean holds(double x, double y) {
        return x >= minX && x <= maxX && y >= minY && y <= maxY;
    }

    /** Returns whether a point is in the plot area itself. */
    boolean shows(double x, double y) {
        double rim = RIM - 0.01;
        return x >= minX + rim && x <= maxX - rim && y >= minY + rim && y <= maxY - rim;
    }

    Point clamp(double x, double y) {
        return frame.at(Math.max(minX, Math.min(maxX, x)), Math.max(minY, Math.min(maxY, y)));
    }
}
