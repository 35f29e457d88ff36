package dev.pergola.axis.internal.label;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.model.Edge;
import dev.pergola.axis.internal.model.LabelTilt;
import dev.pergola.axis.internal.spec.LabelDirection;
import dev.pergola.label.LabelBox;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Align;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tick labels that have been given their lines and places, and the room they take. */
public record TickLabels(LabelDirection direction, LabelTilt slant, Font font, List<Item> items, int rows) {
    static final double ROW_GAP = 3;

    /**
     * One label.
     *
     * @param tick the distance of its tick along the axis
     * @param start where along the axis its text begins
     * @param end where along the axis its text ends
     * @param width of its text, or how far its box reaches out from the axis
     * @param box the styled label that is drawn in place of the lines
     */
    public record Item(
            double tick,
            double start,
            double end,
            List<String> lines,
            double width,
            @Nullable LabelBox box) {}

    static double widest(List<String> lines, Font font, LayoutContext context) {
        double widest = 0;
        for (String line : lines) {
            widest = Math.max(widest, context.width(line, font));
        }
        return widest;
    }

    static double height(int lines, Font font) {
        return (lines - 1) * font.lineHeight() + font.height();
    }

    public double depth() {
        return items.isEmpty() ? 0 : rows * rowDepth() + (rows - 1) * ROW_GAP;
    }

    public double before() {
        double most = 0;
        for (Item item : items) {
            most = Math.max(most, -item.start());
        }
        return most;
    }

    public double after(double length) {
        double most = 0;
        for (Item item : items) {
            most = Math.max(most, item.end() - length);
        }
        return most;
    }

    private double rowDepth() {
        return items.stream()
                .mapToDouble(item -> item.box != null
                        ? item.width
                        : switch (direction) {
                            case PARALLEL -> height(item.lines.size(), font);
                            case PERPENDICULAR -> item.width;
                            case TILTED -> item.width * slant.out() + font.height() * slant.along();
                        })
                .max()
                .orElse(0);
    }

    public void draw(Drawing drawing, AxisModel axis, Edge edge, double offset) {
        Color color = axis.labelColor();
        double rowDepth = rowDepth();
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            double out = offset + i % rows * (rowDepth + ROW_GAP);
            if (item.box != null) {
                double spare = direction == LabelDirection.PERPENDICULAR ? slack(axis) * (rowDepth - item.width) : 0;
                item.box.drawAt(
                        drawing,
                        Anchor.TOP_LEFT.on(edge.box(item.start, out + spare, item.end - item.start, item.width)));
                continue;
            }
            for (int line = 0; line < item.lines.size(); line++) {
                TextNode text =
                        drawing.context().text(item.lines.get(line), font).color(color);
                drawing.add(
                        switch (direction) {
                            case PARALLEL -> parallel(text, axis, edge, item, out + lineOffset(axis, item, line));
                            case PERPENDICULAR ->
                                perpendicular(
                                        text,
                                        edge,
                                        item.start + line * font.lineHeight(),
                                        out
                                                + slack(axis)
                                                        * (rowDepth
                                                                - text.size().width()));
                            case TILTED ->
                                text.angle(slant.degrees())
                                        .at(
                                                edge.at(item.tick, out + font.height() * slant.along() / 2),
                                                slant.nearEnd());
                        });
            }
        }
    }

    /** Wrapped names keep their reading order; a date's year is always the line further out. */
    private double lineOffset(AxisModel axis, Item item, int line) {
        boolean firstIsNearest = axis.side() == Side.BOTTOM || axis.extent().showsDates();
        return (firstIsNearest ? line : item.lines.size() - 1 - line) * font.lineHeight();
    }

    private TextNode parallel(TextNode text, AxisModel axis, Edge edge, Item item, double out) {
        double width = text.size().width();
        double along = item.start + axis.spec().parallelAlign.fraction() * (item.width - width) + width / 2;
        double usual = edge.side() == Side.LEFT ? -90 : edge.side() == Side.RIGHT ? 90 : 0;
        double angle = axis.spec().direction == LabelDirection.TILTED ? slant.degrees() : usual;
        return text.angle(angle).at(edge.at(along, out + font.height() / 2), Anchor.CENTER);
    }

    private TextNode perpendicular(TextNode text, Edge edge, double along, double out) {
        return text.angle(edge.side().isVertical() ? 0 : -90)
                .at(edge.at(along + font.height() / 2, out + text.size().width() / 2), Anchor.CENTER);
    }

    /** Returns the share of a short label's spare room that lies between it and the axis. */
    private static double slack(AxisModel axis) {
        Align align = axis.spec().perpendicularAlign;
        if (align == null) {
            return 0;
        }
        return (axis.side() == Side.LEFT || axis.side() == Side.TOP ? align.reversed() : align).fraction();
    }
}
