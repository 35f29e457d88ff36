package dev.pergola.charts.internal.gantt;

import dev.pergola.mark.Band;
import dev.pergola.mark.BarMark;
import dev.pergola.mark.Frame;
import dev.pergola.mark.internal.Cuts;
import dev.pergola.mark.internal.Inks;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.LookAccess;
import dev.pergola.plot.internal.RowNames;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One task of a Gantt chart: a bar, an arrow where a date is open, or a diamond for a milestone.
 *
 * @param place its middle on the axis of rows, on which it has {@code height} to itself
 * @param start a place on the time axis; NaN if open, and likewise the end
 * @param done the finished share, which has the full colour
 * @param inLane whether it shares its row with other tasks
 */
record GanttBar(double place, double height, double start, double end, double done, SeriesLook look, boolean inLane) {
    static final double LARGEST_DIAMOND = 10;
    static final double LANE_SHARE = 0.84;
    private static final double BAR_SHARE = 0.6;
    private static final double THICKEST = 28;
    private static final double TINT = 0.7;
    private static final double THINNEST_EDGED = 3;
    private static final double NOTE_GAP = 6;

    private Band band() {
        double usual = inLane ? LANE_SHARE : BAR_SHARE;
        double share = look.thickness(usual);
        return Band.at(place, share * height).thickness(0, THICKEST * share / usual);
    }

    private Optional<Rect> bar(Frame frame) {
        Rect area = frame.area();
        double from = Double.isNaN(start) ? frame.floor() : frame.y(start);
        double to = Double.isNaN(end) ? area.x() + area.right() - frame.floor() : frame.y(end);
        // The known date may lie beyond the edge that the arrow would run to.
        return Double.isNaN(start + end) && (to - from) * (area.centerX() - frame.floor()) <= 0
                ? Optional.empty()
                : band().rect(frame, Math.rint(from), Math.rint(to));
    }

    /** Returns the rectangle of the bar or the diamond, if it has a place. */
    Optional<Rect> box(Frame frame) {
        return bar(frame).map(bar -> {
            double radius = Math.max(1.5, Math.min(LARGEST_DIAMOND, (inLane ? 0.55 : 0.65) * bar.height()));
            return start == end ? Anchor.CENTER.place(new Size(2 * radius, 2 * radius), Anchor.CENTER.on(bar)) : bar;
        });
    }

    void draw(Frame frame, Datum datum) {
        box(frame).ifPresent(box -> {
            if (start == end) {
                Outline diamond = Outline.polygon(
                        Anchor.TOP.on(box), Anchor.RIGHT.on(box), Anchor.BOTTOM.on(box), Anchor.LEFT.on(box));
                frame.add(shape(frame, diamond, box).datum(datum));
            } else if (Double.isNaN(start + end)) {
                ShapeNode arrow = shape(frame, arrow(done < 1 ? box.grow(-0.5) : box, isRightwards(frame)), box);
                frame.add(arrow.datum(datum));
                Cuts.bar(frame, box, arrow);
            } else {
                double corner = look.corners();
                BarMark.of(band(), start, end)
                        .paint(paint(frame))
                        .corners(corner, corner)
                        .pen(edge(frame, box))
                        .datum(datum)
                        .draw(frame);
                if (done > 0 && done < 1) {
                    BarMark.of(band(), start, start + done * (end - start))
                            .paint(look.paint(1, true))
                            .corners(corner, 0)
                            .draw(frame);
                }
            }
        });
    }

    private static boolean isRightwards(Frame frame) {
        return frame.floor() < frame.area().centerX();
    }

    private ShapeNode shape(Frame frame, Outline outline, Rect box) {
        return paint(frame).apply(ShapeNode.of(outline).pen(edge(frame, box)));
    }

    /** Work that is still to do is a tint. */
    private UnaryOperator<ShapeNode> paint(Frame frame) {
        Color tint = tint(frame);
        if (done >= 1) {
            return look.paint(1, true);
        }
        Pen asked = LookAccess.edge(look, 1 - TINT, Pen.NONE);
        Color fill = LookAccess.isHollow(look) ? Color.TRANSPARENT : tint;
        return shape -> (asked.isVisible() ? shape.pen(asked) : shape).fill(fill);
    }

    private Color tint(Frame frame) {
        return look.color().mix(frame.context().theme().background(), TINT);
    }

    /** A tinted bar is edged in the full colour, as in the legend. An edge in the background colour separates bars in a lane. */
    private Pen edge(Frame frame, Rect bar) {
        if (bar.height() <= THINNEST_EDGED) {
            return Pen.NONE;
        }
        return done < 1
                ? Pen.of(look.color(), 1)
                : inLane && bar.width() > 2 * THINNEST_EDGED
                        ? Pen.of(frame.context().theme().background(), 1)
                        : Pen.NONE;
    }

    /** Work without an end has no length to take a share of, so it is shaded only once it is all done. */
    private Outline arrow(Rect bar, boolean rightwards) {
        boolean left = Double.isNaN(rightwards ? start : end);
        boolean right = Double.isNaN(rightwards ? end : start);
        double head = Math.min(0.8 * bar.height(), bar.width() / 2);
        double barb = Math.floor(0.22 * bar.height());
        List<Point> corners = new ArrayList<>(tip(bar.right(), right ? -head : 0, bar.y(), bar.bottom(), -barb));
        corners.addAll(tip(bar.x(), left ? head : 0, bar.bottom(), bar.y(), barb));
        return Outline.polygon(corners.toArray(Point[]::new));
    }

    /** Returns the corners of one end, from one long edge to the other; a head of no length gives a square end. */
    private static List<Point> tip(double x, double head, double fromY, double toY, double barb) {
        return head == 0
                ? List.of(new Point(x, fromY), new Point(x, toY))
                : List.of(
                        new Point(x + head, fromY),
                        new Point(x + head, fromY + barb),
                        new Point(x, (fromY + toY) / 2),
                        new Point(x + head, toY - barb),
                        new Point(x + head, toY));
    }

    /** A note goes after its bar, before it, or else on a part of it that has one colour; in a lane, on it first. */
    void drawNote(Frame frame, String note, Labels style) {
        Rect area = frame.area();
        Optional<Rect> seen = box(frame).filter(box -> box.grow(0.5).intersects(area));
        if (note.isEmpty() || seen.isEmpty()) {
            return;
        }
        Rect bar = seen.get();
        Theme theme = frame.context().theme();
        double pitch = 4 * Math.abs(frame.x(place + height / 4) - frame.x(place));
        List<TextNode> texts = RowNames.fonts(style.font(theme.smallFont()), pitch)
                .limit(inLane ? 3 : 1)
                .map(font -> frame.context().text(note, font))
                .toList();
        List<TextNode> inside = texts.stream()
                .flatMap(text -> inside(frame, text, bar))
                .map(text -> text.color(style.color(text.color())))
                .toList();
        if (inLane && !inside.isEmpty()) {
            // The bars of a lane have been kept clear of all other labels.
            frame.addOnTop(inside.get(0));
            return;
        }
        List<TextNode> placings = new ArrayList<>();
        for (TextNode text : texts) {
            TextNode outside = text.color(style.color(theme.mutedColor())).halo(theme.background());
            placings.add(outside.at(Anchor.RIGHT.on(bar).plus(NOTE_GAP, 0), Anchor.LEFT));
            placings.add(outside.at(Anchor.LEFT.on(bar).plus(-NOTE_GAP, 0), Anchor.RIGHT));
        }
        placings.addAll(inside);
        if (inLane && start == end) {
            texts.forEach(text ->
                    placings.add(text.color(style.color(theme.mutedColor())).at(Anchor.TOP.on(bar), Anchor.BOTTOM)));
        }
        frame.label(placings);
    }

    private Stream<TextNode> inside(Frame frame, TextNode text, Rect bar) {
        double solid = Double.isNaN(start + end) ? Math.floor(done) : done;
        Side first = isRightwards(frame) ? Side.LEFT : Side.RIGHT;
        ShapeNode full = look.paint(1, true).apply(ShapeNode.of(bar));
        return Stream.concat(
                within(
                        Inks.on(full, text, frame.context().theme()),
                        bar.strip(first, solid * bar.width()),
                        frame.area()),
                within(text.color(tint(frame).contrasting()), bar.without(first, solid * bar.width()), frame.area()));
    }

    private Stream<TextNode> within(TextNode text, Rect part, Rect area) {
        double spill = inLane ? 0 : -1;
        double left = Math.max(part.x(), area.x());
        Rect seen = new Rect(left, part.y(), Math.min(part.right(), area.right()) - left, part.height());
        return Stream.of(text.at(Anchor.CENTER.on(seen), Anchor.CENTER))
                .filter(placed -> area.contains(placed.bounds())
                        && seen.inset(new Insets(spill, NOTE_GAP / 2, spill, NOTE_GAP / 2))
                                .contains(placed.bounds()));
    }
}
