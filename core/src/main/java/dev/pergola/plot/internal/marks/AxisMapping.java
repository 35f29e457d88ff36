package dev.pergola.plot.internal.marks;

import dev.pergola.mark.Frame;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import org.jspecify.annotations.Nullable;

/** The mapping of two straight axes. Along one that has no column, places are shares of the plot area. */
record AxisMapping(Frame frame, boolean hasX, boolean hasY) implements Mapping {
    /** So far out that a line to it is level or upright, and yet finite. */
    private static final double FAR = 1e12;

    @Override
    public @Nullable Point point(double x, double y) {
        Point point = frame.at(pixel(true, x), pixel(false, y));
        return Double.isFinite(point.x() + point.y()) ? point : null;
    }

    /** Does as {@link #point} for the end of a stretch, which runs off the low end of a log axis if it has no place. */
    Point end(double x, double y) {
        return frame.at(endPixel(true, x), endPixel(false, y));
    }

    private double endPixel(boolean alongX, double place) {
        double pixel = pixel(alongX, place);
        return Math.max(
                -FAR,
                Math.min(FAR, Double.isNaN(pixel) ? Math.copySign(FAR, pixel(alongX, 1) - pixel(alongX, 2)) : pixel));
    }

    private double pixel(boolean alongX, double place) {
        if (alongX ? hasX : hasY) {
            return alongX ? frame.x(place) : frame.y(place);
        }
        Rect area = frame.area();
        return alongX == frame.isHorizontal() ? area.bottom() - place * area.height() : area.x() + place * area.width();
    }
}
