package dev.pergola.mark;

import dev.pergola.Chainable;
import dev.pergola.data.Values;
import dev.pergola.internal.Checks;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A line through points in their order, broken where one is missing. A point alone between two gaps is a dot. */
public final class LineMark extends Chainable<LineMark> implements Mark {
    private static final double ARROW_SPACING = 36;
    private static final int FEWEST_IN_TANGLE = 20_000;

    private final Values x;
    private final Values y;
    private final Pen pen;
    private Curve curve = Curve.STRAIGHT;
    private double maxGap = Double.MAX_VALUE;
    private boolean arrows;
    private @Nullable IntFunction<Color> colors;
    private @Nullable IntFunction<Datum> datums;

    private LineMark(Values x, Values y, Pen pen) {
        Checks.within("number of y values", y.size(), x.size(), x.size());
        this.x = x;
        this.y = y;
        this.pen = pen;
    }

    /** Returns a line of straight segments. */
    public static LineMark of(Values x, Values y, Pen pen) {
        return new LineMark(x, y, pen);
    }

    /** Sets how the line gets from point to point. */
    public LineMark curve(Curve curve) {
        return with(copy -> copy.curve = Objects.requireNonNull(curve, "curve"));
    }

    /** Draws an arrowhead at the end of each unbroken stretch, and at each point that is far enough from the last. */
    public LineMark arrows() {
        return with(copy -> copy.arrows = true);
    }

    /** Gives the line near each point, by its index, its own colour in place of the pen's. */
    public LineMark colors(IntFunction<Color> byIndex) {
        return with(copy -> copy.colors = Objects.requireNonNull(byIndex, "byIndex"));
    }

    /** Sets how to find the data behind a point from its index. */
    public LineMark datums(IntFunction<Datum> byIndex) {
        return with(copy -> copy.datums = Objects.requireNonNull(byIndex, "byIndex"));
    }

    /** Breaks the line where two points are further apart along x than this. */
    public LineMark maxGap(double distance) {
        return with(copy -> copy.maxGap = Checks.positive("gap", distance));
    }

    /** Returns a fill of the space beneath this line and above another. Both must run one way along x. */
    public Mark above(LineMark other, UnaryOperator<ShapeNode> paint) {
        return frame -> Between.fill(frame, bent(runs(frame)), other.bent(other.runs(frame)), paint);
    }

    @Override
    public void draw(Frame frame) {
        Window window = Window.of(frame);
        List<Polyline> runs = runs(frame);
        if (pen.isVisible()) {
            stroke(frame, window, bent(runs));
            drawDots(frame, window, runs.stream().filter(run -> run.size() == 1).toList());
        }
        if (datums != null) {
            frame.add(points(window, runs).datums(datums));
        }
    }

    private List<Polyline> runs(Frame frame) {
        return Thinning.runs(frame, x, y, Double.NaN, maxGap);
    }

    private List<Polyline> bent(List<Polyline> runs) {
        return runs.stream()
                .filter(run -> run.size() > 1)
                .map(run -> Curves.bend(run, curve))
                .toList();
    }

    private void stroke(Frame frame, Window window, List<Polyline> lines) {
        Rect area = frame.area().grow(Window.RIM);
        double scale = frame.context().scale();
        // Thinning leaves a line that runs one way four points to a column, and a step doubles that.
        boolean tangled = lines.stream().mapToLong(Polyline::size).sum()
                > Math.max(FEWEST_IN_TANGLE, 10 * scale * Math.max(area.width(), area.height()));
        Strokes strokes = new Strokes(
                colors == null ? index -> pen.color() : colors,
                tangled ? new Inked(area, scale / Math.min(1, pen.width() * scale)) : null);
        lines.forEach(line -> line.trace(strokes, window));
        strokes.nodes(pen).forEach(frame::add);
        if (arrows) {
            lines.forEach(line -> drawArrowheads(frame, window, line));
        }
    }

    private void drawDots(Frame frame, Window window, List<Polyline> lone) {
        lone.stream()
                .collect(Collectors.groupingBy(
                        run -> colors == null ? pen.color() : colors.apply(run.index(0)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((color, runs) -> frame.add(
                        points(window, runs).radius(pen.width() + 0.75).fill(color)));
    }

    private void drawArrowheads(Frame frame, Window window, Polyline line) {
        Point previous = frame.at(line.x(0), line.y(0));
        Point end = frame.at(line.x(line.size() - 1), line.y(line.size() - 1));
        for (int i = 1; i < line.size() - 1; i++) {
            Point point = frame.at(line.x(i), line.y(i));
            if (line.isValue(i) && Math.min(point.distanceTo(previous), point.distanceTo(end)) >= ARROW_SPACING) {
                drawArrowhead(frame, window, line, i);
                previous = point;
            }
        }
        drawArrowhead(frame, window, line, line.size() - 1);
    }

    private void drawArrowhead(Frame frame, Window window, Polyline line, int last) {
        double length = 7 + 2 * pen.width();
        Point tip = frame.at(line.x(last), line.y(last));
        int back = last - 1;
        while (back > 0 && frame.at(line.x(back), line.y(back)).distanceTo(tip) < length / 2) {
            back--;
        }
        Point from = frame.at(line.x(back), line.y(back));
        if (window.shows(line.x(last), line.y(last)) && from.distanceTo(tip) > 0) {
            // The edge covers the square end of the line.
            frame.add(ShapeNode.of(Outline.arrowhead(from, tip, length))
                    .fill(pen.color())
                    .pen(pen.dashPattern()));
        }
    }

    private static MarkersNode points(Window window, List<Polyline> runs) {
        MarkersNode.Builder points =
                MarkersNode.builder(runs.stream().mapToInt(Polyline::size).sum());
        for (Polyline run : runs) {
            for (int i = 0; i < run.size(); i++) {
                if (window.shows(run.x(i), run.y(i))) {
                    Point point = window.clamp(run.x(i), run.y(i));
                    points.add(point.x(), point.y(), run.index(i));
                }
            }
        }
        return points.build();
    }
}
