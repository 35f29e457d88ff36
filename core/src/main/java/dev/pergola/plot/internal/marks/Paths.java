package dev.pergola.plot.internal.marks;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.mark.Frame;
import dev.pergola.mark.internal.Polar;
import dev.pergola.plot.internal.marks.MarkSpec.Channel;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.internal.Segments;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Joins rows in their order. A row that lacks a value breaks the path. */
record Paths(MarkRows rows, Frame frame, Tracing tracing) {
    void draw(int[] series) {
        Map<Integer, List<Integer>> paths = new LinkedHashMap<>();
        CategoricalColumn names = rows.spec().has(Channel.PATH)
                ? rows.data().column(rows.spec().column(Channel.PATH)).toCategories()
                : null;
        for (int row : series) {
            paths.computeIfAbsent(names == null ? 0 : names.index(row), any -> new ArrayList<>())
                    .add(row);
        }
        for (List<Integer> path : paths.values()) {
            int start = 0;
            for (int i = 0; i <= path.size(); i++) {
                if (i == path.size() || !rows.isKnown(path.get(i))) {
                    if (i > start) {
                        drawUnbroken(path.subList(start, i));
                    }
                    start = i + 1;
                }
            }
        }
    }

    private void drawUnbroken(List<Integer> path) {
        boolean tapered = rows.spec().has(Channel.WIDTH);
        boolean shaded = rows.channels().looks().key().isPresent();
        if (path.size() == 1) {
            Point place = rows.start(path.get(0));
            Point point = tracing.mapping().point(place.x(), place.y());
            Pen pen = pen(path.get(0));
            if (point != null) {
                add(ShapeNode.of(Outline.circle(point, tapered ? pen.width() / 2 : pen.width()))
                        .fill(pen.color()));
            }
            return;
        }
        Outline.Builder shape = Outline.builder();
        Point reached = null;
        for (int i = 0; i < path.size(); i++) {
            int row = path.get(i);
            // A row's colour reaches halfway to each neighbour, and its width is true at the row itself.
            for (int step = Math.max(1, i); step <= (shaded ? Math.min(path.size() - 1, i + 1) : i); step++) {
                double from = shaded && step == i ? 0.5 : 0;
                double to = shaded && step > i ? 0.5 : 1;
                for (List<Point> run : runs(path.get(step - 1), path.get(step), from, to)) {
                    if (tapered) {
                        double first = pen(path.get(step - 1)).width() / 2;
                        double change = pen(path.get(step)).width() / 2 - first;
                        taper(shape, run, first + from * change, first + to * change);
                    } else if (reached == null || reached.distanceTo(run.get(0)) > 1e-6) {
                        Tracing.append(shape, run);
                    } else {
                        for (Point point : run.subList(1, run.size())) {
                            shape.lineTo(point.x(), point.y());
                        }
                    }
                    reached = Tracing.last(run);
                }
            }
            if (shaded || i == path.size() - 1) {
                ShapeNode node = ShapeNode.of(shape.build());
                add(tapered ? node.fill(pen(row).color()) : node.pen(pen(row).roundEnds()));
                shape = Outline.builder();
                reached = null;
            }
        }
    }

    private void add(ShapeNode node) {
        if (!node.outline().isEmpty()) {
            frame.add(node);
        }
    }

    private Pen pen(int row) {
        return rows.magnitudes().pen(row, rows.look(row));
    }

    /** Returns part of the step between two rows. Where x comes round again, it goes the shorter way. */
    private List<List<Point>> runs(int before, int after, double from, double to) {
        Mapping mapping = tracing.mapping();
        Point start = rows.start(before);
        Point end = rows.start(after);
        if (mapping instanceof AxisMapping axes) {
            Point first = axes.point(start.x(), start.y());
            Point last = axes.point(end.x(), end.y());
            return first == null || last == null
                    ? List.of()
                    : tracing.clipped(Segments.along(first, last, from), Segments.along(first, last, to));
        }
        if (mapping.period() > 0) {
            end = new Point(start.x() + Math.IEEEremainder(end.x() - start.x(), mapping.period()), end.y());
        }
        return tracing.line(mapping.between(start, end, from), mapping.between(start, end, to));
    }

    /** Adds a band with round ends, whose half width changes evenly. All parts wind one way, so overlaps are filled once. */
    private static void taper(Outline.Builder shape, List<Point> run, double first, double last) {
        for (int i = 1; i < run.size(); i++) {
            Point from = run.get(i - 1);
            Point to = run.get(i);
            double start = first + (last - first) * (i - 1) / (run.size() - 1);
            double end = first + (last - first) * i / (run.size() - 1);
            double heading = Math.toDegrees(StrictMath.atan2(to.x() - from.x(), from.y() - to.y()));
            // The sides touch both circles.
            double lean = Math.toDegrees(StrictMath.acos(Math.max(
                    -1, Math.min(1, (start - end) / Math.max(1e-9, from.distanceTo(to))))));
            Point corner = new Polar(from, start, 0, 360).at(heading + lean, start);
            shape.moveTo(corner.x(), corner.y())
                    .arc(from, start, heading + lean, 360 - 2 * lean)
                    .arc(to, end, heading - lean, 2 * lean)
                    .close();
        }
    }
}
