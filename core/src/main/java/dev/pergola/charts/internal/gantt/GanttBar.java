package dev.pergola.charts.internal.gantt;

import dev.pergola.mark.Band;
import dev.pergola.mark.BarMark;
import dev.pergola.mark.Frame;
import dev.pergola.mark.Mark;
import dev.pergola.plot.internal.RowNames;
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

/**
 * One task of a Gantt chart: a bar, an arrow where a date is open, or a diamond for a milestone.
 *
 * @param start epoch milliseconds; NaN if open, and likewise the end
 * @param done the finished share, which has the full colour
 * @param note the text beside the bar
 */
public record GanttBar(int row, double start, double end, double done, Color color, String note, Datum datum)
        implements Mark {
    public static final double LARGEST_DIAMOND = 10;
    private static final double BAR_SHARE = 0.6;
    private static final double THICKEST = 28;
    private static final double TINT = 0.7;
    private static final double THINNEST_EDGED = 3;
    private static final double NOTE_GAP = 6;

    @Override
    public void draw(Frame frame) {
        Rect area = frame.area();
        double from = Double.isNaN(start) ? frame.floor() : frame.y(start);
        double to = Double.isNaN(end) ? area.x() + area.right() - frame.floor() : frame.y(end);
        if (Double.isNaN(start + end) && (to - from) * (area.centerX() - frame.floor()) <= 0) {
            // The known date lies beyond the edge that the arrow would run to.
            return;
        }
        Band band = Band.at(row, BAR_SHARE).thickness(0, THICKEST);
        band.rect(frame, Math.rint(from), Math.rint(to)).ifPresent(bar -> {
            Rect drawn = bar;
            if (start == end) {
                drawn = drawDiamond(frame, bar);
            } else if (Double.isNaN(start + end)) {
                drawArrow(frame, done < 1 ? bar.grow(-0.5) : bar, from < to);
            } else {
                BarMark.of(band, start, end)
                        .fill(fill(frame))
                        .pen(edge(bar))
                        .datum(datum)
                        .draw(frame);
                if (done > 0 && done < 1) {
                    BarMark.of(band, start, start + done * (end - start))
                            .fill(color)
                            .draw(frame);
                }
            }
            if (!note.isEmpty() && drawn.grow(0.5).intersects(area)) {
                drawNote(frame, drawn, from < to);
            }
        });
    }

    /** Work that is still to do is a tint. */
    private Color fill(Frame frame) {
        return done < 1 ? color.mix(frame.context().theme().background(), TINT) : color;
    }

    /** An edge in the full colour ties a tinted bar to its entry in the legend. */
    private Pen edge(Rect bar) {
        return done < 1 && bar.height() > THINNEST_EDGED ? Pen.of(color, 1) : Pen.NONE;
    }

    private Rect drawDiamond(Frame frame, Rect bar) {
        double radius = Math.max(1.5, Math.min(LARGEST_DIAMOND, 0.65 * bar.height()));
        Rect box = Anchor.CENTER.place(new Size(2 * radius, 2 * radius), Anchor.CENTER.on(bar));
        frame.add(ShapeNode.of(Outline.polygon(
                        Anchor.TOP.on(box), Anchor.RIGHT.on(box), Anchor.BOTTOM.on(box), Anchor.LEFT.on(box)))
                .fill(fill(frame))
                .pen(edge(bar))
                .datum(datum));
        return box;
    }

    /** Work without an end has no length to take a share of, so it is shaded only once it is all done. */
    private void drawArrow(Frame frame, Rect bar, boolean rightwards) {
        boolean left = Double.isNaN(rightwards ? start : end);
        boolean right = Double.isNaN(rightwards ? end : start);
        double head = Math.min(0.8 * bar.height(), bar.width() / 2);
        double barb = Math.floor(0.22 * bar.height());
        List<Point> corners = new ArrayList<>(tip(bar.right(), right ? -head : 0, bar.y(), bar.bottom(), -barb));
        corners.addAll(tip(bar.x(), left ? head : 0, bar.bottom(), bar.y(), barb));
        frame.add(ShapeNode.of(Outline.polygon(corners.toArray(Point[]::new)))
                .fill(fill(frame))
                .pen(edge(bar))
                .datum(datum));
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

    /** A note goes after its bar, before it, or else on a part of it that has one colour. */
    private void drawNote(Frame frame, Rect bar, boolean rightwards) {
        Theme theme = frame.context().theme();
        List<TextNode> placings = new ArrayList<>();
        RowNames.fonts(theme.smallFont(), RowNames.pitch(frame, row))
                .findFirst()
                .ifPresent(font -> {
                    TextNode text = frame.context().text(note, font).color(theme.mutedColor());
                    TextNode outside = text.halo(theme.background());
                    placings.add(outside.at(Anchor.RIGHT.on(bar).plus(NOTE_GAP, 0), Anchor.LEFT));
                    placings.add(outside.at(Anchor.LEFT.on(bar).plus(-NOTE_GAP, 0), Anchor.RIGHT));
                    double solid = Double.isNaN(start + end) ? Math.floor(done) : done;
                    Side first = rightwards ? Side.LEFT : Side.RIGHT;
                    Rect finished = bar.strip(first, solid * bar.width());
                    Rect remaining = bar.without(first, solid * bar.width());
                    within(text.color(color.contrasting()), finished).ifPresent(placings::add);
                    within(text.color(fill(frame).contrasting()), remaining).ifPresent(placings::add);
                });
        frame.label(placings);
    }

    private static Optional<TextNode> within(TextNode text, Rect part) {
        return Optional.of(text.at(Anchor.CENTER.on(part), Anchor.CENTER))
                .filter(placed ->
                        part.inset(new Insets(-1, NOTE_GAP, -1, NOTE_GAP)).contains(placed.bounds()));
    }
}
