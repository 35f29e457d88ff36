package dev.pergola.charts.internal.line;

import dev.pergola.data.Values;
import dev.pergola.legend.ColorKey;
import dev.pergola.legend.Icon;
import dev.pergola.mark.Curve;
import dev.pergola.mark.Frame;
import dev.pergola.mark.LineMark;
import dev.pergola.mark.PointMark;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.Besides;
import dev.pergola.plot.internal.LookAccess;
import dev.pergola.plot.internal.tally.Looks;
import dev.pergola.plot.internal.trace.Coinciding;
import dev.pergola.plot.internal.trace.Trace;
import dev.pergola.plot.internal.trace.Traces;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Pen;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** The strokes and markers of a line plot. They get thinner and paler as they get more. */
public final class Lines {
    private static final int DENSE_POINTS = 400;
    private static final int MANY_LINES = 12;
    private static final double FILL_OPACITY = 0.25;

    private final Traces traces;
    private final List<Trace> lines;
    private final Curve curve;
    private final double maxGap;
    private final boolean markers;
    private final double width;
    private final double opacity;
    private final IdentityHashMap<Trace, IntFunction<Color>> shades = new IdentityHashMap<>();

    public Lines(Traces traces, Curve curve, double maxGap, boolean markers) {
        this.traces = traces;
        this.lines = traces.inPaintOrder();
        this.curve = curve;
        this.maxGap = maxGap;
        this.markers = markers;
        double linesInSeries =
                (double) lines.size() / Math.max(1, traces.looks().size());
        boolean dense = false;
        for (Trace line : lines) {
            dense |= line.x().size() > DENSE_POINTS;
        }
        width = dense || (linesInSeries > 1 && lines.size() > MANY_LINES) ? 1.25 : 2;
        opacity = linesInSeries > 1 && lines.size() > MANY_LINES ? Math.max(0.2, Math.sqrt(7.0 / lines.size())) : 1;
        Looks looks = traces.channels().looks();
        if (looks.values().isPresent()) {
            colorBy(looks.values().get(), looks.key().orElseThrow());
        }
    }

    private void colorBy(Values ofMarks, ColorKey key) {
        for (Trace line : lines) {
            Values values = line.select(ofMarks);
            SeriesLook look = line.look();
            boolean tinted = look.isFaded() || look.color().opacity() < 1;
            shades.put(line, point -> tinted ? look.tint(key.color(values.get(point))) : key.color(values.get(point)));
        }
    }

    /** Returns the colour of a line at one of its points. */
    public Color color(Trace line, int point) {
        return shades.getOrDefault(line, any -> line.look().color()).apply(point);
    }

    public Icon icon(SeriesLook look) {
        return look.lineIcon(width, markers);
    }

    /** Fills the space between the first line and the second, the third and the fourth, and so on. */
    public void fillBetween(XyPlot plot) {
        List<Trace> pairs = traces.shown();
        for (int i = 0; i + 1 < pairs.size(); i += 2) {
            for (int side = 0; side < 2; side++) {
                Trace over = pairs.get(i + side);
                plot.add(mark(over, Pen.NONE)
                        .above(
                                mark(pairs.get(i + 1 - side), Pen.NONE),
                                LookAccess.besides(over.look(), Besides.LINE_AND_MARKERS)
                                        .paint(FILL_OPACITY)));
            }
        }
    }

    /** Adds the lines; if they are not to be seen, only as targets for tooltips. */
    public void addTo(XyPlot plot, boolean seen, Function<Trace, IntFunction<Datum>> datums) {
        for (int i = 0; i < lines.size(); i++) {
            int index = i;
            Trace line = lines.get(i);
            plot.fitLine(line.x(), line.y())
                    .add(
                            line.look(),
                            seen
                                    ? frame -> draw(frame, index, datums.apply(line))
                                    : mark(line, Pen.NONE).datums(datums.apply(line)));
        }
    }

    private void draw(Frame frame, int index, IntFunction<Datum> datums) {
        Trace line = lines.get(index);
        SeriesLook look = line.look();
        double widening = Coinciding.widening(frame, lines, index);
        Pen pen = look.isHighlighted()
                ? look.pen(Math.max(2, width))
                : look.pen(width).color(look.color(look.isFaded() ? Math.sqrt(opacity) : opacity));
        IntFunction<Color> own = shades.get(line);
        LineMark mark = mark(line, pen.width(pen.width() + widening)).datums(datums);
        (own == null ? mark : mark.colors(own)).draw(frame);
        if (markers || look.hasMarker()) {
            boolean hollow = LookAccess.isHollow(look);
            // The line must not show through a hollow marker.
            PointMark points = PointMark.of(line.x(), line.y())
                    .marker(look.marker())
                    .radius(look.radius(3.5) + widening / 2)
                    .fill(hollow ? frame.context().theme().background() : look.color())
                    .pen(look.markerPen(Pen.NONE));
            (own == null || hollow ? points : points.fills(own)).draw(frame);
        }
    }

    private LineMark mark(Trace line, Pen pen) {
        return LineMark.of(line.x(), line.y(), pen).curve(curve).maxGap(maxGap);
    }
}
