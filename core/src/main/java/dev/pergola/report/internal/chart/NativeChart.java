package dev.pergola.report.internal.chart;

import dev.pergola.scene.Color;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.TextNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a chart of Office needs in order to show what a scene shows.
 *
 * @param axes that of the keys or of x, then that of the values; none for a pie
 * @param spansGaps whether lines go on over blank cells
 */
public record NativeChart(
        Plot plot, Keys keys, List<Series> series, List<NativeAxis> axes, boolean spansGaps, Surroundings around) {
    /** Returns this chart for a slide that shows its title. */
    public NativeChart untitled() {
        return new NativeChart(
                plot,
                keys,
                series,
                axes,
                spansGaps,
                new Surroundings(around.plot, around.ground, List.of(), around.notes, around.legend));
    }

    /** The kind of chart, with what only that kind has. */
    public sealed interface Plot {}

    /** Bars. The gap between two categories, and the spacing within one, are counted in bars. */
    public record Bars(Grouping grouping, boolean horizontal, double gap, double spacing) implements Plot {}

    /** Lines along categories or dates. */
    public record Lines() implements Plot {}

    /** Areas along categories or dates. */
    public record Areas(Grouping grouping) implements Plot {}

    /** Points that each have an x of their own, and are joined if their series has a pen. */
    public record Points() implements Plot {}

    /** Slices, clockwise from an angle in degrees. The hole is a share of the radius. */
    public record Slices(double start, double hole) implements Plot {}

    /** How the series share a category. */
    public enum Grouping {
        APART,
        STACKED,
        PERCENT
    }

    /**
     * The first column of the data.
     *
     * @param names the categories; none for {@link Points}
     * @param dates the same as days from the end of 1899, if the axis has dates
     * @param dateFormat the number format of the dates, or of each point's x
     */
    public record Keys(String title, List<String> names, List<Double> dates, String dateFormat) {}

    /** A column of the data, with a value for each key unless the plot has {@link Points}. */
    public record Series(String name, Color fill, Pen pen, List<Value> values) {}

    /** One cell, and how it is shown. A blank one has NaN for y. */
    public record Value(
            double x,
            double y,
            Color fill,
            @Nullable Symbol symbol,
            @Nullable ValueLabel label) {
        static final Value BLANK = new Value(Double.NaN, Double.NaN, Color.TRANSPARENT, null, null);
    }

    /** A marker. */
    public record Symbol(Marker marker, double radius, Color fill, Pen pen) {}

    /**
     * What is written at a mark.
     *
     * @param style a text with the font and colour
     * @param position by its name in DrawingML; empty if the kind of chart has no choice
     * @param offset in pixels, from where the label would be
     * @param format a number format of Office
     */
    public record ValueLabel(TextNode style, String position, Point offset, boolean name, Shows shows, String format) {}

    /** Which number a label has. */
    public enum Shows {
        NOTHING,
        VALUE,
        SHARE
    }

    /**
     * What is round the marks.
     *
     * @param plot the plot area with its tick labels, or the square of a pie
     * @param ground the colour of the plot area
     * @param title its lines
     * @param notes the texts that Office has no place of its own for, such as the subtitle and the caption
     */
    public record Surroundings(
            Rect plot,
            Color ground,
            List<TextNode> title,
            List<TextNode> notes,
            @Nullable Key legend) {}

    /** A legend, which lists all the series or slices. */
    public record Key(Rect box, TextNode style) {}
}
