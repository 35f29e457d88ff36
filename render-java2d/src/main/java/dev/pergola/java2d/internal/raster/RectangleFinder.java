package dev.pergola.java2d.internal.raster;

import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Recognises an outline made only of axis-aligned rectangles, which Java2D fills faster than a path. */
final class RectangleFinder implements Outline.Tracer {
    private final List<Rectangle2D> boxes = new ArrayList<>();
    private final double[] x = new double[4];
    private final double[] y = new double[4];
    private int corners;
    private double turn;
    private boolean other;

    private RectangleFinder() {}

    /** Returns the rectangles, or none if the outline has any other piece, or one that could cut a hole. */
    static List<Rectangle2D> of(Outline outline) {
        RectangleFinder found = new RectangleFinder();
        outline.trace(found);
        return found.other || found.corners > 0 ? List.of() : found.boxes;
    }

    @Override
    public void moveTo(double toX, double toY) {
        other |= corners > 0;
        lineTo(toX, toY);
    }

    @Override
    public void lineTo(double toX, double toY) {
        other |= corners == x.length;
        if (!other) {
            x[corners] = toX;
            y[corners++] = toY;
        }
    }

    @Override
    public void curveTo(Point control1, Point control2, Point end) {
        other = true;
    }

    @Override
    public void close() {
        boolean startsLevel = y[0] == y[1] && x[1] == x[2] && y[2] == y[3] && x[3] == x[0];
        boolean startsUpright = x[0] == x[1] && y[1] == y[2] && x[2] == x[3] && y[3] == y[0];
        double sense = Math.signum((x[2] - x[0]) * (y[2] - y[0])) * (startsLevel ? 1 : -1);
        other |= corners < x.length || !(startsLevel || startsUpright) || sense * turn < 0;
        if (!other && sense != 0) {
            turn = sense;
            boxes.add(new Rectangle2D.Double(
                    Math.min(x[0], x[2]), Math.min(y[0], y[2]), Math.abs(x[2] - x[0]), Math.abs(y[2] - y[0])));
        }
        corners = 0;
    }
}
