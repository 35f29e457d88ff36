package dev.pergola.java2d.swing.internal;

import dev.pergola.scene.Datum;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** The marks of a scene that stand for data, numbered in painting order. */
public final class PlacedMarks {
    /** A small mark on the edge of a plot area, with its ring, reaches this far out of it. */
    private static final double OVERHANG = 10;

    /** The ring of a larger mark, which the plot area cuts off, reaches this far out of it. */
    private static final double EDGE = 1.5;

    /** Asking a mark for its row formats its tooltip too, so a search mark by mark gives up after this many. */
    private static final int SEARCH_LIMIT = 10_000;

    private final Scene scene;
    private final TreeMap<Integer, Run> runsByFirstIndex = new TreeMap<>();
    private int count;

    public PlacedMarks(Scene scene) {
        this.scene = scene;
        collect(scene.root(), Rect.of(scene.size()));
    }

    private void collect(Node node, Rect clip) {
        if (node instanceof GroupNode group) {
            group.children().forEach(child -> collect(child, group.clip().orElse(clip)));
        } else if (node instanceof ShapeNode shape && shape.datum().isPresent()) {
            add(new Run(count, 1, i -> shape.datum().orElseThrow(), i -> shape.outline(), clip));
        } else if (node instanceof MarkersNode markers
                && markers.count() > 0
                && markers.datum(0).isPresent()) {
            IntFunction<Outline> outlines =
                    i -> markers.marker().outline(new Point(markers.x(i), markers.y(i)), markers.radius());
            add(new Run(count, markers.count(), i -> markers.datum(i).orElseThrow(), outlines, clip));
        }
    }

    private void add(Run run) {
        runsByFirstIndex.put(count, run);
        count += run.size;
    }

    public int count() {
        return count;
    }

    /** Returns the mark at or very near a point. */
    public Optional<PlacedMark> at(Point point) {
        return scene.hit(point)
                .map(hit -> new PlacedMark(hit.datum(), hit.outline(), plotAreaNear(point), OptionalInt.empty()));
    }

    /** Returns the first mark that can be seen, going from an index in a direction of 1 or -1. */
    public Optional<PlacedMark> visibleFrom(int start, int direction) {
        for (int index = start; index >= 0 && index < count; index += direction) {
            Run run = Objects.requireNonNull(runsByFirstIndex.floorEntry(index)).getValue();
            if (run.shows(index - run.first)) {
                return Optional.of(mark(run, index - run.first));
            }
        }
        return Optional.empty();
    }

    /** Returns this scene's counterpart of a mark, if it can be seen. */
    public Optional<PlacedMark> find(PlacedMark wanted) {
        return find(wanted.datum().row(), wanted::isSameAs);
    }

    /** Returns a mark of a row that can be seen and passes a test. */
    public Optional<PlacedMark> find(int row, Predicate<PlacedMark> test) {
        for (Run run : runsByFirstIndex.values()) {
            Optional<PlacedMark> found = matching(run, run.bisect(row), row).filter(test);
            if (found.isPresent()) {
                return found;
            }
        }
        int searched = 0;
        for (Run run : runsByFirstIndex.values()) {
            for (int i = 0; run.size > 1 && i < run.size && searched < SEARCH_LIMIT; i++, searched++) {
                Optional<PlacedMark> found = matching(run, i, row).filter(test);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<PlacedMark> matching(Run run, int i, int row) {
        return run.shows(i) && run.row(i) == row ? Optional.of(mark(run, i)) : Optional.empty();
    }

    private PlacedMark mark(Run run, int i) {
        Outline outline = run.outlines.apply(i);
        Point center = centerWithin(outline.bounds(), run.clip);
        return new PlacedMark(run.datums.apply(i), outline, plotAreaNear(center), OptionalInt.of(run.first + i));
    }

    /** Returns the middle of as much of a mark as shows. */
    public Point center(PlacedMark mark) {
        return centerWithin(mark.outline().bounds(), clip(mark));
    }

    /** Returns the rectangle that a mark, which zooming may have stretched, does not show outside. */
    Rect clip(PlacedMark mark) {
        return mark.plotArea()
                .map(scene.plotAreas()::get)
                .map(area -> area.grow(mark.isSmall() ? OVERHANG : EDGE))
                .orElse(Rect.of(scene.size()));
    }

    private static Point centerWithin(Rect bounds, Rect clip) {
        return new Point(
                (Math.max(bounds.x(), clip.x()) + Math.min(bounds.right(), clip.right())) / 2,
                (Math.max(bounds.y(), clip.y()) + Math.min(bounds.bottom(), clip.bottom())) / 2);
    }

    private Optional<String> plotAreaNear(Point point) {
        return Zoom.areaAt(scene, point, 0).or(() -> Zoom.areaAt(scene, point, OVERHANG));
    }

    /** One shape, or all the markers of one node. */
    private record Run(int first, int size, IntFunction<Datum> datums, IntFunction<Outline> outlines, Rect clip) {
        int row(int i) {
            return datums.apply(i).row();
        }

        boolean shows(int i) {
            return outlines.apply(i).bounds().grow(0.5).intersects(clip);
        }

        /** Returns where a row is if the markers are in order of row, up or down, as they mostly are. */
        int bisect(int row) {
            int low = 0;
            int high = size - 1;
            int direction = Integer.compare(row(high), row(low));
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (direction * Integer.compare(row(middle), row) < 0) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low;
        }
    }
}
