package dev.pergola.scene.internal;

import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The marks of one node: a shape, some markers, or all the points of a line. */
public sealed interface MarkRun {
    /** Returns the marks of a node that is not a group, which show inside a clip; empty if it stands for no data. */
    static Optional<MarkRun> of(Node node, Rect clip) {
        if (node instanceof ShapeNode shape && shape.datum().isPresent()) {
            return Optional.of(new OfShape(shape, clip));
        }
        if (!(node instanceof MarkersNode markers)) {
            return Optional.empty();
        }
        Optional<DrawnLine> line = SceneAccess.line(markers);
        if (line.isPresent()) {
            return Optional.of(new OfLine(markers, line.get()));
        }
        return markers.count() > 0 && markers.datum(0).isPresent()
                ? Optional.of(new OfMarkers(markers, clip))
                : Optional.empty();
    }

    int size();

    /** Returns false for the place of a missing value, of which nothing else may be asked. */
    default boolean exists(int i) {
        return true;
    }

    boolean shows(int i);

    Datum datum(int i);

    Outline outline(int i);

    Color color(int i);

    /** Returns the rectangle outside which the marks do not show. */
    Rect clip();

    /** Returns the mark that is closest to a place along the x axis. */
    OptionalInt across(Point place, boolean xIsVertical);

    /** Returns the few marks that could lie just at a place along the x axis. */
    IntStream around(Point place, boolean xIsVertical);

    /** Returns where a row is if the marks are in order of row, up or down, as they mostly are. */
    default int bisect(int row) {
        int low = existing(0, 1);
        int high = existing(size() - 1, -1);
        if (low >= high) {
            return Math.max(0, high);
        }
        int direction = Integer.compare(datum(high).row(), datum(low).row());
        while (low < high) {
            int middle = existing((low + high) >>> 1, -1);
            if (direction * Integer.compare(datum(middle).row(), row) < 0) {
                low = existing(middle + 1, 1);
            } else {
                high = middle;
            }
        }
        return low;
    }

    private int existing(int from, int direction) {
        int i = from;
        while (i >= 0 && i < size() && !exists(i)) {
            i += direction;
        }
        return i;
    }

    record OfShape(ShapeNode shape, Rect clip) implements MarkRun {
        @Override
        public int size() {
            return 1;
        }

        @Override
        public boolean shows(int i) {
            return shape.outline().bounds().grow(0.5).intersects(clip);
        }

        @Override
        public Datum datum(int i) {
            return shape.datum().orElseThrow();
        }

        @Override
        public Outline outline(int i) {
            return shape.outline();
        }

        @Override
        public Color color(int i) {
            return shape.fill().isVisible() ? shape.fill() : shape.pen().color();
        }

        @Override
        public OptionalInt across(Point place, boolean xIsVertical) {
            return OptionalInt.of(0);
        }

        @Override
        public IntStream around(Point place, boolean xIsVertical) {
            return IntStream.of(0);
        }
    }

    record OfMarkers(MarkersNode markers, Rect clip) implements MarkRun {
        @Override
        public int size() {
            return markers.count();
        }

        @Override
        public boolean shows(int i) {
            return clip.grow(markers.radius() + 0.5).contains(new Point(markers.x(i), markers.y(i)));
        }

        @Override
        public Datum datum(int i) {
            return markers.datum(i).orElseThrow();
        }

        @Override
        public Outline outline(int i) {
            return markers.marker().outline(new Point(markers.x(i), markers.y(i)), markers.radius());
        }

        @Override
        public Color color(int i) {
            return markers.fill().isVisible() ? markers.fill() : markers.pen().color();
        }

        @Override
        public OptionalInt across(Point place, boolean xIsVertical) {
            int best = 0;
            for (int i = 1; i < size(); i++) {
                best = distance(i, place, xIsVertical) < distance(best, place, xIsVertical) ? i : best;
            }
            return OptionalInt.of(best);
        }

        @Override
        public IntStream around(Point place, boolean xIsVertical) {
            return IntStream.range(0, size()).filter(i -> distance(i, place, xIsVertical) < 0.01);
        }

        private double distance(int i, Point place, boolean xIsVertical) {
            return Math.abs(xIsVertical ? markers.y(i) - place.y() : markers.x(i) - place.x());
        }
    }

    record OfLine(MarkersNode markers, DrawnLine line) implements MarkRun {
        /** Points that share an x follow one another; this many to either side are tried. */
        private static final int NEIGHBOURS = 16;

        @Override
        public int size() {
            return line.size();
        }

        @Override
        public boolean exists(int i) {
            return i < size() && line.point(i).isPresent();
        }

        @Override
        public boolean shows(int i) {
            return i < size() && line.point(i).filter(clip()::contains).isPresent();
        }

        @Override
        public Datum datum(int i) {
            return line.datum(i);
        }

        @Override
        public Outline outline(int i) {
            return markers.marker().outline(line.point(i).orElseThrow(), markers.radius());
        }

        @Override
        public Color color(int i) {
            return line.color(i);
        }

        @Override
        public Rect clip() {
            return line.area().grow(0.01);
        }

        @Override
        public OptionalInt across(Point place, boolean xIsVertical) {
            return line.across(place);
        }

        @Override
        public IntStream around(Point place, boolean xIsVertical) {
            return line.across(place).stream()
                    .flatMap(i -> IntStream.concat(
                            IntStream.of(i),
                            IntStream.range(Math.max(0, i - NEIGHBOURS), Math.min(size(), i + NEIGHBOURS))));
        }
    }
}
