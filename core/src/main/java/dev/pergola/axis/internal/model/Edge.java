package dev.pergola.axis.internal.model;

import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;

/** One side of a plot, in terms that are the same for all four: along it from the left or top, and out from it. */
public record Edge(Side side, Rect plot) {
    public double length() {
        return side.isVertical() ? plot.height() : plot.width();
    }

    public Point at(double along, double out) {
        double across = plot.edge(side) + (side == Side.LEFT || side == Side.TOP ? -out : out);
        return side.isVertical() ? new Point(across, plot.y() + along) : new Point(plot.x() + along, across);
    }

    public Rect box(double along, double out, double length, double depth) {
        return Rect.between(at(along, out), at(along + length, out + depth));
    }

    public static double along(Side side, Size size) {
        return side.isVertical() ? size.height() : size.width();
    }

    public static double out(Side side, Size size) {
        return side.isVertical() ? size.width() : size.height();
    }

    public static Size size(Side side, double along, double out) {
        return side.isVertical() ? new Size(out, along) : new Size(along, out);
    }
}
