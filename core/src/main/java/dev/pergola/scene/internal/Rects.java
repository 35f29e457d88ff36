package dev.pergola.scene.internal;

import dev.pergola.scene.Rect;

/** What writers need of rectangles, besides what they have themselves. */
public final class Rects {
    private Rects() {}

    /** Returns the part of one rectangle that lies in another, which has no width or no height if they do not meet. */
    public static Rect within(Rect inner, Rect outer) {
        double left = Math.max(inner.x(), outer.x());
        double top = Math.max(inner.y(), outer.y());
        return new Rect(
                left,
                top,
                Math.max(0, Math.min(inner.right(), outer.right()) - left),
                Math.max(0, Math.min(inner.bottom(), outer.bottom()) - top));
    }
}
