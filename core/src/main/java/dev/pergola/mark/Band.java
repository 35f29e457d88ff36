package dev.pergola.mark;

import dev.pergola.Chainable;
import dev.pergola.internal.Checks;
import dev.pergola.mark.internal.TaggingFrame;
import dev.pergola.scene.Rect;
import java.util.Optional;

/** The stretch of the x axis that a bar, box or candle takes up. */
public final class Band extends Chainable<Band> {
    private static final double THINNEST_SNAPPED = 3;
    private static final double USUAL_AXIS_LENGTH = 800;
    private static final double PARTS_FILL = 0.84;

    private final double from;
    private final double to;
    private boolean touching;
    private int index;
    private int count = 1;
    private double least;
    private double most = Double.POSITIVE_INFINITY;
    private double share = 1;

    private Band(double from, double to) {
        this.from = from;
        this.to = to;
    }

    /** Returns a band round a place, with a width in the axis's units; 1 is a whole category. */
    public static Band at(double place, double width) {
        // Stop just short of the next category, which sorting or an overlay may have moved elsewhere.
        double half = Checks.notNegative("width", width) / 2 * (1 - 1e-9);
        return new Band(place - half, place + half);
    }

    /** Returns a band that meets its neighbours but for a hairline, as a histogram's bars do. */
    public static Band between(double from, double to) {
        return new Band(from, to).with(copy -> copy.touching = true);
    }

    /** Returns one of several equal bands that stand side by side in this one, counted from 0. */
    public Band part(int index, int count) {
        Checks.within("part", index, 0, count - 1);
        return with(copy -> {
            copy.index = index;
            copy.count = count;
        });
    }

    /** Keeps the thickness of the band, or of each part, between two numbers of pixels; more on a very long axis. */
    public Band thickness(double least, double most) {
        return with(copy -> {
            copy.least = Checks.notNegative("least thickness", least);
            copy.most = Checks.positive("most thickness", most);
        });
    }

    /** Narrows the band about its middle to a share of its thickness, as for the cap of a whisker. */
    public Band narrowed(double share) {
        return with(copy -> copy.share = Checks.fraction("share", share));
    }

    /** Returns the rectangle in this band between two pixel coordinates of y; empty if it has no place. */
    public Optional<Rect> rect(Frame frame, double fromPixel, double toPixel) {
        double b = frame.x(to);
        // On a log axis the band round a small number may start where there is no place; it is then even about its
        // middle.
        double a = Double.isNaN(frame.x(from)) && !touching ? 2 * frame.x(from / 2 + to / 2) - b : frame.x(from);
        if (!Double.isFinite(a + b) || Double.isNaN(fromPixel + toPixel) || TaggingFrame.skips(frame, from, to)) {
            return Optional.empty();
        }
        double start = Math.min(a, b);
        double end = Math.max(a, b);
        double axisLength =
                frame.isHorizontal() ? frame.area().height() : frame.area().width();
        double thickest = most * Math.max(1, axisLength / USUAL_AXIS_LENGTH);
        // Parts of bands that touch need a gap, to show which belong together.
        double length = (end - start) * (touching && count > 1 ? PARTS_FILL : 1);
        double pitch = Math.max(least, Math.min(thickest, length / count));
        double center = (start + end) / 2 + (index - (count - 1) / 2.0) * pitch;
        double thickness = share * (count > 1 && pitch > 5 ? pitch - (pitch > 24 ? 2 : 1) : pitch);
        if (thickness < THINNEST_SNAPPED) {
            start = center - thickness / 2;
            end = center + thickness / 2;
        } else if (touching && count == 1 && share == 1) {
            start = Math.rint(start) + (thickness > 5 ? 1 : 0);
            end = Math.rint(end);
        } else {
            // An odd thickness has a middle pixel, for a whisker or a tick to meet.
            double half = Math.floor((thickness - 1) / 2 + 0.25);
            start = Math.floor(center + 1e-6) - half;
            end = start + 2 * half + 1;
        }
        ClipWindow window = ClipWindow.of(frame);
        return Optional.of(Rect.between(window.clamp(start, fromPixel), window.clamp(end, toPixel)));
    }
}
