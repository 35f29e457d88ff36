package dev.pergola.charts.internal.line;

import dev.pergola.axis.Domain;
import dev.pergola.data.Values;
import dev.pergola.label.internal.SignColors;
import dev.pergola.mark.Frame;
import dev.pergola.mark.internal.Cuts;
import dev.pergola.mark.internal.Upright;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.trace.Trace;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.Theme;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The bars of a sparkline, on whole pixels. Of those that share a column of pixels, the longest of each sign shows. */
public record SparkBars(
        Trace line, boolean signsOnly, @Nullable IntFunction<Color> colors, IntFunction<Datum> datums) {
    private static final double THICKNESS = 0.8;

    public XyPlot plot(Domain x, Domain y) {
        Values places = line.x();
        double gap = Double.POSITIVE_INFINITY;
        for (int i = 1; i < places.size(); i++) {
            gap = Math.min(gap, places.get(i) - places.get(i - 1));
        }
        double step = Double.isFinite(gap) ? gap : 1;
        // Reaching zero this way, and not by fromZero, spares a rule that would be as heavy as the bars.
        Domain values = signsOnly ? Domain.numbers().include(-1, 1).tight() : y.reaching(0, 0);
        return XyPlot.of(x.reaching(places.min() - step / 2, places.max() + step / 2), values)
                .add(line.look(), frame -> draw(frame, step));
    }

    static Color negative(Theme theme) {
        return SignColors.ink(SignColors.orDefault(null, theme).negative(), theme);
    }

    private void draw(Frame frame, double step) {
        double start = Math.floor(Upright.area(frame).x());
        double length = Upright.area(frame).width();
        double first = line.x().min();
        double pitch = Math.abs(frame.x(first + 0.499 * step) - frame.x(first - 0.499 * step)) / 0.998;
        double wanted = line.look().thickness(THICKNESS) * Math.min(Double.isNaN(pitch) ? 1 : pitch, length);
        double thickness = Math.max(1, Math.min(Math.rint(wanted), Math.floor(pitch - 0.99)));
        int[] longest = new int[2 * ((int) length + 3)];
        Arrays.fill(longest, -1);
        for (int i = 0; i < line.x().size(); i++) {
            double value = line.y().get(i);
            double along = frame.x(line.x().get(i)) - start;
            if (Double.isFinite(value) && along >= 0 && along <= length + 1) {
                int slot = 2 * (int) along + (value < 0 ? 1 : 0);
                if (longest[slot] < 0 || Math.abs(value) > Math.abs(line.y().get(longest[slot]))) {
                    longest[slot] = i;
                }
            }
        }
        for (int point : longest) {
            if (point >= 0) {
                drawBar(frame, point, Double.isNaN(thickness) ? 1 : thickness);
            }
        }
    }

    private void drawBar(Frame frame, int point, double thickness) {
        double value = line.y().get(point);
        double zero = Double.isNaN(frame.y(0)) ? frame.floor() : frame.y(0);
        double end = frame.y(signsOnly ? Math.signum(value) : value);
        if (!Double.isFinite(zero + end)) {
            return;
        }
        double least = Upright.area(frame).y();
        double most = Upright.area(frame).bottom();
        double way = value == 0 ? Math.signum(frame.y(2) - frame.y(1)) : Math.signum(end - zero);
        double from = Math.rint(Math.max(least, Math.min(most, zero)));
        double to = Math.rint(Math.max(least, Math.min(most, end)));
        double left = Math.floor(frame.x(line.x().get(point)) - thickness / 2 + 0.5);
        // A value too small for a pixel must not look missing.
        ShapeNode bar = ShapeNode.of(
                        Rect.between(frame.at(left, from), frame.at(left + thickness, to == from ? from + way : to)))
                .datum(datums.apply(point));
        SeriesLook look = line.look();
        Theme theme = frame.context().theme();
        ShapeNode painted = colors != null
                ? bar.fill(colors.apply(point))
                : value > 0
                        ? look.paint(1, frame.isHorizontal()).apply(bar)
                        : bar.fill(look.tint(value < 0 ? negative(theme) : theme.axisColor()));
        frame.add(painted);
        if (value != 0 && to != from) {
            Cuts.bar(frame, Rect.between(frame.at(left, from), frame.at(left + thickness, end)), painted);
        }
    }
}
