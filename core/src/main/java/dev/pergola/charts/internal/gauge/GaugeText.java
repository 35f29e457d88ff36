package dev.pergola.charts.internal.gauge;

import dev.pergola.internal.TextDirection;
import dev.pergola.label.TextFit;
import dev.pergola.label.internal.Search;
import dev.pergola.label.internal.Shades;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Font;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import dev.pergola.style.internal.FontSizes;
import dev.pergola.style.internal.FormatAccess;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/**
 * The large figure of a gauge and the lines beneath it.
 *
 * @param labels gives the figure's text, as that of mark 0, and its font
 * @param target the words for the target; empty if there is none
 */
public record GaugeText(Labels labels, Color color, List<Line> lines, String target, ValueFormat format) {
    private static final int LARGEST_FONT = 400;

    /** One of the small lines. */
    public record Line(String text, Color color, boolean bold) {}

    /** Says how a value differs from an earlier one: in points for a column or format of percentages, and else with its share. */
    public static String change(
            double value, double previous, boolean percent, ValueFormat format, LayoutContext context) {
        if (value == previous) {
            return context.word("gauge.no-change");
        }
        double pointsPerUnit = Math.max(FormatAccess.pointsPerUnit(format), percent ? 1 : 0);
        boolean inPoints = pointsPerUnit > 0;
        double difference = (value - previous) * (inPoints ? pointsPerUnit : 1);
        String sign = difference > 0 ? "+" : "";
        String amount = sign + written(inPoints ? ValueFormat.number().typeset() : format, difference, context);
        if (inPoints) {
            ValueFormat points = ValueFormat.number();
            boolean one = written(points, Math.abs(difference), context).equals(written(points, 1, context));
            amount = context.word("gauge.points", amount, one ? 1 : Math.abs(difference));
        } else if (previous > 0 && value >= 0 && Double.isFinite(100 * difference / previous)) {
            amount = TextDirection.bracketed(
                    amount, sign + written(ValueFormat.percent().typeset(), difference / previous, context));
        }
        return context.word(
                "gauge.change",
                amount,
                format.forLabels(new double[] {value, previous}, context.locale())
                        .apply(previous));
    }

    private static String written(ValueFormat format, double value, LayoutContext context) {
        return format.forLabels(new double[] {value}, context.locale()).apply(value);
    }

    /** Returns the figure and the lines as one text. */
    public String joined(String separator) {
        return TextDirection.join(
                separator,
                Stream.concat(Stream.of(labels.text(0)), lines.stream().map(Line::text))
                        .toList());
    }

    /** Returns the figure's font before it shrinks to fit: the user's, or else a bold one of some size. */
    Font font(double usualSize, Theme theme) {
        return labels.font(theme.font().bold().size((int) Math.max(1, Math.min(LARGEST_FONT, usualSize))));
    }

    /** Draws the text with no scale, so that all of the area stands for the value. */
    public void drawAlone(PlainFrame frame, Datum datum) {
        Rect area = frame.area();
        frame.add(ShapeNode.of(area).datum(datum));
        draw(frame.labels(), area, Math.min(0.42 * area.height(), area.width() / 5));
    }

    DoubleFunction<String> tickWriter(double[] ticks, LayoutContext context) {
        return format.forTicks(ticks, context.locale());
    }

    /** Returns the height of the lines, and of a figure of some size. */
    double height(double figureSize, Theme theme) {
        return theme.font()
                        .size((int) Math.max(1, Math.min(LARGEST_FONT, figureSize)))
                        .height()
                + lines.size() * lineFont(figureSize, theme).lineHeight();
    }

    private static Font lineFont(double figureSize, Theme theme) {
        int usual = theme.font().size();
        return FontSizes.step(theme.font(), (int) Math.max(
                figureSize < 2 * usual ? theme.smallFont().size() : usual, Math.min(1.5 * usual, figureSize / 3.6)));
    }

    /** Writes the figure as large as a room allows, up to a size, with as many lines as fit beneath it. */
    void draw(Drawing drawing, Rect room, double largest) {
        LayoutContext context = drawing.context();
        Theme theme = context.theme();
        String figure = labels.text(0);
        Font own = font(largest, theme);
        int least = Math.min(theme.font().size(), Theme.SMALLEST_FONT_SIZE);
        int widest = Search.largest(
                least,
                Math.max(least, own.size()),
                size -> context.width(figure, FontSizes.step(own, size)) <= room.width()
                        && FontSizes.step(own, size).height() <= room.height());
        if (widest < least) {
            drawing.warn("labels-dropped", "There is no room for the figure " + figure, "gauge");
            return;
        }
        // The figure gives way to the lines, down to a size that still stands out.
        int size = Math.max(
                Math.min(widest, (int) (1.25 * theme.font().size())),
                Search.largest(least, widest, trial -> height(trial, theme) <= room.height()));
        Font large = FontSizes.step(own, size);
        Font small = lineFont(size, theme);
        int count = (int) Math.min(lines.size(), (room.height() - large.height()) / small.lineHeight() + 1e-6);
        double y = room.centerY() - (large.height() + count * small.lineHeight()) / 2;
        drawing.add(context.text(figure, large).color(color).at(new Point(room.centerX(), y), Anchor.TOP));
        boolean whole = count == lines.size();
        for (int i = 0; i < count; i++) {
            Line line = lines.get(i);
            Font usual = line.bold ? small.bold() : small;
            Font font = FontSizes.step(
                    usual,
                    Math.max(
                            Math.min(least, usual.size()),
                            Search.largest(
                                    least,
                                    usual.size(),
                                    trial -> context.width(line.text, usual.size(trial)) <= room.width())));
            Optional<String> fitted = TextFit.shorten(line.text, font, room.width(), context);
            whole &= context.width(line.text, font) <= room.width();
            Point middle = new Point(room.centerX(), y + large.height() + (i + 0.5) * small.lineHeight());
            fitted.ifPresent(text -> drawing.add(context.text(text, font)
                    .color(Shades.readable(line.color, theme))
                    .at(middle, Anchor.CENTER)));
        }
        if (!whole) {
            drawing.warn(
                    "text-shortened", "Lines under the figure are shortened or left out for lack of room", "gauge");
        }
    }
}
