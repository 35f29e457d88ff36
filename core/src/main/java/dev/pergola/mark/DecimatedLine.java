package dev.pergola.mark;

import dev.pergola.data.Values;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.internal.DrawnLine;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/** Hit-tests a decimated line. It searches the drawn points first, then only the values between two of them. */
final class DecimatedLine implements DrawnLine {
    /** A line still counts this many pixels beyond its ends, so that they are not hard to point at. */
    private static final double OVERSHOOT = 6;

    private final Frame frame;
    private final Values x;
    private final Values y;
    private final List<Polyline> runs;
    private final Curve curve;
    private final IntFunction<Datum> datums;
    private final IntFunction<Color> colors;

    DecimatedLine(
            Frame frame,
            Values x,
            Values y,
            List<Polyline> runs,
            Curve curve,
            IntFunction<Datum> datums,
            IntFunction<Color> colors) {
        this.frame = frame;
        this.x = x;
        this.y = y;
        this.runs = runs;
        this.curve = curve;
        this.datums = datums;
        this.colors = colors;
    }

    @Override
    public Rect area() {
        return frame.area();
    }

    @Override
    public int size() {
        return x.size();
    }

    @Override
    public Optional<Point> point(int index) {
        if (!Double.isFinite(x.get(index)) || !Double.isFinite(y.get(index))) {
            return Optional.empty();
        }
        double along = frame.x(x.get(index));
        double up = frame.y(y.get(index));
        return Double.isFinite(along) && Double.isFinite(up) ? Optional.of(frame.at(along, up)) : Optional.empty();
    }

    @Override
    public Datum datum(int index) {
        return datums.apply(index);
    }

    @Override
    public Color color(int index) {
        return colors.apply(index);
    }

    @Override
    public double distanceTo(Point place) {
        return closest(place).distance;
    }

    @Override
    public OptionalInt nearest(Point place) {
        return closest(place).index();
    }

    @Override
    public OptionalInt across(Point place) {
        double along = frame.isHorizontal() ? place.y() : place.x();
        Best best = new Best();
        for (Polyline run : runs) {
            for (int i = 0; i < run.size(); i++) {
                int next = Math.min(i + 1, run.size() - 1);
                if (along >= Math.min(run.x(i), run.x(next)) - OVERSHOOT
                        && along <= Math.max(run.x(i), run.x(next)) + OVERSHOOT) {
                    offerBetween(run.index(i), run.index(next), along, best);
                }
            }
        }
        return best.index();
    }

    private void offerBetween(int a, int b, double along, Best best) {
        for (int index = Math.min(a, b); index <= Math.max(a, b); index++) {
            double distance = Math.abs(frame.x(x.get(index)) - along);
            if (distance < best.distance && point(index).isPresent()) {
                best.offer(index, distance);
            }
        }
    }

    private Best closest(Point place) {
        double along = frame.isHorizontal() ? place.y() : place.x();
        double up = frame.isHorizontal() ? place.x() : place.y();
        Best best = new Best();
        // The line goes on unseen beyond the ends of an axis that is fixed or zoomed.
        if (!frame.area().grow(1).contains(place)) {
            return best;
        }
        for (Polyline run : runs) {
            Polyline line = run.size() > 1 ? Curves.bend(run, curve) : run;
            for (int i = 1; i < line.size(); i++) {
                double dx = line.x(i) - line.x(i - 1);
                double dy = line.y(i) - line.y(i - 1);
                double toX = along - line.x(i - 1);
                double toY = up - line.y(i - 1);
                double squared = dx * dx + dy * dy;
                double share = squared == 0 ? 0 : Math.max(0, Math.min(1, (toX * dx + toY * dy) / squared));
                double offX = toX - share * dx;
                double offY = toY - share * dy;
                best.offer(line.index(share < 0.5 ? i - 1 : i), Math.sqrt(offX * offX + offY * offY));
            }
        }
        return best;
    }

    private static final class Best {
        private int index = -1;
        private double distance = Double.POSITIVE_INFINITY;

        void offer(int other, double itsDistance) {
            if (itsDistance < distance) {
                index = other;
                distance = itsDistance;
            }
        }

        OptionalInt index() {
            return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
        }
    }
}
