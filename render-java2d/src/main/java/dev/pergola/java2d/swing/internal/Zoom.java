package dev.pergola.java2d.swing.internal;

import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import java.util.Map;
import java.util.Optional;

/** Arithmetic on windows: parts of a plot area, in fractions of the whole from its top left corner. */
public final class Zoom {
    public static final Rect WHOLE = new Rect(0, 0, 1, 1);

    /** Closer than this, marks far outside the window would lose their place in single-precision coordinates. */
    private static final double SMALLEST = 1e-6;

    private static final double ROUNDING = 1e-9;

    private Zoom() {}

    /** Returns the id of the topmost plot area within some distance of a point. */
    public static Optional<String> areaAt(Scene scene, Point point, double reach) {
        return scene.plotAreas().entrySet().stream()
                .filter(area -> area.getValue().width() > 0 && area.getValue().height() > 0)
                .filter(area -> area.getValue().grow(reach).contains(point))
                .map(Map.Entry::getKey)
                .reduce((lower, upper) -> upper);
    }

    /** Returns a window magnified by a factor, in which what is at a point of the plot area stays there. */
    public static Rect magnified(Rect window, Rect area, Point fixed, double factor) {
        double width = limited(window.width() / factor);
        double height = limited(window.height() / factor);
        return kept(new Rect(
                window.x() + (fixed.x() - area.x()) / area.width() * (window.width() - width),
                window.y() + (fixed.y() - area.y()) / area.height() * (window.height() - height),
                width,
                height));
    }

    /** Returns the window that shows what is now in a part of the plot area. */
    public static Rect narrowed(Rect window, Rect area, Rect part) {
        return kept(new Rect(
                window.x() + (part.x() - area.x()) / area.width() * window.width(),
                window.y() + (part.y() - area.y()) / area.height() * window.height(),
                part.width() / area.width() * window.width(),
                part.height() / area.height() * window.height()));
    }

    /** Returns a window moved by fractions of its own width and height. */
    public static Rect moved(Rect window, double right, double down) {
        return kept(window.plus(right * window.width(), down * window.height()));
    }

    /** Returns a window with the top and height of another, or else with its left and width. */
    public static Rect merged(Rect window, Rect other, boolean vertical) {
        return vertical
                ? new Rect(window.x(), other.y(), window.width(), other.height())
                : new Rect(other.x(), window.y(), other.width(), window.height());
    }

    /** Returns a window that is widened round its middle to some extent, if it has less. */
    public static Rect atLeast(Rect window, double extent) {
        double width = Math.max(window.width(), extent);
        double height = Math.max(window.height(), extent);
        return kept(new Rect(window.centerX() - width / 2, window.centerY() - height / 2, width, height));
    }

    /** Returns whether two windows differ by no more than rounding. */
    public static boolean isClose(Rect a, Rect b) {
        return a.grow(ROUNDING).contains(b) && b.grow(ROUNDING).contains(a);
    }

    /** Returns the nearest window that lies inside the whole and is not too small. */
    public static Rect kept(Rect window) {
        double width = limited(window.width());
        double height = limited(window.height());
        return new Rect(
                Math.max(0, Math.min(window.x(), 1 - width)),
                Math.max(0, Math.min(window.y(), 1 - height)),
                width,
                height);
    }

    private static double limited(double extent) {
        return extent > 1 - ROUNDING ? 1 : Math.max(SMALLEST, extent);
    }
}
