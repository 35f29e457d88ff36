package dev.pergola.scene;

import dev.pergola.scene.internal.DrawnLine;
import dev.pergola.scene.internal.Polygons;
import dev.pergola.scene.internal.Segments;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A mark found at a point of a {@link Scene}. */
public final class Hit {
    private static final double REACH = 6;
    private static final double LINE_REACH = 4;

    private final Datum datum;
    private final Outline outline;

    private Hit(Datum datum, Outline outline) {
        this.datum = datum;
        this.outline = outline;
    }

    /** Returns the data behind the mark. */
    public Datum datum() {
        return datum;
    }

    /** Returns the edge of the mark, for highlighting it. */
    public Outline outline() {
        return outline;
    }

    static Optional<Hit> find(GroupNode root, Point point) {
        Search search = new Search(point);
        search.visit(root);
        return Optional.ofNullable(search.best == null ? search.onLine : search.best);
    }

    /** Goes through the nodes from the top down: the nearest marker in reach wins, or else the nearest line, unless a shape covers it. */
    private static final class Search {
        private final Point point;
        private @Nullable Hit best;
        private double bestDistance = Double.POSITIVE_INFINITY;
        private @Nullable Hit onLine;
        private double lineDistance = LINE_REACH;
        private boolean covered;

        Search(Point point) {
            this.point = point;
        }

        void visit(Node node) {
            if (node instanceof GroupNode group
                    && group.clip().map(clip -> clip.contains(point)).orElse(true)) {
                for (int i = group.children().size() - 1; i >= 0 && !covered; i--) {
                    visit(group.children().get(i));
                }
            } else if (node instanceof ShapeNode shape && shape.datum().isPresent() && touches(shape)) {
                covered = true;
                if (best == null && onLine == null) {
                    best = new Hit(shape.datum().get(), shape.outline());
                }
            } else if (node instanceof MarkersNode markers) {
                visitMarkers(markers);
                markers.line().ifPresent(line -> visitLine(line, markers));
            }
        }

        private void visitLine(DrawnLine line, MarkersNode markers) {
            double distance = best == null ? line.distanceTo(point) : Double.POSITIVE_INFINITY;
            if (distance < lineDistance) {
                int index = line.nearest(point).orElseThrow();
                Point center = line.point(index).orElse(point);
                onLine = new Hit(line.datum(index), markers.marker().outline(center, markers.radius()));
                lineDistance = distance;
            }
        }

        private boolean touches(ShapeNode shape) {
            Rect bounds = shape.outline().bounds();
            boolean hairline = Math.min(bounds.width(), bounds.height()) < 1;
            return hairline
                    ? bounds.grow(2).contains(point)
                    : (bounds.contains(point) && shape.outline().contains(point)) || onStroke(shape, bounds);
        }

        /** A slanting or bent line has no inside to point at. */
        private boolean onStroke(ShapeNode shape, Rect bounds) {
            double reach = Math.max(2, shape.pen().width() / 2);
            if (shape.fill().isVisible()
                    || !shape.pen().isVisible()
                    || !bounds.grow(reach).contains(point)) {
                return false;
            }
            for (List<Point> run : Polygons.of(shape.outline())) {
                for (int i = 1; i < run.size(); i++) {
                    if (Segments.distance(point, run.get(i - 1), run.get(i)) <= reach) {
                        return true;
                    }
                }
            }
            return false;
        }

        private void visitMarkers(MarkersNode markers) {
            double reach = Math.max(REACH, markers.radius());
            double limit = Math.min(bestDistance, reach * reach);
            int nearest = -1;
            for (int i = markers.count() - 1; i >= 0; i--) {
                double dx = markers.x(i) - point.x();
                double dy = markers.y(i) - point.y();
                if (dx * dx + dy * dy < limit) {
                    limit = dx * dx + dy * dy;
                    nearest = i;
                }
            }
            Optional<Datum> datum = nearest < 0 ? Optional.empty() : markers.datum(nearest);
            if (datum.isPresent()) {
                Point center = new Point(markers.x(nearest), markers.y(nearest));
                best = new Hit(datum.get(), markers.marker().outline(center, markers.radius()));
                bestDistance = limit;
            }
        }
    }
}
