package dev.pergola.charts;

import dev.pergola.charts.internal.bar.RangeOptions;
import dev.pergola.charts.internal.bar.RangeOptions.Shape;
import dev.pergola.charts.internal.bar.RangePlot;
import dev.pergola.charts.internal.bar.RangeRows;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyContext;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.style.ValueFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A range for each row, from a low to a high value: a floating bar, a dumbbell, an arrow, or an estimate with its
 * interval.
 *
 * <pre>{@code
 * RangeChart pay = RangeChart.of(data).category("Job").low("Women").high("Men").dumbbells().horizontal();
 * }</pre>
 *
 * <p>Of a row that lacks an end, what is known is drawn, with a warning; an infinite end runs off the axis.
 * Values may be negative, and the low may lie above the high.
 * The axis need not reach zero. A date column gives a date axis, unless the ranges are sorted. Categories can be styled
 * and highlighted by name, as series can. Overlaid range charts of one shape stand side by side, unless a series has a thickness.
 */
public final class RangeChart extends XyChart<RangeChart> implements SeriesChart<RangeChart> {
    private RangeOptions options = new RangeOptions();

    private RangeChart(Dataset data) {
        super(data);
    }

    /** Starts a range chart of a dataset. */
    public static RangeChart of(Dataset data) {
        return new RangeChart(data);
    }

    /** Sets the column that names each range. Ranges with the same name and group stand in line. */
    public RangeChart category(String column) {
        return edit(o -> o.encoding = o.encoding.key(anyColumn(column)));
    }

    /** Sets two levels of categories, such as products within regions, with a place for each pair that has rows. */
    public RangeChart category(String outer, String inner) {
        return category(inner).edit(o -> o.encoding = o.encoding.outer(0, anyColumn(outer)));
    }

    /** Sets the column of numbers or dates at which ranges start. */
    public RangeChart low(String column) {
        return edit(o -> o.low = endColumn(column));
    }

    /** Sets the column of numbers or dates at which ranges end. */
    public RangeChart high(String column) {
        return edit(o -> o.high = endColumn(column));
    }

    /** Draws a dot at a column's value on a line from low to high, or a tick on the shape that has been chosen. */
    public RangeChart middle(String column) {
        return edit(o -> o.middle = endColumn(column));
    }

    /** Gives each value of a column a colour, and stands the ranges of a category side by side. */
    public RangeChart group(String column) {
        return edit(o -> o.encoding = o.encoding.group(anyColumn(column)));
    }

    /** Colours the ranges by a continuous column, in place of groups. */
    public RangeChart color(String column) {
        return edit(o -> o.encoding = o.encoding.color(data(), column));
    }

    /** Edits the scale of {@link #color}. */
    public RangeChart colorScale(UnaryOperator<ColorScale> edit) {
        return edit(o -> o.encoding = o.encoding.colorScale(edit));
    }

    /** Draws floating bars, even with a {@link #middle}. */
    public RangeChart bars() {
        return edit(o -> o.shape = Shape.BAR);
    }

    /** Draws a dot at each end. The two columns are the series, unless colour shows groups; then the low is hollow. */
    public RangeChart dumbbells() {
        return edit(o -> o.shape = Shape.DUMBBELL);
    }

    /** Draws an arrow from the low column's value to the high column's, whichever is greater. */
    public RangeChart arrows() {
        return edit(o -> o.shape = Shape.ARROW);
    }

    /** Lists the categories down the left side. */
    public RangeChart horizontal() {
        return edit(o -> o.horizontal = true);
    }

    /** Orders the categories from the largest middle down, or without one from the largest high. */
    public RangeChart sorted() {
        return edit(o -> o.encoding = o.encoding.sorted());
    }

    /** Writes the value beyond each end, or an estimate beyond its interval. */
    public RangeChart valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /** Writes the labels, and edits their font, colour and text, which has {@code {value}}, {@code {low}} and {@code {high}}. */
    public RangeChart valueLabels(UnaryOperator<ValueLabels> edit) {
        return edit(o -> o.encoding = o.encoding.labels(edit));
    }

    /** Sets how values are written on the axis and on labels. */
    public RangeChart format(ValueFormat format) {
        return edit(o -> o.encoding = o.encoding.format(format));
    }

    /** Returns a row for each range with two finite ends: Category, Group, Low, Middle, High and Change (the high less the low; in days for dates). */
    public Dataset statistics() {
        return new RangeRows(
                        this,
                        complete(),
                        Key.asWritten(options.encoding.key()).within(options.encoding.outer()),
                        true,
                        Statistics.CONTEXT)
                .statistics();
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        XyContext xy = XyContext.of(this, options.horizontal);
        List<RangeChart> peers = xy.peers(RangeChart.class);
        List<RangePlot> overlaid = IntStream.range(0, peers.size())
                .mapToObj(i -> (i == xy.peerIndex() ? this : peers.get(i)).ranges(context))
                .toList();
        return overlaid.get(xy.peerIndex()).among(overlaid).plot(xy.isHorizontal());
    }

    private RangePlot ranges(LayoutContext context) {
        return new RangePlot(this, complete(), context);
    }

    private String endColumn(String column) {
        return RangeRows.end(data(), column).name();
    }

    private RangeOptions complete() {
        required(options.encoding.key(), "category");
        required(options.low, "low");
        required(options.high, "high");
        for (String other : List.of(options.high, options.middle)) {
            if (!other.isEmpty()
                    && RangeRows.end(data(), other) instanceof DateColumn
                            != RangeRows.end(data(), options.low) instanceof DateColumn) {
                throw new IllegalStateException("A range runs between numbers or between dates, but \"" + options.low
                        + "\" and \"" + other + "\" are one of each");
            }
        }
        return options;
    }

    private RangeChart edit(Consumer<RangeOptions> change) {
        return with(copy -> copy.options = options.edit(change));
    }
}
