package dev.pergola.axis.internal;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.model.Edge;
import dev.pergola.axis.internal.scale.Break;
import dev.pergola.axis.internal.scale.Ruler;
import dev.pergola.axis.internal.tick.Ticks;
import dev.pergola.layout.Drawing;
import dev.pergola.scene.Color;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Draws each break of an axis as a zigzag tear across the plot, which starts among the axis's ticks. */
record BreakMarks(AxisModel axis, Ticks ticks, Edge edge) {
    private static final double TOOTH = 7;
    private static final double OUTSIDE = 5;

    void draw(Drawing drawing) {
        Theme theme = drawing.context().theme();
        Color page = theme.background().isVisible() ? theme.background().opacity(1) : Color.WHITE;
        Color paper = page.mix(
                theme.plotBackground().opacity(1), theme.plotBackground().opacity());
        Ruler ruler = axis.ruler(ticks.scale(), 0, edge.length());
        double across = Edge.out(edge.side(), edge.plot().size());
        for (Break each : ticks.breaks()) {
            double middle = (ruler.pixel(each.from()) + ruler.pixel(each.to())) / 2;
            double half = Math.abs(ruler.pixel(each.to()) - middle) / 3.6;
            List<Point> near = zigzag(middle - half, half / 2, across);
            List<Point> far = zigzag(middle + half, half / 2, across);
            List<Point> around = new ArrayList<>(far);
            Collections.reverse(around);
            around.addAll(near);
            drawing.add(
                    ShapeNode.of(Outline.polygon(around.toArray(Point[]::new))).fill(paper));
            for (List<Point> side : List.of(near, far)) {
                drawing.add(
                        ShapeNode.of(Outline.line(side.toArray(Point[]::new))).pen(Pen.of(theme.gridColor(), 1)));
                drawing.add(ShapeNode.of(Outline.line(side.stream().limit(3).toArray(Point[]::new)))
                        .pen(Pen.of(theme.mutedColor(), 1.2)));
            }
        }
    }

    private List<Point> zigzag(double along, double swing, double across) {
        int teeth = (int) Math.max(2, Math.round((across + OUTSIDE) / TOOTH));
        return IntStream.rangeClosed(0, teeth)
                .mapToObj(i -> edge.at(along + (i % 2 == 0 ? swing : -swing), OUTSIDE - (across + OUTSIDE) * i / teeth))
                .toList();
    }
}
