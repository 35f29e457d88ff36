package dev.pergola.plot.internal.marks;

import dev.pergola.scene.Point;
import org.jspecify.annotations.Nullable;

/** Turns a place in the data into a point on the page: by two axes, polar axes or a map's projection. */
@FunctionalInterface
public interface Mapping {
    /** Returns the point for a place; null if it is not visible. A line that jumps, as at a map's edge, is broken there. */
    @Nullable
    Point point(double x, double y);

    /** Returns the place at a share of the way along a rule, an arrow or a step of a path. */
    default Point between(Point from, Point to, double share) {
        return new Point(from.x() * (1 - share) + to.x() * share, from.y() * (1 - share) + to.y() * share);
    }

    /** Returns after how much x comes round again, such as 360; NaN if it never does. */
    default double period() {
        return Double.NaN;
    }

    /** Returns the degrees clockwise from straight up at which an angle at a place is drawn. */
    default double heading(double x, double y, double degrees) {
        return degrees;
    }
}
