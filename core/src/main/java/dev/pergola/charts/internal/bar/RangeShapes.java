package dev.pergola.charts.internal.bar;

import dev.pergola.mark.Band;
import dev.pergola.mark.BarMark;
import dev.pergola.mark.Frame;
import dev.pergola.mark.RuleMark;
import dev.pergola.mark.internal.Cuts;
import dev.pergola.mark.internal.TaggingFrame;
import dev.pergola.mark.internal.Upright;
import dev.pergola.plot.SeriesLook;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.ShapeNode;
import dev.pergola.stats.internal.Known;
import dev.pergola.style.Theme;
import java.util.Optional;

/** Draws one range of a range chart in a band, in one of its shapes. */
record RangeShapes(Frame frame, Band band, double low, double middle, double high, SeriesLook look, Datum datum) {
    private static final double HEAD = 9;

    void bar() {
        BarMark.of(band, low, high)
                .paint(look.paint(1, frame.isHorizontal()))
                .corners(look.corners(), look.corners())
                .datum(datum)
                .draw(frame);
        if (low == high) {
            RuleMark.across(band, low, Pen.of(look.color(), 1)).draw(frame);
        }
    }

    /** Marks a value on a bar or a line. */
    void tick(double value, boolean onBar) {
        Color color = onBar ? look.color().contrasting() : look.color();
        RuleMark.across(onBar ? band : band.thickness(0.5, 12), value, Pen.of(color, 2))
                .draw(frame);
    }

    /** Draws a dumbbell whose ends have a look each; if that is one and the same, the low end is hollow. */
    void dumbbell(SeriesLook lowLook, SeriesLook highLook) {
        Theme theme = frame.context().theme();
        boolean alike = lowLook.index() == highLook.index();
        Color line = alike ? look.color() : look.tint(theme.axisColor().mix(theme.background(), 0.45));
        RuleMark.along(band, low, high, look.pen(2).color(line)).draw(frame);
        target();
        double radius = Tips.radius(frame, band, look);
        // The dot beneath grows where the other would hide it.
        double beneath = Math.abs(frame.y(low) - frame.y(high)) < 2 ? radius + 2 : radius;
        TaggingFrame.startSeries(frame, lowLook.name());
        Tips.at(frame, band, low)
                .filter(point -> !lowLook.isHidden())
                .ifPresent(point -> frame.add(
                        alike
                                ? Tips.dot(point, beneath - 0.75, look)
                                        .fill(theme.background())
                                        .pen(look.markerPen(Pen.of(look.color(), 1.5)))
                                : Tips.dot(point, beneath, lowLook)));
        TaggingFrame.startSeries(frame, highLook.name());
        Tips.at(frame, band, high)
                .filter(point -> !highLook.isHidden())
                .ifPresent(point -> frame.add(Tips.dot(point, radius, highLook)));
    }

    void arrow() {
        double start = Cuts.start(frame, low);
        double end = Cuts.near(frame, frame.y(high));
        double head =
                Math.min(2 * Math.min(look.radius(HEAD / 2), Tips.radius(frame, band, look)), Math.abs(end - start));
        Optional<Point> tip = Tips.at(frame, band, high);
        double neck = tip.isEmpty() ? end : end - Math.signum(end - start) * head;
        if (head < 3) {
            tip.ifPresent(point -> frame.add(Tips.dot(point, 2.5, look)));
        } else {
            Pen pen = look.pen(2);
            band.rect(frame, start, neck).map(rect -> Upright.of(frame, rect)).ifPresent(shaft -> {
                double center = pen.snap(shaft.centerX());
                frame.add(ShapeNode.of(Outline.line(frame.at(center, shaft.y()), frame.at(center, shaft.bottom())))
                        .pen(pen));
                Cuts.line(frame, frame.at(center, start), frame.at(center, end), pen);
                Cuts.line(frame, frame.at(center, end), frame.at(center, start), pen);
                tip.ifPresent(point -> frame.add(ShapeNode.of(Outline.polygon(
                                frame.at(center, end),
                                frame.at(center - head / 2, neck),
                                frame.at(center + head / 2, neck)))
                        .fill(look.color())));
            });
        }
        target();
    }

    /** Marks the one end that is known. A shape that reached to the middle would pass for the whole range. */
    void loneEnd() {
        tick(Known.first(low, high), false);
        target();
    }

    void interval() {
        // A rule that is infinite both ways has no cuts, so it is drawn in halves.
        double[] stops = Double.isInfinite(low) && Double.isInfinite(high)
                ? new double[] {low, middle, high}
                : new double[] {Known.first(low, middle), Known.first(high, middle)};
        for (int i = 1; i < stops.length; i++) {
            RuleMark.along(band, stops[i - 1], stops[i], look.pen(2)).draw(frame);
        }
        if (Double.isNaN(stops[0]) != Double.isNaN(stops[1])) {
            tick(Known.first(low, high), false);
        }
        target();
        Tips.at(frame, band, middle)
                .ifPresent(point -> frame.add(Tips.dot(point, Tips.radius(frame, band, look), look)));
    }

    /** A thin line is hard to point at, so its whole band answers. */
    private void target() {
        BarMark.of(band, Known.first(low, middle, high), Known.first(high, middle, low))
                .datum(datum)
                .draw(frame);
    }
}
