package dev.pergola.charts;

import dev.pergola.axis.Axis;
import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.line.SparkBars;
import dev.pergola.charts.internal.line.SparkStroke;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorKey;
import dev.pergola.legend.ColorScale;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.ColorColumn;
import dev.pergola.plot.internal.Course;
import dev.pergola.plot.internal.Course.Joining;
import dev.pergola.plot.internal.Trace;
import dev.pergola.plot.internal.Traces;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Pen;
import dev.pergola.style.ValueFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A chart the size of a word, with no axes: a line that ends in a dot, bars, or wins and losses.
 *
 * <pre>{@code
 * Sparkline visits = Sparkline.of(data).value("Visits").x("Day").endLabel();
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

    private String value = "";
    private String x = "";
    private String color = "";
    private ColorScale colorScale = ColorScale.create();
    private Form form = Form.LINE;
    private Joining joining = Joining.SUM;
    private boolean extremes;
    private boolean endLabel;
    private @Nullable ValueFormat format;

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

    /** Sets the continuous column that is drawn. */
    public Sparkline value(String column) {
        return with(copy -> copy.value = numberColumn(column));
    }

    /** Sets the column that orders and spaces the values. Without it they are evenly spaced, in the rows' order. */
    public Sparkline x(String column) {
        return with(copy -> copy.x = anyColumn(column));
    }

    /** Draws the mean of the rows at one x, in place of their sum. */
    public Sparkline mean() {
        return with(copy -> copy.joining = Joining.MEAN);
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
        return with(copy -> copy.color = numberColumn(column));
    }

    /** Edits how the values of {@link #color} become colours. */
    public Sparkline colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.colorScale = Objects.requireNonNull(edit.apply(colorScale), "The edit returned null"));
    }

    /** Puts dots on a line's highest and lowest points too. */
    public Sparkline extremeMarkers() {
        return with(copy -> copy.extremes = true);
    }

    /** Writes the last value on the right. */
    public Sparkline endLabel() {
        return with(copy -> copy.endLabel = true);
    }

    /** Sets how values are written on the end label and in the description. */
    public Sparkline format(ValueFormat format) {
        return with(copy -> copy.format = Objects.requireNonNull(format, "format"));
    }

    /** Returns one row with the columns Count, First, Last, Lowest and Highest, of the points that are drawn. */
    public Dataset statistics() {
        Dataset table = table();
        Values column = table.continuous(value).values();
        Values places = Domain.places(Traces.along(table, along(), ""));
        Values points = Course.of(null, places, column, joining).values(column);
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
        Dataset table = table();
        Traces.Source source = new Traces.Source(along(), List.of(value), "", "", joining);
        Traces traces = new Traces(this, table, source, column -> groups(column, context), context);
        SeriesLook look = traces.looks().get(0);
        Domain values = traces.yDomain().tight();
        if (look.isHidden()) {
            return bare(XyPlot.of(traces.xDomain(), values)).series(look, look.lineIcon(1, false));
        }
        Trace trace = traces.shown().get(0);
        Traces.Tooltips tooltips = (row, columns, more) -> datum(
                row,
                (datum(row, columns.stream().filter(data()::hasColumn).toList(), context)
                                        .text()
                                + more)
                        .strip());
        IntFunction<Datum> datums = traces.datums(trace, tooltips, List.of());
        ColorKey key = color.isEmpty() ? null : ColorColumn.key(allData().continuous(color), colorScale, context);
        IntFunction<Color> colors = key == null ? null : colors(trace, key);
        XyPlot plot = form == Form.LINE
                ? new SparkStroke(trace, extremes, colors, datums).plot(traces.xDomain(), values)
                : new SparkBars(trace, form == Form.WIN_LOSS, colors, datums).plot(traces.xDomain(), values);
        if (key != null) {
            plot.add(frame -> key.report(frame::warn));
        }
        ValueFormat writer = format == null ? values.format().compact() : format;
        if (endLabel) {
            SparkStroke.addLastValue(plot, trace, writer, context);
        }
        return bare(traces.report(plot))
                .series(look, form == Form.LINE ? look.lineIcon(1.5, false) : look.swatchIcon(1))
                .description(describe(trace.y(), format == null ? values.format() : format, context));
    }

    private IntFunction<Color> colors(Trace trace, ColorKey key) {
        Values shades = trace.course().values(data().continuous(color).values());
        return point -> trace.look().tint(key.color(shades.get(point)));
    }

    private String describe(Values points, ValueFormat writer, LayoutContext context) {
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

    private String along() {
        return x.isEmpty() ? value + " #" : x;
    }

    private Dataset table() {
        required(value, "value");
        return !x.isEmpty()
                ? data()
                : Dataset.builder()
                        .columns(data().continuous(value))
                        .continuous(
                                along(),
                                Values.generate(data().rowCount(), row -> row + 1)
                                        .toArray())
                        .build();
    }
}
