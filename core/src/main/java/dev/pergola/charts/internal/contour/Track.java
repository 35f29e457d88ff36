package dev.pergola.charts.internal.contour;

import dev.pergola.internal.RoundNumbers;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.internal.Segments;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A path in pixels, with the distance along it of each point. */
final class Track {
    private final List<Point> points;
    private final double[] along;

    Track(List<Point> points) {
        this.points = points;
        along = new double[points.size()];
        for (int i = 1; i < along.length; i++) {
            along[i] = along[i - 1] + points.get(i).distanceTo(points.get(i - 1));
        }
    }

    List<Point> points() {
        return points;
    }

    double length() {
        return along[along.length - 1];
    }

    /** Returns this path without the points that are within a distance of what remains, by Douglas and Peucker's method. */
    Track simplified(double tolerance) {
        BitSet kept = new BitSet();
        kept.set(0);
        kept.set(along.length - 1);
        for (int from = 0; from < along.length - 1; ) {
            int to = kept.nextSetBit(from + 1);
            int farthest = to;
            double most = tolerance;
            for (int i = from + 1; i < to; i++) {
                double distance = Segments.distance(points.get(i), points.get(from), points.get(to));
                farthest = distance > most ? i : farthest;
                most = Math.max(most, distance);
            }
            kept.set(farthest);
            from = farthest == to ? to : from;
        }
        return new Track(kept.stream().mapToObj(points::get).toList());
    }

    /** Returns the point at a distance from the start. */
    Point at(double distance) {
        int found = Arrays.binarySearch(along, Math.max(0, Math.min(length(), distance)));
        int after = -found - 1;
        return found >= 0
                ? points.get(found)
                : Segments.along(
                        points.get(after - 1),
                        points.get(after),
                        RoundNumbers.share(distance, along[after - 1], along[after]));
    }

    /** Adds the stretch between two distances as a line. */
    void addLine(Outline.Builder path, double from, double to) {
        path.moveTo(at(from).x(), at(from).y());
        for (int i = 0; i < along.length; i++) {
            if (along[i] > from && along[i] < to) {
                path.lineTo(points.get(i).x(), points.get(i).y());
            }
        }
        path.lineTo(at(to).x(), at(to).y());
    }

    /** Adds a closed path, which backwards cuts a hole. */
    void addRing(Outline.Builder path, boolean backwards) {
        for (int i = 1; i < along.length; i++) {
            Point point = points.get(backwards ? along.length - 1 - i : i);
            path.lineTo(point.x(), point.y());
        }
        path.close();
    }

    /** Adds the area within a reach of the path: along one side, and back along the other. */
    void addRibbon(Outline.Builder path, double reach) {
        for (int side : new int[] {1, -1}) {
            for (int step = 1; step < along.length; step++) {
                int i = side > 0 ? step : along.length - step;
                Point from = points.get(side > 0 ? i - 1 : i);
                Point to = points.get(side > 0 ? i : i - 1);
                double scale = reach / Math.max(1e-9, along[i] - along[i - 1]);
                double dx = scale * (to.y() - from.y());
                double dy = scale * (from.x() - to.x());
                path.lineTo(from.x() + dx, from.y() + dy).lineTo(to.x() + dx, to.y() + dy);
            }
        }
        path.close();
    }
}
