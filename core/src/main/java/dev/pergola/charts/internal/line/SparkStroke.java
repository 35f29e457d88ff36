package dev.pergola.charts.internal.line;

import dev.pergola.axis.Domain;
import dev.pergola.data.Values;
import dev.pergola.label.internal.Shades;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.Frame;
import dev.pergola.mark.LineMark;
import dev.pergola.mark.PointMark;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.LookAccess;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.trace.Trace;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Font;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import dev.pergola.style.internal.FontSizes;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The line of a sparkline, with its dots. */
public record SparkStroke(
        Trace line, boolean extremes, @Nullable IntFunction<Color> colors, IntFunction<Datum> datums) {
    private static final double ROOM = 2;
    private static final int RECENT = 200;
    private static final double GAP = 4;

    public XyPlot plot(Domain x, Domain y) {
        return XyPlot.of(x.room(ROOM, ROOM), y.room(ROOM, ROOM))
                .fitLine(line.x(), line.y())
                .add(line.look(), this::draw);
    }

    /** Adds a margin on the right of any sparkline, with its last value. */
    public static void addLastValue(XyPlot plot, Trace line, Labels labels, ValueFormat format, LayoutContext context) {
        int last = last(line.y());
        if (last < 0) {
            return;
        }
        double value = line.y().get(last);
        // Beside its neighbours, the value gets the digits that tell the line's rises and falls apart.
        int first = Math.max(0, last - RECENT);
        double[] recent =
                Values.generate(last - first + 1, i -> line.y().get(first + i)).toArray();
        String text = labels.field(
                        "value",
                        mark -> format.typeset()
                                .forLabels(recent, context.locale())
                                .apply(value))
                .text(line.mark(last));
        Font font = labels.font(context.theme().font());
        Color color = labels.color(Shades.readable(line.look().color().opacity(1), context.theme()));
        plot.margin(Side.RIGHT, GAP + 1 + context.width(text, font))
                .add(frame -> labels.reportPlace(frame::warn))
                .add(frame -> write(frame, text, font, color));
    }

    private static void write(Frame frame, String text, Font font, Color color) {
        LayoutContext context = frame.context();
        Rect room = frame.margin(Side.RIGHT);
        for (int size = font.size(); size >= Theme.SMALLEST_FONT_SIZE; size--) {
            TextNode node = context.text(text, FontSizes.step(font, size));
            if (node.size().width() <= room.width() - GAP && node.size().height() <= room.height() + 2) {
                frame.addOnTop(node.color(color).at(new Point(room.x() + GAP, room.centerY()), Anchor.LEFT));
                return;
            }
        }
        frame.warn("labels-dropped", "There is no room for the last value, " + text);
    }

    private void draw(Frame frame) {
        SeriesLook look = line.look();
        double width = line.x().size() > frame.area().width() ? 1 : frame.area().height() < 28 ? 1.25 : 1.5;
        LineMark mark = LineMark.of(line.x(), line.y(), look.pen(width)).datums(datums);
        (colors == null ? mark : mark.colors(colors)).draw(frame);
        int last = last(line.y());
        if (last < 0) {
            return;
        }
        Theme theme = frame.context().theme();
        if (extremes && line.y().min() < line.y().max()) {
            dot(frame, find(line.y().min()), width, SparkBars.negative(theme));
            dot(frame, find(line.y().max()), width, theme.textColor());
        }
        dot(frame, last, width, colors == null ? look.color() : colors.apply(last));
    }

    private void dot(Frame frame, int point, double width, Color color) {
        SeriesLook look = line.look();
        Pen edge = look.markerPen(Pen.NONE);
        PointMark.of(Values.of(line.x().get(point)), Values.of(line.y().get(point)))
                .marker(look.marker())
                .radius(look.radius(width + 0.75))
                .fill(LookAccess.isHollow(look) ? frame.context().theme().background() : color)
                .pen(LookAccess.stroke(look, edge.color(color)))
                .draw(frame);
    }

    private int find(double value) {
        int point = 0;
        while (line.y().get(point) != value) {
            point++;
        }
        return point;
    }

    private static int last(Values values) {
        int point = values.size() - 1;
        while (point >= 0 && !Double.isFinite(values.get(point))) {
            point--;
        }
        return point;
    }
}
