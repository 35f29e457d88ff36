package dev.pergola.axis.internal.bracket;

import dev.pergola.axis.BracketStyle;
import dev.pergola.axis.internal.model.Edge;
import dev.pergola.layout.Drawing;
import dev.pergola.scene.Color;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.ShapeNode;

/** Draws the line of a bracket that starts {@code out} from an edge and runs from {@code start} to {@code end}. */
record BracketShape(Edge edge, double out, double start, double end) {
    static double depth(BracketStyle style) {
        return style == BracketStyle.CURLY ? 10 : 5;
    }

    void draw(Drawing drawing, BracketStyle style, double tip, Color color) {
        Pen pen = Pen.of(color, 1);
        double spine = out + depth(style);
        switch (style) {
            case LINES ->
                drawing.add(ShapeNode.of(Outline.line(
                                snapped(start, out, pen),
                                snapped(start, spine, pen),
                                snapped(end, spine, pen),
                                snapped(end, out, pen)))
                        .pen(pen));
            case ARROWS -> {
                Point from = snapped(start, out + 3, pen);
                Point to = snapped(end, out + 3, pen);
                double head = Math.min(7, (end - start) / 2);
                drawing.add(ShapeNode.of(Outline.line(from, to)).pen(pen));
                drawing.add(ShapeNode.of(Outline.arrowhead(from, to, head)).fill(color));
                drawing.add(ShapeNode.of(Outline.arrowhead(to, from, head)).fill(color));
            }
            case CURLY -> {
                Outline.Builder brace = Outline.builder();
                halfBrace(brace, start, tip, pen);
                halfBrace(brace, end, tip, pen);
                drawing.add(ShapeNode.of(brace.build()).pen(pen));
            }
            case NONE -> {}
        }
    }

    private void halfBrace(Outline.Builder brace, double foot, double tip, Pen pen) {
        double curl = Math.copySign(Math.min(7, Math.abs(tip - foot) / 2), tip - foot);
        double middle = out + depth(BracketStyle.CURLY) / 2;
        Point first = snapped(foot, out, pen);
        Point straightEnd = snapped(tip - curl, middle, pen);
        Point shoulder = snapped(foot, middle, pen);
        Point neck = snapped(tip, middle, pen);
        brace.moveTo(first.x(), first.y())
                .curveTo(shoulder, shoulder, snapped(foot + curl, middle, pen))
                .lineTo(straightEnd.x(), straightEnd.y())
                .curveTo(neck, neck, snapped(tip, out + depth(BracketStyle.CURLY), pen));
    }

    private Point snapped(double along, double outwards, Pen pen) {
        Point point = edge.at(along, outwards);
        return new Point(pen.snap(point.x()), pen.snap(point.y()));
    }
}
