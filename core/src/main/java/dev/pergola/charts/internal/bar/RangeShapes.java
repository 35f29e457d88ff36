package dev.pergola.charts.internal.bar;

import dev.pergola.mark.Band;
import dev.pergola.mark.BarMark;
import dev.pergola.mark.Frame;
import dev.pergola.mark.RuleMark;
import dev.pergola.mark.internal.Cuts;
import dev.pergola.mark.internal.Upright;
import dev.pergola.plot.SeriesLook;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.Theme;
import java.util.Optional;

/** Draws one range of a range chart in a band, in one of its shapes. */
record RangeShapes(Frame frame, Band band, double low, double high, SeriesLook look, Datum datum) {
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
        Tips.at(frame, band, low)
                .filter(point -> !lowLook.isHidden())
                .ifPresent(point -> frame.add(
                        alike
                                ? Tips.dot(point, beneath - 0.75, look)
                                        .fill(theme.background())
                                        .pen(Pen.of(look.color(), 1.5))
                                : Tips.dot(point, beneath, lowLook)));
        Tips.at(frame, band, high)
                .filter(point -> !highLook.isHidden())
                .ifPresent(point -> frame.add(Tips.dot(point, radius, highLook)));
    }

    void arrow() {
        double start = Cuts.start(frame, low);
        double end = frame.y(high);
        double head =
                Math.min(2 * Math.min(look.radius(HEAD / 2), Tips.radius(frame, band, look)), Math.abs(end - start));
        Optional<Point> tip = Tips.at(frame, band, high);
        double neck = tip.isEmpty() ? end : end - Math.signum(end - start) * head;
        if (head < 3) {
            tip.ifPresent(point -> frame.add(Tips.dot(point, 2.5, look)));
        } else {
            Pen pen = look.pen(2);
            band.rect(frame, start, neck).map(rect -> Upright.of(frame, rect)).ifPresent(shaft -> {
                double middle = pen.snap(shaft.centerX());
                frame.add(ShapeNode.of(Outline.line(frame.at(middle, shaft.y()), frame.at(middle, shaft.bottom())))
                        .pen(pen));
                Cuts.line(frame, frame.at(middle, start), frame.at(middle, end), pen);
                Cuts.line(frame, frame.at(middle, end), frame.at(middle, start), pen);
                tip.ifPresent(point -> frame.add(ShapeNode.of(Outline.polygon(
                                frame.at(middle, end),
                                frame.at(middle - head / 2, neck),
                                frame.at(middle + head / 2, neck)))
                        .fill(look.color())));
            });
        }
        target();
    }

    void interval(double middle) {
        RuleMark.along(band, low, high, look.pen(2)).draw(frame);
        target();
        Tips.at(frame, band, middle)
                .ifPresent(point -> frame.add(Tips.dot(point, Tips.radius(frame, band, look), look)));
    }

    /** A thin line is hard to point at, so its whole band answers. */
    private void target() {
        BarMark.of(band, low, high).datum(datum).draw(frame);
    }
}
