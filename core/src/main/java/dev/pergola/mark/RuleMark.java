package dev.pergola.mark;

import dev.pergola.mark.internal.Cuts;
import dev.pergola.mark.internal.TaggingFrame;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.ShapeNode;
import java.util.List;

/** Straight lines in a band, on whole pixels: stems, whiskers, medians and error bars. */
public final class RuleMark implements Mark {
    private final Band band;
    private final double from;
    private final double to;
    private final boolean across;
    private final Pen pen;

    private RuleMark(Band band, double from, double to, boolean across, Pen pen) {
        this.band = band;
        this.from = from;
        this.to = to;
        this.across = across;
        this.pen = pen;
    }

    /**
     * Returns a line down the middle of a band, between two values of y. It gets a cut mark where it runs past an end of
     * the axis, unless both values are infinite, so that it merely spans the plot.
     */
    public static Mark along(Band band, double from, double to, Pen pen) {
        return new RuleMark(band, from, to, false, pen);
    }

    /** Returns a line from one side of a band to the other, at a value of y. */
    public static Mark across(Band band, double y, Pen pen) {
        return new RuleMark(band, y, y, true, pen);
    }

    /** Returns a line between two values of y, with a cap as wide as the band at each end. */
    public static Mark errorBar(Band band, double low, double high, Pen pen) {
        List<Mark> parts = List.of(along(band, low, high, pen), across(band, low, pen), across(band, high, pen));
        return frame -> parts.forEach(part -> part.draw(frame));
    }

    @Override
    public void draw(Frame frame) {
        if (across && Double.isInfinite(from)) {
            return;
        }
        double start = across ? frame.y(from) : Cuts.start(frame, from);
        double end = Cuts.near(frame, frame.y(to));
        band.rect(frame, start, end).ifPresent(rect -> {
            boolean upright = across == frame.isHorizontal();
            Point first = (upright ? Anchor.TOP : Anchor.LEFT).on(rect);
            Point last = (upright ? Anchor.BOTTOM : Anchor.RIGHT).on(rect);
            frame.add(ShapeNode.rule(first, last, pen));
            if (!across && start != end && (Double.isFinite(from) || Double.isFinite(to))) {
                cut(frame, start < end ? first : last, start < end ? last : first);
            }
        });
    }

    private void cut(Frame frame, Point start, Point end) {
        Cuts.line(frame, start, end, pen);
        if (from != 0 || !TaggingFrame.isGrounded(frame, from)) {
            Cuts.line(frame, end, start, pen);
        }
    }
}
