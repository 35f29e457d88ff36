package dev.pergola.charts;

import dev.pergola.axis.Axis;
import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.line.SparkBars;
import dev.pergola.charts.internal.line.SparkStroke;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.internal.Numbers;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.Looks;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.trace.Trace;
import dev.pergola.plot.internal.trace.Traces;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Pen;
import dev.pergola.style.ValueFormat;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A chart the size of a word, with no axes: a line that ends in a dot, bars, or wins and losses.
 *
 * <pre>{@code
 * Sparkline visits = Sparkline.of(data).value("Visits").x("Day").valueLabels();
 * }</pre>
 *
 * <p>A line fills the height, and bars stand on zero, with negative ones in a second colour. Rows at one x are summed.
 * A missing value is a gap. Its one series is named for the value column, and its hidden axes still take a range.
 */
public final class Sparkline extends XyChart<Sparkline> implements SeriesChart<Sparkline> {
    private enum Form {
        LINE,
        BARS,
        WIN_LOSS
    }

    private Encoding encoding = Encoding.NONE.sum();
    private Form form = Form.LINE;

    private boolean extremes;

    private Sparkline(Dataset data) {
        super(data);
    }

    /** Starts a sparkline of a dataset. */
    public static Sparkline of(Dataset data) {
        return new Sparkline(data);
    }

    /** Returns a sparkline of evenly spaced values, as the column Value. */
    public static Sparkline of(double... values) {
        return of(Dataset.builder().continuous("Value", values).build()).value("Value");
    }

    /** Does as {@link #of(double...)}, for a collection. */
    public static Sparkline of(Collection<? extends @Nullable Number> values) {
        return of(Numbers.toArray(values));
    }

    /** Sets the continuous column that is drawn. */
    public Sparkline value(String column) {
        return with(copy -> copy.encoding = encoding.value(numberColumn(column)));
    }

    /** Sets the column that orders and spaces the values. Without it they are evenly spaced, in the rows' order. */
    public Sparkline x(String column) {
        return with(copy -> copy.encoding = encoding.key(anyColumn(column)));
    }

    /** Draws the mean of the rows at one x, in place of their sum. */
    public Sparkline mean() {
        return with(copy -> copy.encoding = encoding.mean());
    }

    /** Shows any figure of the rows at each x, such as {@code Aggregate.max("Load")}, in place of their sum. */
    public Sparkline aggregate(Aggregate figure) {
        return with(copy -> copy.encoding = encoding.aggregate(data(), figure));
    }

    /** Draws a bar for each value. */
    public Sparkline bars() {
        return with(copy -> copy.form = Form.BARS);
    }

    /** Draws only the sign of each value: a block above the middle, one below it, or a dash for zero. */
    public Sparkline winLoss() {
        return with(copy -> copy.form = Form.WIN_LOSS);
    }

    /** Colours the line or the bars by a continuous column. There is no key. */
    public Sparkline color(String column) {
        return with(copy -> copy.encoding = encoding.color(numberColumn(column)));
    }

    /** Edits how the values of {@link #color} become colours. */
    public Sparkline colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.encoding = encoding.colorScale(edit));
    }

    /** Puts dots on a line's highest and lowest points too. */
    public Sparkline extremeMarkers() {
        return with(copy -> copy.extremes = true);
    }

    /** Writes the last value on the right. */
    public Sparkline valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /** Writes and edits the label of the last value. */
    public Sparkline valueLabels(UnaryOperator<ValueLabels> edit) {
        return with(copy -> copy.encoding = encoding.labels(edit));
    }

    /**
     * Writes the last value on the right.
     *
     * @deprecated use {@link #valueLabels()}, as on other types
     */
    @Deprecated(since = "0.3.0")
    @SuppressWarnings("InlineMeSuggester") // Its annotation would be one more dependency for users.
    public Sparkline endLabel() {
        return valueLabels();
    }

    /** Sets how values are written on the end label and in the description. */
    public Sparkline format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
    }

    /** Returns one row with the columns Count, First, Last, Lowest and Highest, of the points that are drawn. */
    public Dataset statistics() {
        Values points = traces(Statistics.CONTEXT).shown().get(0).y();
        double[] known =
                Arrays.stream(points.toArray()).filter(Double::isFinite).toArray();
        return Dataset.builder()
                .continuous("Count", known.length)
                .continuous("First", known.length == 0 ? Double.NaN : known[0])
                .continuous("Last", known.length == 0 ? Double.NaN : known[known.length - 1])
                .continuous("Lowest", points.min())
                .continuous("Highest", points.max())
                .build();
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        Traces traces = traces(context);
        SeriesLook look = traces.looks().get(0);
        Domain values = traces.yDomain().tight();
        if (look.isHidden()) {
            return bare(XyPlot.of(traces.xDomain(), values)).series(look, look.lineIcon(1, false));
        }
        Trace trace = traces.shown().get(0);
        IntFunction<Datum> datums = traces.datums(trace, List.of());
        Looks looks = traces.channels().looks();
        IntFunction<Color> colors = looks.key().isEmpty()
                ? null
                : point -> look.tint(looks.key()
                        .orElseThrow()
                        .color(looks.values().orElseThrow().get(trace.mark(point))));
        XyPlot plot = form == Form.LINE
                ? new SparkStroke(trace, extremes, colors, datums).plot(traces.xDomain(), values)
                : new SparkBars(trace, form == Form.WIN_LOSS, colors, datums).plot(traces.xDomain(), values);
        ValueFormat writer = encoding.format().orElse(values.format().compact());
        if (encoding.labels().isPresent()) {
            SparkStroke.addLastValue(plot, trace, traces.channels().labels(), writer, context);
        }
        return bare(traces.reportWithoutKey(plot))
                .series(look, form == Form.LINE ? look.lineIcon(1.5, false) : look.swatchIcon(1))
                .description(describe(traces.measureNames(), trace.y(), values.format(), context));
    }

    private static String describe(String value, Values points, ValueFormat writer, LayoutContext context) {
        return points.finiteCount() == 0
                ? context.word("sparkline.empty", value)
                : context.word(
                        "sparkline.description",
                        value,
                        writer.format(points.min(), context.locale()),
                        writer.format(points.max(), context.locale()));
    }

    private static XyPlot bare(XyPlot plot) {
        UnaryOperator<Axis> hidden = axis -> axis.hidden().gridlines(Pen.NONE);
        return plot.xAxis(hidden).yAxis(hidden);
    }

    private Traces traces(LayoutContext context) {
        if (!encoding.hasMeasure()) {
            required("", "value");
        }
        return new Traces(this, encoding, Traces.Options.of(Traces.Order.RISING), context);
    }
}
