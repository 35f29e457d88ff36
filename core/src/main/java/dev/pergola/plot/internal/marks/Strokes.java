package dev.pergola.plot.internal.marks;

import dev.pergola.mark.Frame;
import dev.pergola.mark.internal.Polar;
import dev.pergola.plot.internal.marks.MarkSpec.Channel;
import dev.pergola.plot.internal.marks.MarkSpec.Kind;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.internal.Segments;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The shapes of rules, ticks and arrows.
 *
 * @param shared whether other charts draw in the plot too, so that ticks with one coordinate keep to its edge
 */
record Strokes(MarkRows rows, Frame frame, Tracing tracing, boolean shared) {
    /** The share of a category, or of a plot with one axis, that a tick crosses. */
    private static final double TICK_SPAN = 0.7;

    private static final double RUG = 10;

    /** Returns the visible runs of a rule, a tick or an arrow, from its start to its end. */
    List<List<Point>> course(int row) {
        Coordinate x = rows.x();
        Coordinate y = rows.y();
        Point start = rows.start(row);
        if (x.hasEnds() || y.hasEnds()) {
            Point end = rows.end(row);
            // A stretch of x, such as from 22 to 6 o'clock, runs forwards as a rectangle does.
            boolean wraps = rows.spec().kind() == Kind.RULES
                    && !y.hasEnds()
                    && end.x() < start.x()
                    && tracing.mapping().period() > 0;
            return tracing.line(start, wraps ? end.plus(tracing.mapping().period(), 0) : end);
        }
        boolean level = !x.isSet() || (x.isCategorical() && y.isSet() && !y.isCategorical());
        Coordinate across = level ? x : y;
        if (!rows.spec().has(Channel.ANGLE)
                && !rows.magnitudes().hasLength()
                && (!across.isSet() || across.isCategorical())) {
            double half = (rows.spec().kind() == Kind.RULES ? 1 : TICK_SPAN) / 2;
            double from = -half;
            double to = half;
            if (rows.spec().kind() == Kind.TICKS && shared && !across.isSet()) {
                from = -0.5;
                to = from
                        + RUG
                                / Math.max(
                                        RUG,
                                        level == frame.isHorizontal()
                                                ? frame.area().height()
                                                : frame.area().width());
            }
            return tracing.seen(start) == null
                    ? List.of()
                    : level
                            ? tracing.line(start.plus(from, 0), start.plus(to, 0))
                            : tracing.line(start.plus(0, from), start.plus(0, to));
        }
        Point middle = tracing.seen(start);
        if (middle == null) {
            return List.of();
        }
        double angle = rows.spec().has(Channel.ANGLE)
                ? rows.heading(row, tracing.mapping())
                : level == frame.isHorizontal() ? 0 : 90;
        Polar around = new Polar(middle, rows.magnitudes().length(row) / 2, angle, 360);
        return List.of(List.of(around.point(0.5, 1), around.point(0, 1)));
    }

    /** Returns the line of a row, and any head. One with no length is a dot. */
    List<ShapeNode> shapes(int row) {
        List<List<Point>> runs = course(row);
        if (runs.isEmpty()) {
            return List.of();
        }
        Pen pen = rows.magnitudes().pen(row, rows.look(row));
        List<Point> last = new ArrayList<>(Tracing.last(runs));
        Point tip = Tracing.last(last);
        double length = IntStream.range(1, last.size())
                .mapToDouble(i -> last.get(i).distanceTo(last.get(i - 1)))
                .sum();
        if (length < 1 && runs.size() == 1) {
            return List.of(ShapeNode.of(Outline.circle(tip, Math.max(1, pen.width() / 2)))
                    .fill(pen.color()));
        }
        Point end = rows.end(row);
        Point target = tracing.mapping().point(end.x(), end.y());
        // Where the end is hidden, a head would pass for it.
        boolean headed = rows.spec().kind() == Kind.ARROWS
                && (rows.spec().has(Channel.ANGLE) || (target != null && target.distanceTo(tip) < 0.5));
        Outline head = Outline.builder().build();
        if (headed) {
            double size = Math.min(3.5 + 2.2 * pen.width(), 0.55 * length);
            while (last.size() > 2 && last.get(last.size() - 2).distanceTo(tip) < size) {
                last.remove(last.size() - 2);
            }
            Point before = last.get(last.size() - 2);
            head = Outline.arrowhead(before, tip, size);
            last.set(last.size() - 1, Segments.along(tip, before, Math.min(1, 0.9 * size / before.distanceTo(tip))));
        }
        Outline.Builder line = Outline.builder();
        runs.subList(0, runs.size() - 1).forEach(run -> Tracing.append(line, run));
        return List.of(
                ShapeNode.of(Tracing.append(line, last).build()).pen(pen),
                ShapeNode.of(head).fill(pen.color()));
    }
}
