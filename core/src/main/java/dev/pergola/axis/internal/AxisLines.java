package dev.pergola.axis.internal;

import dev.pergola.axis.LabelMode;
import dev.pergola.axis.internal.label.LabelArrangement;
import dev.pergola.axis.internal.label.TickLabels;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.model.Edge;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.axis.internal.spec.LabelDirection;
import dev.pergola.axis.internal.tick.NonlinearTicks;
import dev.pergola.axis.internal.tick.Ticks;
import dev.pergola.layout.Drawing;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.Theme;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws the lines of an axis: along it, at its ticks, and across the plot. */
final class AxisLines {
    private static final double TICK_LENGTH = 4;
    private static final double ARROW_LENGTH = 9;
    private static final double CLOSEST_MARKS = 3;

    private final AxisModel axis;
    private final Ticks ticks;
    private final Theme theme;

    AxisLines(AxisModel axis, Ticks ticks) {
        this.axis = axis;
        this.ticks = ticks;
        this.theme = axis.context().theme();
    }

    /** Unless it is set, an axis has tick marks if it has minor ticks, or a line and values to mark. */
    double tickLength() {
        AxisSpec spec = axis.spec();
        if (!Double.isNaN(spec.tickLength)) {
            return spec.tickLength;
        }
        boolean marked = (spec.marked || spec.linePen.apply(theme).isVisible()) && spec.labelMode != LabelMode.NONE;
        return marked || spec.minorTicks > 0 ? TICK_LENGTH : 0;
    }

    void drawGrid(Drawing drawing, Edge edge) {
        Pen pen = axis.spec().gridPen.apply(theme);
        double across = Edge.out(edge.side(), edge.plot().size());
        if (pen.isVisible()) {
            drawRules(drawing, edge, places(ticks.values(), edge), -across, pen);
        }
    }

    void drawLine(Drawing drawing, Edge edge, LabelArrangement arrangement) {
        TickLabels labels = arrangement.labels();
        Pen line = axis.spec().linePen.apply(theme);
        Pen pen = line.isVisible() ? line : Pen.of(theme.axisColor(), 1);
        if (line.isVisible() || axis.spec().arrow) {
            drawing.add(ShapeNode.rule(edge.at(0, 0), edge.at(edge.length(), 0), pen));
        }
        if (axis.spec().arrow) {
            Point low = onLine(edge.at(axis.startsLow() ? 0 : edge.length(), 0), pen);
            Point high = onLine(edge.at(axis.startsLow() ? edge.length() + 3 : -3, 0), pen);
            drawing.add(ShapeNode.of(Outline.arrowhead(low, high, ARROW_LENGTH + pen.width()))
                    .fill(pen.color()));
        }
        Pen solid = pen.dashPattern();
        DoubleStream labelled = labels.items().stream().mapToDouble(TickLabels.Item::tick);
        if (axis.isCategorical()) {
            // A name that sits squarely by its category needs no mark to point at it.
            boolean displaced = arrangement.dropped() > 0
                    || ticks.omitted() > 0
                    || labels.rows() > 1
                    || labels.direction() == LabelDirection.TILTED;
            double length = Double.isNaN(axis.spec().tickLength) ? (displaced ? TICK_LENGTH : 0) : tickLength();
            drawMarks(drawing, edge, labelled, length, solid);
        } else {
            drawMarks(
                    drawing,
                    edge,
                    DoubleStream.concat(places(ticks.values(), edge), labelled).distinct(),
                    tickLength(),
                    solid);
        }
        drawMarks(drawing, edge, places(minorValues(), edge), 0.6 * tickLength(), solid);
    }

    private Point onLine(Point point, Pen pen) {
        return axis.side().isVertical()
                ? new Point(pen.snap(point.x()), point.y())
                : new Point(point.x(), pen.snap(point.y()));
    }

    private static void drawMarks(Drawing drawing, Edge edge, DoubleStream places, double length, Pen pen) {
        if (length > 0) {
            drawRules(drawing, edge, places, length + 0.6, pen);
        }
    }

    private static void drawRules(Drawing drawing, Edge edge, DoubleStream places, double outwards, Pen pen) {
        for (double at : places.toArray()) {
            drawing.add(ShapeNode.rule(edge.at(at, 0), edge.at(at, outwards), pen));
        }
    }

    /** Returns the distances of values along the edge, or none if their marks would merge into a band. */
    private DoubleStream places(DoubleStream values, Edge edge) {
        double[] places = values.filter(ticks.scale()::holds)
                .map(axis.ruler(ticks.scale(), 0, edge.length())::pixel)
                .toArray();
        return places.length * CLOSEST_MARKS > edge.length() ? DoubleStream.empty() : Arrays.stream(places);
    }

    private DoubleStream minorValues() {
        int parts = axis.spec().minorTicks + 1;
        int count = ticks.count();
        if (parts == 1 || count < 2) {
            return DoubleStream.empty();
        }
        if (axis.spec().spacing == AxisSpec.Spacing.LOG) {
            return Arrays.stream(NonlinearTicks.powers(
                    axis, ticks.scale().min(), ticks.scale().max(), 1, 2, 3, 4, 5, 6, 7, 8, 9));
        }
        // One interval beyond each end covers a range that does not end on a tick.
        double[] major = DoubleStream.concat(
                        DoubleStream.concat(DoubleStream.of(2 * ticks.value(0) - ticks.value(1)), ticks.values()),
                        DoubleStream.of(2 * ticks.value(count - 1) - ticks.value(count - 2)))
                .toArray();
        return IntStream.range(0, (major.length - 1) * parts)
                .filter(i -> i % parts != 0
                        && ticks.breaks().stream()
                                .noneMatch(each -> each.from() < major[i / parts + 1] && each.to() > major[i / parts]))
                .mapToDouble(i -> major[i / parts] + (major[i / parts + 1] - major[i / parts]) / parts * (i % parts));
    }
}
