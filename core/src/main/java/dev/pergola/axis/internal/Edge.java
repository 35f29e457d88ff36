package dev.pergola.axis.internal;

import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;

/** One side of a plot, in terms that are the same for all four: along it from the left or top, and out from it. */
record Edge(Side side, Rect plot) {
    double length() {
        return side.isVertical() ? plot.height() : plot.width();
    }

    Point at(double along, double out) {
        double across = plot.edge(side) + (side == Side.LEFT || side == Side.TOP ? -out : out);
        return side.isVertical() ? new Point(across, plot.y() + along) : new Point(plot.x() + along, across);
    }

    Rect box(double along, double out, double length, double depth) {
        return Rect.between(at(along, out), at(along + length, out + depth));
    }

    static double along(Side side, Size size) {
        return side.isVertical() ? size.height() : size.width();
    }

    static double out(Side side, Size size) {
        return side.isVertical() ? size.width() : size.height();
    }

    static Size size(Side side, double along, double out) {
        return side.isVertical() ? new Size(out, along) : new Size(along, out);
    }
}
