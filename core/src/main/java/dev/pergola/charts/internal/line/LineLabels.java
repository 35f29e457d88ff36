package dev.pergola.charts.internal.line;

import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.EndNames;
import dev.pergola.plot.internal.Trace;
import dev.pergola.scene.Color;
import dev.pergola.scene.Side;
import dev.pergola.style.ValueFormat;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * The text on lines.
 *
 * @param names whether each line's name is at its end
 * @param slope whether its name and value are at both ends
 * @param values whether each point has its value
 */
public record LineLabels(boolean names, boolean slope, boolean values) {
    public static final LineLabels NONE = new LineLabels(false, false, false);

    private static final int MOST_TOLD_APART = 2000;

    public LineLabels withNames() {
        return new LineLabels(true, slope, values);
    }

    public LineLabels withSlope() {
        return new LineLabels(true, true, values);
    }

    public LineLabels withValues() {
        return new LineLabels(names, slope, true);
    }

    /** Returns the pixels that the labels need beyond the outermost values. */
    public double room(boolean horizontal, LayoutContext context) {
        double line = context.theme().smallFont().lineHeight() + 6;
        return horizontal && (values || names) ? 3 * line : values ? line : 0;
    }

    public void addTo(
            XyPlot plot,
            List<Trace> lines,
            BiFunction<Trace, Integer, Color> colors,
            ValueFormat format,
            boolean horizontal,
            LayoutContext context) {
        if (!names && !values) {
            return;
        }
        DoubleFunction<String> writer = writer(lines, format, context);
        if (names && !horizontal) {
            new EndNames(lines, Side.RIGHT, colors, slope ? writer : null).addTo(plot, context);
        }
        if (slope && !horizontal) {
            new EndNames(lines, Side.LEFT, colors, writer).addTo(plot, context);
        }
        // The lines of a horizontal chart end side by side, where a margin has no room for names.
        boolean pointValues = horizontal ? values || slope : values && !(slope && areShort(lines));
        if (pointValues || (names && horizontal)) {
            plot.add(frame -> {
                PointValues labels = new PointValues(frame, lines, colors);
                lines.stream().filter(line -> names && horizontal).forEach(labels::writeName);
                lines.stream()
                        .filter(line -> pointValues && !line.look().isFaded())
                        .forEach(line -> labels.writeValues(line, writer));
            });
        }
    }

    private static boolean areShort(List<Trace> lines) {
        return lines.stream().allMatch(line -> line.x().size() <= 2);
    }

    private DoubleFunction<String> writer(List<Trace> lines, ValueFormat format, LayoutContext context) {
        double[] written = lines.stream()
                .flatMapToDouble(line -> (values
                                ? IntStream.range(0, line.y().size())
                                : IntStream.of(0, line.y().size() - 1))
                        .filter(i -> line.y().size() > 0)
                        .mapToDouble(line.y()::get))
                .filter(Double::isFinite)
                .limit(MOST_TOLD_APART)
                .toArray();
        return format.typeset().forLabels(written, context.locale());
    }
}
