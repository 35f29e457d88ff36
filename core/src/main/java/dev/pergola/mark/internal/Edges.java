package dev.pergola.mark.internal;

import dev.pergola.scene.Color;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;

/** Fits an edge within its shape, which would otherwise grow by it. */
public final class Edges {
    private Edges() {}

    /** Returns a pen that leaves a third of a thin shape to its fill, whose colour tells the series or the value. */
    public static Pen fitted(Pen pen, Color fill, Rect shape) {
        // In eighths of a pixel, so that a crowd has few pens.
        double most = Math.floor(8 * Math.min(shape.width(), shape.height()) / 3) / 8;
        return fill.isVisible() && pen.width() > most ? pen.width(most) : pen;
    }

    /** Returns the rectangle along which a pen covers the rim of another. */
    public static Rect within(Rect rect, Pen pen) {
        double across = Math.min(pen.width(), rect.width()) / 2;
        double down = Math.min(pen.width(), rect.height()) / 2;
        return rect.inset(new Insets(down, across, down, across));
    }
}
