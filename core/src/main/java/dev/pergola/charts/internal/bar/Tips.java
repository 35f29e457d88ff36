package dev.pergola.charts.internal.bar;

import dev.pergola.mark.Band;
import dev.pergola.mark.Frame;
import dev.pergola.mark.ValueLabels;
import dev.pergola.mark.internal.Cuts;
import dev.pergola.mark.internal.Upright;
import dev.pergola.mark.internal.ValueLabelAccess;
import dev.pergola.plot.SeriesLook;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.TextNode;
import java.util.List;
import java.util.Optional;

/** The dots and labels at the ends of lollipops, dumbbells and arrows. */
final class Tips {
    static final double RADIUS = 5;

    private Tips() {}

    /** Returns the point in the middle of a band at a value of y; empty if it has no place or is out of view. */
    static Optional<Point> at(Frame frame, Band band, double value) {
        double pixel = Cuts.near(frame, frame.y(value));
        return band.rect(frame, pixel, pixel)
                .map(Anchor.CENTER::on)
                .filter(frame.area().grow(0.5)::contains);
    }

    /** Returns the radius of dots that leaves a gap between those of neighbouring bands. */
    static double radius(Frame frame, Band band, SeriesLook look) {
        double thickness = band.rect(frame, 0, 0)
                .map(rect -> Upright.of(frame, rect).width())
                .orElse(0.0);
        return look.radius(Math.max(1.5, Math.min(RADIUS, 0.55 * thickness)));
    }

    static MarkersNode dot(Point center, double radius, SeriesLook look) {
        return MarkersNode.builder(1)
                .add(center.x(), center.y(), 0)
                .build()
                .marker(look.marker())
                .radius(radius)
                .fill(look.markerFill(1))
                .pen(look.markerPen(Pen.NONE));
    }

    /** Writes beyond a tip, on the side away from another value, or at the edge of the plot if the tip is beyond it. */
    static void label(Frame frame, Band band, double value, double other, double gap, String words, ValueLabels style) {
        double pixel = Cuts.near(frame, frame.y(value));
        Optional<Rect> tip = band.rect(frame, pixel, pixel);
        if (words.isEmpty() || tip.isEmpty()) {
            return;
        }
        double away = Double.isNaN(frame.y(other)) || frame.y(other) == pixel ? frame.floor() : frame.y(other);
        double direction = pixel < away ? -1 : 1;
        Rect area = Upright.area(frame);
        TextNode text = ValueLabelAccess.node(style, words, frame.context())
                .halo(frame.context().theme().background());
        double half = Upright.size(frame, text).height() / 2;
        double middle = Math.max(area.y() + half, Math.min(area.bottom() - half, pixel + direction * (gap + half + 2)));
        double across = Upright.of(frame, tip.get()).centerX();
        // An endless line leaves no room beyond it, so its label stands beside it, short of the cut.
        double inside = pixel - direction * (Cuts.DEPTH + 4 + half);
        frame.label(
                Double.isInfinite(value)
                        ? List.of(
                                Upright.beside(frame, text, across, inside, -1, 0, 2),
                                Upright.beside(frame, text, across, inside, 1, 0, 2))
                        : List.of(text.at(frame.at(across, middle), Anchor.CENTER)));
    }
}
