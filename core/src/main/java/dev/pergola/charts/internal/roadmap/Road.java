package dev.pergola.charts.internal.roadmap;

import dev.pergola.layout.Drawing;
import dev.pergola.scene.Color;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A road that runs up the page through a list of bends, heading straight up at each, and ends in an arrowhead. */
final class Road {
    private static final double DEGREES_A_STEP = 9;
    /** The radius of a turn, as a share of the largest that would fit; less leaves a straight between two turns. */
    private static final double ROUNDNESS = 0.86;

    private final List<Place> places = new ArrayList<>();
    private final DoubleUnaryOperator widthAt;

    /** A point of the centre line, and the road's heading there in radians clockwise from straight up. */
    private record Place(Point point, double heading) {}

    /**
     * Lays the road out.
     *
     * @param bends points of the centre line, each higher than the one before
     * @param widthAt the width of the road at a y coordinate
     */
    Road(List<Point> bends, DoubleUnaryOperator widthAt) {
        this.widthAt = widthAt;
        places.add(new Place(bends.get(0), 0));
        for (int i = 1; i < bends.size(); i++) {
            swerve(bends.get(i - 1), bends.get(i));
        }
    }

    /** Adds a turn towards the next bend, a straight, and the opposite turn. */
    private void swerve(Point from, Point to) {
        double across = Math.abs(to.x() - from.x());
        double rise = from.y() - to.y();
        if (across < 0.01) {
            places.add(new Place(to, 0));
            return;
        }
        double sign = Math.signum(to.x() - from.x());
        double radius = ROUNDNESS * (across < rise ? (across * across + rise * rise) / (4 * across) : rise / 2);
        // The straight is the tangent that crosses between the two turning circles.
        double apart = across - 2 * radius;
        double heading = StrictMath.atan2(apart, rise)
                + StrictMath.asin(Math.min(1, 2 * radius / StrictMath.hypot(apart, rise)));
        int steps = (int) Math.max(3, Math.ceil(Math.toDegrees(heading) / DEGREES_A_STEP));
        for (int i = 1; i <= 2 * steps + 1; i++) {
            boolean leaving = i <= steps;
            double turn = heading * (leaving ? i : 2 * steps + 1 - i) / steps;
            double dx = sign * radius * (1 - StrictMath.cos(turn));
            double dy = radius * StrictMath.sin(turn);
            places.add(new Place(leaving ? from.plus(dx, -dy) : to.plus(-dx, dy), sign * turn));
        }
    }

    /** Draws the road, with an arrowhead of a length beyond its last bend. */
    void draw(Drawing drawing, double arrowLength) {
        Theme theme = drawing.context().theme();
        boolean darkGround = theme.background().contrasting().equals(Color.WHITE);
        Color asphalt = darkGround
                ? theme.gridColor().mix(theme.axisColor(), 0.4)
                : theme.textColor().mix(theme.mutedColor(), 0.65);
        Color paint = asphalt.mix(asphalt.contrasting(), 0.9);
        Point end = places.get(places.size() - 1).point;
        double reach = 0.5 * widthAt.applyAsDouble(end.y()) + 0.38 * arrowLength;
        List<Point> edge = new ArrayList<>(line(-0.5));
        edge.addAll(List.of(end.plus(-reach, 0), end.plus(0, -arrowLength), end.plus(reach, 0)));
        List<Point> back = new ArrayList<>(line(0.5));
        Collections.reverse(back);
        edge.addAll(back);
        drawing.add(ShapeNode.of(Outline.polygon(edge.toArray(Point[]::new))).fill(asphalt));

        double width = widthAt.applyAsDouble(places.get(0).point.y());
        if (width >= 18) {
            stripe(drawing, -0.39, Pen.of(paint.opacity(0.55), width / 36));
            stripe(drawing, 0.39, Pen.of(paint.opacity(0.55), width / 36));
        }
        if (width >= 5) {
            stripe(drawing, 0, Pen.of(paint, 0.5 + width / 26).dashPattern(2 + width / 5, 2 + width / 6));
        }
    }

    private void stripe(Drawing drawing, double offset, Pen pen) {
        drawing.add(
                ShapeNode.of(Outline.line(line(offset).toArray(Point[]::new))).pen(pen));
    }

    /** Returns the line that runs a share of the road's width to the right of its centre. */
    private List<Point> line(double offset) {
        return places.stream()
                .map(place -> {
                    double distance = offset * widthAt.applyAsDouble(place.point.y());
                    return place.point.plus(
                            distance * StrictMath.cos(place.heading), distance * StrictMath.sin(place.heading));
                })
                .toList();
    }
}
