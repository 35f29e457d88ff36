package dev.pergola.mark;

import dev.pergola.Chainable;
import dev.pergola.internal.Checks;
import dev.pergola.mark.internal.Cuts;
import dev.pergola.mark.internal.Edges;
import dev.pergola.mark.internal.TaggingFrame;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A rectangle in a band, between two values of y. It gets a cut mark where it runs past an end of the axis, but
 * not at the foot of one that stands on zero. */
public final class BarMark extends Chainable<BarMark> implements Mark {

    private final Band band;
    private final double from;
    private final double to;
    private UnaryOperator<ShapeNode> paint = UnaryOperator.identity();
    private double startRadius;
    private double endRadius;
    private ValueLabels valueLabels = ValueLabels.create();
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
        Objects.requireNonNull(fill, "fill");
        return paint(shape -> shape.fill(fill));
    }

    /** Sets what fills the inside, such as a series' hatch or gradient. */
    public BarMark paint(UnaryOperator<ShapeNode> paint) {
        return with(copy -> copy.paint = Objects.requireNonNull(paint, "paint"));
    }

    /** Rounds the corners at the bar's start and at its end, each with a radius in pixels. */
    public BarMark corners(double atStart, double atEnd) {
        return with(copy -> {
            copy.startRadius = Checks.notNegative("radius", atStart);
            copy.endRadius = Checks.notNegative("radius", atEnd);
        });
    }

    /** Sets the pen of the edge, unless the {@link #paint} brings one. */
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

    /** Sets the font, colour and place of the labels. */
    public BarMark valueLabels(ValueLabels style) {
        return with(copy -> copy.valueLabels = Objects.requireNonNull(style, "style"));
    }

    @Override
    public void draw(Frame frame) {
        double start = Cuts.start(frame, from);
        double end = Cuts.near(frame, frame.y(to));
        boolean backwards = end == start ? frame.floor() > middle(frame) : end < start;
        Side side = frame.isHorizontal() ? (backwards ? Side.LEFT : Side.RIGHT) : (backwards ? Side.TOP : Side.BOTTOM);
        band.rect(frame, Math.rint(start), visibleEnd(start, end)).ifPresent(rect -> draw(frame, rect, side));
    }

    private void draw(Frame frame, Rect rect, Side end) {
        ShapeNode shape = shape(rect, end);
        if (shape.fill().isVisible() || shape.pen().isVisible() || datum != null) {
            frame.add(datum == null ? shape : shape.datum(datum));
        }
        if (!rect.grow(0.5).intersects(frame.area())) {
            return;
        }
        Rect room = Cuts.seen(frame, rect);
        boolean cut = Cuts.bar(frame, rect, end, shape);
        room = cut ? room.without(end, Cuts.DEPTH) : room;
        if (Cuts.leaves(frame, rect, end.opposite()) && !TaggingFrame.isGrounded(frame, from)) {
            Cuts.bar(frame, rect, end.opposite(), shape);
            room = room.without(end.opposite(), Cuts.DEPTH);
        }
        BarText text = new BarText(frame, shape, room, end, cut, valueLabels);
        if (!innerLabel.isEmpty()) {
            text.inner(innerLabel);
        }
        if (!endLabel.isEmpty()) {
            text.atEnd(endLabel);
        }
    }

    private ShapeNode shape(Rect rect, Side end) {
        ShapeNode shape = paint.apply(ShapeNode.of(outline(pen.isVisible() ? onPixels(rect) : rect, end)));
        if (!shape.pen().isVisible()) {
            return shape.pen(pen);
        }
        Pen edge = Edges.fitted(shape.pen(), shape.fill(), rect);
        return paint.apply(ShapeNode.of(outline(Edges.within(rect, edge), end))).pen(edge);
    }

    private Outline outline(Rect rect, Side end) {
        if (startRadius == 0 && endRadius == 0) {
            return Outline.rect(rect);
        }
        Outline.Builder path = Outline.builder();
        for (int corner = 0; corner < 4; corner++) {
            Side upright = corner < 2 ? Side.RIGHT : Side.LEFT;
            Side level = corner == 0 || corner == 3 ? Side.TOP : Side.BOTTOM;
            double radius = Math.min(
                    end == upright || end == level ? endRadius : startRadius,
                    Math.min(rect.width(), rect.height()) / 2);
            Point center = new Point(
                    rect.edge(upright) + (upright == Side.LEFT ? radius : -radius),
                    rect.edge(level) + (level == Side.TOP ? radius : -radius));
            path.arc(center, radius, 90 * corner, radius == 0 ? 0 : 90);
        }
        return path.close().build();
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
}
