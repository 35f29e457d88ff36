package dev.pergola.charts.internal.roadmap;

import dev.pergola.internal.Counts;
import dev.pergola.label.Label;
import dev.pergola.label.LabelBox;
import dev.pergola.label.TextAlign;
import dev.pergola.label.internal.Shades;
import dev.pergola.label.internal.SignColors;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.plot.Body;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Font;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import dev.pergola.style.internal.FontSizes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * What both roadmaps draw: a road with a bend for each stop, a marker and a label beside each bend, a heading over
 * each side, and the goal at the top.
 *
 * @param stops from the foot of the road up
 * @param largest the size that gets the widest bend and the largest marker
 */
public record Roadmap(List<RoadStop> stops, double largest, Wording wording, SignColors colors) {
    private static final int SMALLEST_FONT = 10;
    private static final double SMALLEST_RADIUS = 3;

    /** The headings of the two sides, the goal, which may be empty, and each stop's label and datum. */
    public record Wording(
            String right,
            String left,
            String goal,
            Labels style,
            Function<RoadStop, String> values,
            Function<RoadStop, Datum> datums) {}

    /** Returns the road as the body of a chart, with a note on how to read it as the legend. Advice goes by its code. */
    public Body body(String note, int skippedRows, Map<String, String> advice, Theme theme) {
        Label key = Label.of(note).color(theme.mutedColor()).font(font -> theme.smallFont());
        return (stops.isEmpty()
                        ? Body.empty()
                        : Body.of(PlainFrame.figure(frame -> {
                            advice.forEach(frame::warn);
                            draw(frame);
                        })))
                .skipped(skippedRows)
                .legend(
                        stops.isEmpty()
                                ? Legend.create()
                                : Legend.create().entry(Icon.none(), key).side(Side.BOTTOM));
    }

    private void draw(PlainFrame frame) {
        wording.style.reportPlace(frame::warn);
        LayoutContext context = frame.context();
        Rect bounds = frame.area();
        Drawing labels = frame.labels();
        Font base = context.theme().font();
        int smallest = Math.min(base.size(), SMALLEST_FONT);
        int grown = (int) (base.size() * Math.min(1.35, Math.min(bounds.width() / 680, bounds.height() / 380)));
        Font heading = base.size(Math.max(base.size(), grown)).bold();
        LabelBox goal = goal(context, heading, bounds);
        double arrow = Math.min(1.6 * heading.size(), bounds.height() / 14);
        double top =
                Math.max(goal.size().height() + (wording.goal.isEmpty() ? 0 : 3) + arrow, heading.lineHeight() + 6);
        double row = base.size(smallest).lineHeight();
        boolean allFit = RoadRows.capacity(bounds.height() - top, row) >= stops.size();
        Rect room = bounds.inset(new Insets(top, 0, allFit ? 0 : row + 2, 0));
        List<RoadStop> shown =
                largestThatFit(room.width() < 4 * base.size() ? 0 : RoadRows.capacity(room.height(), row));

        if (shown.size() < stops.size()) {
            drawLeftOut(labels, stops.size() - shown.size(), base.size(smallest), bounds.strip(Side.BOTTOM, row));
        }
        if (shown.isEmpty()) {
            return;
        }
        RoadRows rows = new RoadRows(room, shown.size(), base.size());
        RoadColumns columns = fit(rows, shown, wording.style.font(heading.regular()), smallest, context);
        frame.beneath("road", group -> road(rows, columns, shown).draw(group, arrow));
        Rect head = bounds.strip(Side.TOP, top);
        double goalX = Math.max(
                head.x(),
                Math.min(
                        head.right() - goal.size().width(),
                        columns.center() - goal.size().width() / 2));
        goal.drawAt(labels, new Point(Math.rint(goalX), Math.rint(head.y())));
        Rect taken = new Rect(goalX, head.y(), goal.size().width(), 0).grow(6);
        columns.sides().forEach(side -> drawHeading(labels, side, heading, columns, head, taken));
        for (int i = 0; i < shown.size(); i++) {
            RoadStop stop = shown.get(i);
            drawStop(frame, stop, rows, rows.y(i), columns);
            columns.drawLabel(
                    labels,
                    i,
                    stop.side(),
                    wording.style.color(Shades.readable(fill(stop, context.theme()), context.theme())));
        }
        if (columns.cutCount() > 0) {
            labels.warn(
                    "labels-dropped",
                    Counts.of(columns.cutCount(), "name is", "names are") + " shortened or left out for lack of room",
                    "roadmap");
        }
    }

    private static void drawLeftOut(Drawing drawing, int count, Font font, Rect room) {
        Label.of(drawing.context().word("more", count))
                .orElse(font, drawing.context().theme().mutedColor())
                .anchor(Anchor.BOTTOM)
                .draw(drawing, room);
        drawing.warn(
                "stops-dropped",
                Counts.agreeing(count, "The smallest item is", "The " + count + " smallest items are")
                        + " left out; give the chart more room",
                "roadmap");
    }

    private List<RoadStop> largestThatFit(int capacity) {
        Set<RoadStop> kept = Set.copyOf(RoadStop.largestFirst(stops).subList(0, Math.min(capacity, stops.size())));
        return stops.stream().filter(kept::contains).toList();
    }

    /** Tries smaller and smaller letters until every name is whole. */
    private RoadColumns fit(
            RoadRows rows, List<RoadStop> shown, Font largestFont, int smallest, LayoutContext context) {
        double narrowest = rows.y(shown.size() - 1) - rows.y(shown.size());
        for (int size = largestFont.size(); ; size--) {
            Font font = FontSizes.step(largestFont, size);
            if (size <= smallest || font.lineHeight() <= narrowest) {
                RoadColumns columns = new RoadColumns(rows, shown, wording.values, font, context);
                if (size <= smallest || columns.cutCount() == 0) {
                    return columns;
                }
            }
        }
    }

    private Road road(RoadRows rows, RoadColumns columns, List<RoadStop> shown) {
        List<Point> bends = new ArrayList<>();
        bends.add(new Point(columns.center(), rows.room().bottom()));
        bends.add(new Point(columns.center(), rows.y(-1)));
        for (int i = 0; i < shown.size(); i++) {
            bends.add(new Point(bend(shown.get(i), columns), rows.y(i)));
        }
        bends.add(new Point(columns.center(), rows.y(shown.size())));
        bends.add(new Point(columns.center(), rows.room().y()));
        return new Road(bends, rows::roadWidth);
    }

    private double bend(RoadStop stop, RoadColumns columns) {
        return columns.center() + Math.signum(stop.value()) * share(stop) * columns.swing();
    }

    private double share(RoadStop stop) {
        return largest == 0 ? 0 : Math.min(1, stop.size() / largest);
    }

    /** Draws a map pin that lies on its side and points along a thin line at its bend. */
    private void drawStop(PlainFrame frame, RoadStop stop, RoadRows rows, double y, RoadColumns columns) {
        Theme theme = frame.context().theme();
        Color fill = fill(stop, theme);
        Color ink = SignColors.ink(fill, theme);
        double outward = stop.side() == Side.RIGHT ? 1 : -1;
        double radius =
                Math.max(Math.min(SMALLEST_RADIUS, columns.radius()), columns.radius() * Math.sqrt(share(stop)));
        Pen line = Pen.of(ink, 1);
        Point head = new Point(columns.markers(stop.side()), line.snap(y));
        Point verge = new Point(bend(stop, columns) + outward * (rows.roadWidth(y) / 2 + 1), head.y());
        frame.add(ShapeNode.of(Outline.line(verge, head)).pen(line));
        // The tip is 1.74 radii from the middle, where the tangents at 55 degrees meet.
        Outline pin = Outline.builder()
                .moveTo(head.x() - outward * 1.74 * radius, head.y())
                .arc(head, radius, -outward * 35, outward * 250)
                .close()
                .build();
        frame.add(ShapeNode.of(pin).fill(fill).pen(line).datum(wording.datums.apply(stop)));
        if (radius >= 5 && stop.value() != 0) {
            double arm = 0.45 * radius;
            Outline.Builder sign =
                    Outline.builder().moveTo(head.x() - arm, head.y()).lineTo(head.x() + arm, head.y());
            if (stop.value() > 0) {
                sign.moveTo(head.x(), head.y() - arm).lineTo(head.x(), head.y() + arm);
            }
            frame.add(ShapeNode.of(sign.build())
                    .pen(Pen.of(Shades.textOn(fill, theme), Math.max(1, radius / 5.5))
                            .roundEnds()));
        }
    }

    private Color fill(RoadStop stop, Theme theme) {
        return stop.value() == 0 ? theme.axisColor() : stop.value() > 0 ? colors.positive() : colors.negative();
    }

    private LabelBox goal(LayoutContext context, Font font, Rect bounds) {
        Theme theme = context.theme();
        return Label.of(wording.goal)
                .orElse(font, theme.textColor())
                .outline(Pen.of(theme.textColor(), 1.5))
                .padding(new Insets(1, 4, 1, 4).plus(Insets.all(Math.floor(Math.min(5, bounds.height() / 120)))))
                .align(TextAlign.CENTER)
                .shrinkToFit()
                .fit(
                        context,
                        new Size(
                                0.42 * bounds.width(),
                                Math.max(0.16 * bounds.height(), Math.min(bounds.height() / 4, 2 * font.size()))));
    }

    /** Writes a side's heading on a rule over its markers and labels, clear of the goal. */
    private void drawHeading(Drawing drawing, Side side, Font font, RoadColumns columns, Rect head, Rect goal) {
        LayoutContext context = drawing.context();
        boolean right = side == Side.RIGHT;
        double outward = right ? 1 : -1;
        double start = columns.markers(side) - outward * columns.radius();
        start = right ? Math.max(start, goal.right()) : Math.min(start, goal.x());
        Color color = right ? colors.positive() : colors.negative();
        LabelBox box = Label.of(right ? wording.right : wording.left)
                .orElse(font, Shades.readable(color, context.theme()))
                .align(right == context.isRightToLeft() ? TextAlign.END : TextAlign.START)
                .shrinkToFit()
                .fit(
                        context,
                        new Size(Math.max(0, outward * (head.edge(side) - start)), Math.max(0, head.height() - 5)));
        Size size = box.size();
        box.drawAt(drawing, new Point(right ? start : start - size.width(), head.bottom() - 5 - size.height()));
        if (size.width() > 0) {
            double end = start + outward * Math.max(size.width(), outward * (columns.end(side) - start));
            double y = head.bottom() - 2;
            drawing.add(ShapeNode.rule(
                    new Point(start, y), new Point(end, y), Pen.of(SignColors.ink(color, context.theme()), 1)));
        }
    }
}
