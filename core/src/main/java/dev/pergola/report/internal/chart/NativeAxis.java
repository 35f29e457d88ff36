package dev.pergola.report.internal.chart;

import dev.pergola.scene.Pen;
import dev.pergola.scene.TextNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An axis of a {@link NativeChart}. */
public record NativeAxis(Scale scale, Look look) {
    /** What an axis counts in. */
    public enum Unit {
        CATEGORIES,
        NUMBERS,
        POWERS,
        DAYS,
        MONTHS,
        YEARS
    }

    /**
     * The range and the ticks. Where a number is NaN, Office chooses it.
     *
     * @param reversed whether it rises to the left or downwards
     * @param format a number format of Office
     */
    public record Scale(Unit unit, double min, double max, double step, boolean reversed, String format) {}

    /**
     * What is drawn of an axis.
     *
     * @param label one of the tick labels, if it has any
     * @param title its lines
     */
    public record Look(@Nullable TextNode label, List<TextNode> title, Pen line, Pen ticks, Pen gridlines) {}
}
