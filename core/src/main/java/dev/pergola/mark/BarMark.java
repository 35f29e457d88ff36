package dev.pergola.mark;

import dev.pergola.Chainable;
import dev.pergola.label.internal.Placement;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Font;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A rectangle in a band, between two values of y. */
public final class BarMark extends Chainable<BarMark> implements Mark {
    private static final double LABEL_GAP = 4;

    private final Band band;
    private final double from;
    private final double to;
    private Color fill = Color.TRANSPARENT;
    private Pen pen = Pen.NONE;
    private @Nullable Datum datum;
    private String endLabel = "";
    private String innerLabel = "";

    private BarMark(Band band, double from, double to) {
        this.band = band;
        this.from = from;
        this.to = to;
    }

    /** Returns a bar. On a log axis, one from zero starts at the axis's low end. */
    public static BarMark of(Band band, double from, double to) {
        return new BarMark(band, from, to);
    }

    /** Sets the colour of the inside. */
    public BarMark fill(Color fill) {
        return with(copy -> copy.fill = Objects.requireNonNull(fill, "fill"));
    }

    /** Sets the pen of the edge. */
    public BarMark pen(Pen pen) {
        return with(copy -> copy.pen = Objects.requireNonNull(pen, "pen"));
    }

    /** Sets the data behind the bar. */
    public BarMark datum(Datum datum) {
        return with(copy -> copy.datum = Objects.requireNonNull(datum, "datum"));
    }

    /** Writes text beyond the end of the bar, or failing that just inside it. */
    public BarMark endLabel(String text) {
        return with(copy -> copy.endLabel = Objects.requireNonNull(text, "text"));
    }

    /** Writes text in the middle of the bar, if it fits there. */
    public BarMark innerLabel(String text) {
        return with(copy -> copy.innerLabel = Objects.requireNonNull(text, "text"));
    }

    @Override
    public void draw(Frame frame) {
        double start = Double.isNaN(frame.y(from)) && !Double.isNaN(from) ? frame.floor() : frame.y(from);
        double end = frame.y(to);
        band.rect(frame, Math.rint(start), visibleEnd(start, end)).ifPresent(rect -> {
            if (fill.isVisible() || pen.isVisible() || datum != null) {
                ShapeNode bar = ShapeNode.of(pen.isVisible() ? onPixels(rect) : rect)
                        .fill(fill)
                        .pen(pen);
                frame.add(datum == null ? bar : bar.datum(datum));
            }
            if (rect.grow(0.5).intersects(frame.area())) {
                drawLabels(frame, rect, end == start ? frame.floor() > middle(frame) : end < start);
            }
        });
    }

    private static double middle(Frame frame) {
        return frame.isHorizontal() ? frame.area().centerX() : frame.area().centerY();
    }

    /** A bar that is not zero keeps a pixel. */
    private static double visibleEnd(double start, double end) {
        return Math.rint(end) == Math.rint(start) && end != start
                ? Math.rint(start) + Math.signum(end - start)
                : Math.rint(end);
    }

    /** An edge runs through the middle of the bar's outermost pixels, as a rule at the same value would. */
    private Rect onPixels(Rect rect) {
        return Rect.between(
                new Point(pen.snap(rect.x()), pen.snap(rect.y())),
                new Point(
                        pen.snap(Math.max(rect.x(), rect.right() - 1)),
                        pen.snap(Math.max(rect.y(), rect.bottom() - 1))));
    }

    private void drawLabels(Frame frame, Rect bar, boolean growsBackwards) {
        Font font = frame.context().theme().smallFont();
        if (!innerLabel.isEmpty()) {
            TextNode text = frame.context().text(innerLabel, font).color(inkOnFill(frame));
            frame.label(inside(bar, Stream.of(text.at(Anchor.CENTER.on(bar), Anchor.CENTER)))
                    .toList());
        }
        if (!endLabel.isEmpty()) {
            Side side = frame.isHorizontal()
                    ? (growsBackwards ? Side.LEFT : Side.RIGHT)
                    : growsBackwards ? Side.TOP : Side.BOTTOM;
            TextNode flat = frame.context().text(endLabel, font);
            // A label much wider than its bar would lie on a taller neighbour.
            List<TextNode> turns = frame.isHorizontal() || flat.size().width() <= 1.2 * bar.width() + 2
                    ? List.of(flat)
                    : font.size() <= bar.width() + 2 ? List.of(flat.angle(-90)) : List.of();
            Stream<TextNode> beyond = turns.stream()
                    .map(text -> beside(text.halo(frame.context().theme().background()), bar, side, 1));
            Stream<TextNode> within = turns.stream().map(text -> beside(text.color(inkOnFill(frame)), bar, side, -1));
            frame.label(Stream.concat(beyond, fill.isVisible() ? inside(bar, within) : Stream.empty())
                    .toList());
        }
    }

    private Color inkOnFill(Frame frame) {
        return Placement.seen(fill, frame.context().theme()).contrasting();
    }

    private static Stream<TextNode> inside(Rect bar, Stream<TextNode> texts) {
        return texts.filter(text -> bar.inset(new Insets(-0.5, 1, -0.5, 1)).contains(text.bounds()));
    }

    /** Places text against one end of the bar: outside it for the direction 1, inside for -1. */
    private static TextNode beside(TextNode text, Rect bar, Side side, int direction) {
        double extent =
                side.isVertical() ? text.bounds().width() : text.bounds().height();
        double gap = side.isVertical() || text.angle() != 0 ? LABEL_GAP : LABEL_GAP / 2;
        double middle =
                bar.edge(side) + (side == Side.TOP || side == Side.LEFT ? -1 : 1) * direction * (gap + extent / 2);
        return text.at(
                side.isVertical() ? new Point(middle, bar.centerY()) : new Point(bar.centerX(), middle), Anchor.CENTER);
    }
}
