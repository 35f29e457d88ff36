package dev.pergola.charts.internal.line;

import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.trace.EndNames;
import dev.pergola.plot.internal.trace.PointLabels;
import dev.pergola.plot.internal.trace.Trace;
import dev.pergola.plot.internal.trace.Traces;
import dev.pergola.scene.Side;
import dev.pergola.style.ValueFormat;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * The text on lines.
 *
 * @param names whether each line's name is at its end
 * @param slope whether its name and value are at both ends
 */
public record LineLabels(boolean names, boolean slope) {
    public static final LineLabels NONE = new LineLabels(false, false);

    private static final int MOST_TOLD_APART = 2000;

    /** Returns the pixels that the labels need beyond the outermost values. */
    public double room(Traces traces, boolean horizontal, LayoutContext context) {
        return hasValues(traces) || (horizontal && names)
                ? PointLabels.room(traces.channels().labels(), horizontal, context)
                : 0;
    }

    private static boolean hasValues(Traces traces) {
        return traces.channels().tally().encoding().labels().isPresent();
    }

    public void addTo(
            XyPlot plot, Traces traces, Lines strokes, ValueFormat format, boolean horizontal, LayoutContext context) {
        boolean values = hasValues(traces);
        if (!names && !values) {
            return;
        }
        List<Trace> lines = traces.shown();
        DoubleFunction<String> writer = writer(lines, values, format, context);
        if (names && !horizontal) {
            new EndNames(lines, Side.RIGHT, strokes::color, slope ? writer : null).addTo(plot, context);
        }
        if (slope && !horizontal) {
            new EndNames(lines, Side.LEFT, strokes::color, writer).addTo(plot, context);
        }
        // The lines of a horizontal chart end side by side, where a margin has no room for names.
        boolean pointValues = horizontal ? values || slope : values && !(slope && areShort(lines));
        Channels channels = traces.channels();
        Labels text = channels.labels()
                .field("value", mark -> writer.apply(channels.tally().value(mark)));
        if (pointValues || (names && horizontal)) {
            plot.add(frame -> {
                PointLabels labels = new PointLabels(frame, lines, text, strokes::color);
                lines.stream().filter(line -> names && horizontal).forEach(labels::writeName);
                lines.stream()
                        .filter(line -> pointValues && !line.look().isFaded())
                        .forEach(labels::writeValues);
            });
        }
    }

    private static boolean areShort(List<Trace> lines) {
        return lines.stream().allMatch(line -> line.x().size() <= 2);
    }

    private static DoubleFunction<String> writer(
            List<Trace> lines, boolean values, ValueFormat format, LayoutContext context) {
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
