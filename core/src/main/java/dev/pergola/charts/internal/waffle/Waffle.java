package dev.pergola.charts.internal.waffle;

import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.plot.SeriesLook;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Draws runs of symbols in a grid, in reading order.
 *
 * @param places how many symbols the grid must hold, which is the same in every facet
 * @param symbol any outline, which is scaled to a cell
 */
public record Waffle(List<Run> runs, int places, Outline symbol) implements Figure {
    private static final double FILLED = 0.86;
    private static final double LARGEST_CELL = 64;
    /** Rows of five or ten can be counted at a glance, which is worth slightly smaller symbols. */
    private static final double COUNTABLE = 1.25;

    /** The symbols of one category. */
    public record Run(SeriesLook look, int count, Datum datum) {}

    @Override
    public void draw(Drawing drawing, Rect bounds) {
        int across = IntStream.rangeClosed(1, places)
                // A whole of a hundred reads as one only if its last row is full.
                .filter(columns -> places != 100 || places % columns == 0)
                .boxed()
                .max(Comparator.comparingDouble(columns -> merit(columns, bounds)))
                .orElse(1);
        double exact = cell(across, bounds);
        double cell = exact < 6 ? exact : Math.floor(exact);
        Rect grid = Anchor.CENTER
                .place(new Size(across * cell, rows(across) * cell), bounds)
                .rounded();
        double side = cell < 6 ? FILLED * cell : Math.min(cell - 1, Math.rint(FILLED * cell));
        drawing.plotArea(bounds);
        drawing.group("marks", marks -> {
            int next = 0;
            for (Run run : runs) {
                Outline.Builder symbols = Outline.builder();
                for (int i = 0; i < run.count; i++, next++) {
                    stamp(
                            symbols,
                            new Rect(
                                    grid.x() + cell * (next % across),
                                    grid.y() + cell * Math.floorDiv(next, across),
                                    side,
                                    side));
                }
                if (run.count > 0 && !run.look.isHidden()) {
                    marks.add(run.look
                            .paint(1)
                            .apply(ShapeNode.of(symbols.build()).datum(run.datum)));
                }
            }
        });
        List<String> unseen = runs.stream()
                .filter(run -> run.count == 0)
                .map(run -> run.look.name())
                .toList();
        if (!unseen.isEmpty()) {
            drawing.warn(
                    "parts-too-small",
                    unseen.size() + " of the categories, such as \"" + unseen.get(0)
                            + "\", get no symbol; a smaller perSquare(...) shows them",
                    "plot");
        }
    }

    private double merit(int across, Rect bounds) {
        double cell = cell(across, bounds);
        return across == 10
                ? cell * COUNTABLE * 1.05
                : across % 5 == 0 && (places % across == 0 || across % 10 == 0) ? cell * COUNTABLE : cell;
    }

    private double cell(int across, Rect bounds) {
        return Math.min(LARGEST_CELL, Math.min(bounds.width() / across, bounds.height() / rows(across)));
    }

    private int rows(int across) {
        return (places + across - 1) / across;
    }

    private void stamp(Outline.Builder into, Rect cell) {
        Rect box = symbol.bounds();
        double scale = cell.width() / Math.max(box.width(), box.height());
        UnaryOperator<Point> moved = point -> new Point(
                cell.centerX() + scale * (point.x() - box.centerX()),
                cell.centerY() + scale * (point.y() - box.centerY()));
        symbol.trace(new Outline.Tracer() {
            @Override
            public void moveTo(double x, double y) {
                Point to = moved.apply(new Point(x, y));
                into.moveTo(to.x(), to.y());
            }

            @Override
            public void lineTo(double x, double y) {
                Point to = moved.apply(new Point(x, y));
                into.lineTo(to.x(), to.y());
            }

            @Override
            public void curveTo(Point control1, Point control2, Point end) {
                into.curveTo(moved.apply(control1), moved.apply(control2), moved.apply(end));
            }

            @Override
            public void close() {
                into.close();
            }
        });
    }
}
