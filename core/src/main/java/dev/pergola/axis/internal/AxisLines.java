package dev.pergola.axis.internal;

import dev.pergola.axis.LabelMode;
import dev.pergola.axis.internal.label.LabelArrangement;
import dev.pergola.axis.internal.label.TickLabels;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.model.Edge;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.axis.internal.spec.LabelDirection;
import dev.pergola.axis.internal.tick.MinorTicks;
import dev.pergola.axis.internal.tick.Ticks;
import dev.pergola.layout.Drawing;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.Theme;
import java.util.Arrays;
import java.util.stream.DoubleStream;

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

    /** Unless it is set, an axis has tick marks if it has minor or inward ticks, or a line and values to mark. */
    private double tickLength() {
        AxisSpec spec = axis.spec();
        if (!Double.isNaN(spec.tickLength)) {
            return spec.tickLength;
        }
        boolean marked = (spec.marked || spec.linePen.apply(theme).isVisible()) && spec.labelMode != LabelMode.NONE;
        return marked || spec.minorTicks > 0 || spec.inwardTicks ? TICK_LENGTH : 0;
    }

    /** Returns how far the tick marks reach out from the plot. */
    double depth() {
        return axis.spec().inwardTicks ? 0 : tickLength();
    }

    void drawGrid(Drawing drawing, Edge edge) {
        Pen pen = axis.spec().gridPen.apply(theme);
        double across = Edge.out(edge.side(), edge.plot().size());
        Pen minor = axis.spec().minorGridPen == null
                ? Pen.NONE
                : axis.spec().minorGridPen.apply(theme);
        if (minor.isVisible()) {
            drawRules(drawing, edge, places(MinorTicks.lines(axis, ticks, edge.length()), edge), -across, minor);
            // Without lines at the ticks, the grid would have holes.
            pen = pen.isVisible() || axis.isCategorical() ? pen : minor;
        }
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
            double length = Double.isNaN(axis.spec().tickLength) && !axis.spec().inwardTicks
                    ? (displaced ? TICK_LENGTH : 0)
                    : tickLength();
            drawMarks(drawing, edge, labelled, length, solid);
        } else {
            drawMarks(
                    drawing,
                    edge,
                    DoubleStream.concat(places(ticks.values(), edge), labelled).distinct(),
                    tickLength(),
                    solid);
        }
        if (axis.spec().minorTicks > 0) {
            drawMarks(drawing, edge, places(MinorTicks.of(axis, ticks), edge), 0.6 * tickLength(), solid);
        }
    }

    private Point onLine(Point point, Pen pen) {
        return axis.side().isVertical()
                ? new Point(pen.snap(point.x()), point.y())
                : new Point(point.x(), pen.snap(point.y()));
    }

    private void drawMarks(Drawing drawing, Edge edge, DoubleStream places, double length, Pen pen) {
        if (length > 0) {
            drawRules(drawing, edge, places, (axis.spec().inwardTicks ? -1 : 1) * (length + 0.6), pen);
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
}
