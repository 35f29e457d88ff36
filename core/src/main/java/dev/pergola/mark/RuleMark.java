package dev.pergola.mark;

import dev.pergola.scene.Anchor;
import dev.pergola.scene.Pen;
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

    /** Returns a line down the middle of a band, between two values of y. */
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
        double start = Double.isNaN(frame.y(from)) && !Double.isNaN(from) && !across ? frame.floor() : frame.y(from);
        band.rect(frame, start, frame.y(to)).ifPresent(rect -> {
            boolean upright = across == frame.isHorizontal();
            frame.add(ShapeNode.rule(
                    (upright ? Anchor.TOP : Anchor.LEFT).on(rect),
                    (upright ? Anchor.BOTTOM : Anchor.RIGHT).on(rect),
                    pen));
        });
    }
}
