package dev.pergola.geo.internal;

import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import org.jspecify.annotations.Nullable;

/**
 * A projection with its meridian. A composite map has several, each for what lies in a box of degrees.
 *
 * @param stretch about the most that one unit of the regions' coordinates measures, once projected
 */
record Sheet(
        Projector projector,
        double meridian,
        double stretch,
        @Nullable Rect box) {
    /** Returns how far east of the meridian a longitude is, from -180 to 180. */
    double from(double longitude) {
        return longitude - meridian - 360 * Math.rint((longitude - meridian) / 360);
    }

    boolean holds(double longitude, double latitude) {
        return box == null || box.contains(new Point(meridian + from(longitude), latitude));
    }
}
