package dev.pergola.plot.internal.layer;

import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where in a plot area the marks have put ink, on a coarse grid, so that notes can keep off the data. */
public final class Coverage {
    private static final double CELL = 3;
    private static final int MOST_CELLS = 400;
    /** Text over a paler fill, such as a confidence band, hides nothing. */
    private static final double FAINT = 0.25;

    private final Rect area;
    private final double cell;
    private final int columns;
    private final int rows;
    private final boolean[] inked;

    private Coverage(Rect area) {
        this.area = area;
        this.cell = Math.max(CELL, Math.max(area.width(), area.height()) / MOST_CELLS);
        this.columns = (int) (area.width() / cell) + 1;
        this.rows = (int) (area.height() / cell) + 1;
        this.inked = new boolean[columns * rows];
    }

    public static Coverage of(List<Node> marks, Rect area) {
        Coverage coverage = new Coverage(area);
        marks.forEach(coverage::add);
        return coverage;
    }

    /** Returns the share of a rectangle that has ink, from 0 to 1. */
    public double share(Rect rect) {
        int count = 0;
        int all = 0;
        for (int row = Math.max(0, row(rect.y())); row <= Math.min(rows - 1, row(rect.bottom())); row++) {
            for (int column = Math.max(0, column(rect.x()));
                    column <= Math.min(columns - 1, column(rect.right()));
                    column++) {
                count += inked[row * columns + column] ? 1 : 0;
                all++;
            }
        }
        return count == 0 ? 0 : (double) count / all;
    }

    private void add(Node node) {
        if (node instanceof GroupNode group) {
            group.children().forEach(this::add);
        } else if (node instanceof MarkersNode markers
                && (markers.fill().isVisible() || markers.pen().isVisible())) {
            double radius = markers.radius();
            for (int i = 0; i < markers.count(); i++) {
                ink(markers.x(i) - radius, markers.y(i) - radius, markers.x(i) + radius, markers.y(i) + radius);
            }
        } else if (node instanceof ShapeNode shape) {
            boolean filled = shape.fill().opacity() >= FAINT;
            if (filled || shape.pen().isVisible()) {
                Edges edges = new Edges(filled);
                shape.outline().trace(edges);
                edges.finish();
            }
        }
    }

    private void ink(double left, double top, double right, double bottom) {
        int first = Math.max(0, column(left));
        int last = Math.min(columns - 1, column(right));
        for (int row = Math.max(0, row(top)); row <= Math.min(rows - 1, row(bottom)) && first <= last; row++) {
            Arrays.fill(inked, row * columns + first, row * columns + last + 1, true);
        }
    }

    private int column(double x) {
        return (int) Math.floor((x - area.x()) / cell);
    }

    private int row(double y) {
        return (int) Math.floor((y - area.y()) / cell);
    }

    /** Inks a shape's edges, and in each column of cells all that lies between the edges of one filled piece. */
    private final class Edges implements Outline.Tracer {
        private final boolean filled;
        private final Map<Integer, double[]> spans = new HashMap<>();
        private Point start = new Point(0, 0);
        private Point last = start;

        Edges(boolean filled) {
            this.filled = filled;
        }

        @Override
        public void moveTo(double x, double y) {
            finish();
            start = new Point(x, y);
            last = start;
        }

        @Override
        public void lineTo(double x, double y) {
            int steps =
                    (int) Math.min(4 * MOST_CELLS, Math.max(Math.abs(x - last.x()), Math.abs(y - last.y())) / cell) + 1;
            for (int step = 0; step <= steps; step++) {
                double atX = last.x() + (x - last.x()) * step / steps;
                double atY = last.y() + (y - last.y()) * step / steps;
                if (filled) {
                    double[] span = spans.computeIfAbsent(column(atX), unused -> new double[] {atX, atY, atY});
                    span[1] = Math.min(span[1], atY);
                    span[2] = Math.max(span[2], atY);
                } else {
                    ink(atX, atY, atX, atY);
                }
            }
            last = new Point(x, y);
        }

        @Override
        public void curveTo(Point control1, Point control2, Point end) {
            lineTo(control1.x(), control1.y());
            lineTo(control2.x(), control2.y());
            lineTo(end.x(), end.y());
        }

        @Override
        public void close() {
            lineTo(start.x(), start.y());
        }

        void finish() {
            spans.values().forEach(span -> ink(span[0], span[1], span[0], span[2]));
            spans.clear();
        }
    }
}
