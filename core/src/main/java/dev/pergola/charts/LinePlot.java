package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.line.Bands;
import dev.pergola.charts.internal.line.LineLabels;
import dev.pergola.charts.internal.line.Lines;
import dev.pergola.charts.internal.line.Sampling;
import dev.pergola.data.Aggregate;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.data.XySeries;
import dev.pergola.data.internal.ObjectColumns;
import dev.pergola.internal.Checks;
import dev.pergola.internal.TextDirection;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.mark.Curve;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyContext;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.Besides;
import dev.pergola.plot.internal.LookAccess;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.Looks;
import dev.pergola.plot.internal.tally.StackMode;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.trace.Traces;
import dev.pergola.scene.Pen;
import dev.pergola.style.ValueFormat;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A line for each group and y column.
 *
 * <pre>{@code
 * LinePlot line = LinePlot.of(data).x("Week").y("Grade").group("Class").title("Spelling grades");
 * }</pre>
 *
 * <p>Over dates, years and categories, and in steps, a line runs in the order of x. Over other numbers it keeps the
 * order of its rows. A missing or infinite value breaks it, and a point alone between two breaks is drawn as a dot.
 */
public final class LinePlot extends XyChart<LinePlot> implements SeriesChart<LinePlot> {
    private Encoding encoding = Encoding.NONE;
    private List<String> bands = List.of();
    private Curve curve = Curve.STRAIGHT;
    private boolean inRowOrder;
    private double maxGap = Double.MAX_VALUE;
    private LineLabels labels = LineLabels.NONE;

    private boolean markers;
    private boolean fillBetween;
    private boolean horizontal;

    private LinePlot(Dataset data) {
        super(data);
    }

    /** Starts a line plot of a dataset. */
    public static LinePlot of(Dataset data) {
        return new LinePlot(data);
    }

    /** Returns a line through the points of two arrays of one length, as the columns x and y. */
    public static LinePlot of(double[] xs, double[] ys) {
        return of(Dataset.builder().continuous("x", xs).continuous("y", ys).build())
                .x("x")
                .y("y");
    }

    /** Does as {@link #of(double[], double[])}, for collections. Each x is a number or a date, and null is missing. */
    public static LinePlot of(Collection<?> xs, Collection<? extends @Nullable Number> ys) {
        return of(Dataset.builder()
                        .columns(ObjectColumns.positions("x", xs))
                        .continuous("y", ys)
                        .build())
                .x("x")
                .y("y");
    }

    /** Returns a line for each series, as the columns series, x and y. */
    public static LinePlot of(XySeries first, XySeries... more) {
        return of(Stream.concat(Stream.of(first), Stream.of(more)).toList());
    }

    /** Does as {@link #of(XySeries, XySeries...)}, for a collection. */
    public static LinePlot of(Collection<XySeries> series) {
        return of(XySeries.toDataset(series)).x("x").y("y").group("series").legend(legend -> legend.header(""));
    }

    /** Returns the graph of a function, in 400 steps from one x to another. It is broken where the function jumps. */
    public static LinePlot of(DoubleUnaryOperator function, double from, double to) {
        return of(Sampling.of(function, from, to)).x("x").y("y");
    }

    /** Sets the column along the foot: numbers, categories, dates or instants. */
    public LinePlot x(String column) {
        return with(copy -> copy.encoding = encoding.key(anyColumn(column)));
    }

    /** Sets two levels of categories along x, such as quarters within years. Lines run on from one outer category to the next. */
    public LinePlot x(String outer, String inner) {
        return x(inner).with(copy -> copy.encoding = copy.encoding.outer(0, anyColumn(outer)));
    }

    /** Sets one or more continuous columns, each of which is a line. */
    public LinePlot y(String column, String... more) {
        return with(copy -> copy.encoding = encoding.values(numberColumns(column, more)));
    }

    /** Draws a line for each value of a column, in a colour of its own. */
    public LinePlot group(String column) {
        return with(copy -> copy.encoding = encoding.group(anyColumn(column)));
    }

    /** Draws a line for each value of a column, in its group's colour. The values can be styled and highlighted. */
    public LinePlot linePer(String column) {
        return with(copy -> copy.encoding = encoding.key(1, anyColumn(column)));
    }

    /** Colours the lines by a continuous column, which may change along them. */
    public LinePlot color(String column) {
        return with(copy -> copy.encoding = encoding.color(data(), column));
    }

    /** Edits how the values of {@link #color} become colours. */
    public LinePlot colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.encoding = encoding.colorScale(edit));
    }

    /** Joins the rows in their order whatever x is, with no advice on a line that doubles back. */
    public LinePlot inRowOrder() {
        return with(copy -> {
            copy.encoding = encoding.unsummed();
            copy.inRowOrder = true;
        });
    }

    /** Draws one point at each x, for the sum of a line's values there. Missing ones are passed over. */
    public LinePlot sum() {
        return with(copy -> copy.encoding = encoding.sum());
    }

    /** Draws one point at each x, for the mean of a line's values there. Missing ones are passed over. */
    public LinePlot mean() {
        return with(copy -> copy.encoding = encoding.mean());
    }

    /** Draws one point at each x for any figure of the rows there, such as {@code Aggregate.quantile("Latency", 0.95)}; with several, a series for each. It takes the place of {@link #y}. */
    public LinePlot aggregate(Aggregate figure, Aggregate... more) {
        return with(copy -> copy.encoding = encoding.aggregate(data(), figure, more));
    }

    /** Puts x on the left side, where categories run down and numbers up, and y along the foot. */
    public LinePlot horizontal() {
        return with(copy -> copy.horizontal = true);
    }

    /** Sets how lines get from point to point; by default they are straight. */
    public LinePlot curve(Curve curve) {
        return with(copy -> copy.curve = Objects.requireNonNull(curve, "curve"));
    }

    /** Breaks a line where two of its rows are further apart than this along an axis of numbers. */
    public LinePlot maxGap(double distance) {
        return with(copy -> copy.maxGap = Checks.positive("gap", distance));
    }

    /** Breaks a line where two of its rows are further apart in time than this, as after an outage. */
    public LinePlot maxGap(Duration time) {
        return maxGap((double) time.toMillis());
    }

    /** Draws a marker at every point. */
    public LinePlot markers() {
        return with(copy -> copy.markers = true);
    }

    /** Writes each line's name at its end, in place of the legend. */
    public LinePlot endLabels() {
        return with(copy -> copy.labels = new LineLabels(true, labels.slope()));
    }

    /** Writes each line's name and value at both ends, in place of the legend and the y axis: a slope chart. */
    public LinePlot slopeLabels() {
        return with(copy -> copy.labels = new LineLabels(true, true));
    }

    /** Writes each point's value beside it, where there is room. Faded lines have none. */
    public LinePlot valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /** Writes and edits the labels. */
    public LinePlot valueLabels(UnaryOperator<ValueLabels> edit) {
        return with(copy -> copy.encoding = encoding.labels(edit));
    }

    /** Sets how values are written on the axis and on labels. */
    public LinePlot format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
    }

    /** Shades the range between two continuous columns behind each group's line. Without y there is no line. */
    public LinePlot band(String low, String high) {
        return bands(low, high);
    }

    /** Does as {@link #band} for several pairs of low and high columns, one inside another: a fan chart. */
    public LinePlot bands(String low, String high, String... morePairs) {
        if (morePairs.length % 2 != 0) {
            throw new IllegalArgumentException(
                    "Bands take pairs of columns, and \"" + morePairs[morePairs.length - 1] + "\" has no high one");
        }
        return with(copy -> copy.bands = Stream.concat(Stream.of(low, high), Stream.of(morePairs))
                .map(this::numberColumn)
                .toList());
    }

    /** Fills the space between two lines in the colour of the higher: two y columns, or one column in two groups. */
    public LinePlot fillBetween() {
        return with(copy -> copy.fillBetween = true);
    }

    /** Returns a row for each point that has a value, with the columns X, Group and Value, and with {@link #linePer} also Line. */
    public Dataset statistics() {
        return traces(Statistics.CONTEXT).statistics();
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        Traces traces = traces(context);
        Lines lines = new Lines(traces, curve, maxGap, markers || labels.slope());
        Bands ranges = new Bands(traces, bands);
        boolean seen = encoding.hasMeasure();
        boolean turned = XyContext.of(this, horizontal).isHorizontal();
        double room = labels.room(traces, turned, context);
        Domain y = ranges.widen(seen ? traces.yDomain() : traces.yDomain().title(""));
        boolean toEnds =
                labels.slope() && !turned && XyContext.of(this, horizontal).layerCount() == 1;
        XyPlot plot = traces.report(XyPlot.of(toEnds ? traces.xDomainToEnds() : traces.xDomain(), y.room(room, room)))
                .description(context.word(
                        "line.description",
                        seen ? traces.measureNames() : TextDirection.join(", ", bands),
                        encoding.key()));
        if (turned) {
            plot.horizontal();
        } else if (labels.slope()) {
            plot.yAxis(axis -> axis.hidden().gridlines(Pen.NONE));
        }
        if (maxGap == Double.MAX_VALUE && curve != Curve.STEP) {
            traces.reportHoles(plot, true);
        }
        addLegend(plot, traces, lines);
        plot.legend(ranges.key(context.theme().mutedColor()));
        ranges.addTo(plot, curve, maxGap);
        if (fillBetween) {
            fill(plot, traces, lines);
        }
        lines.addTo(plot, seen, line -> traces.datums(line, bands));
        labels.addTo(plot, traces, lines, y.format(), turned, context);
        return plot;
    }

    private Traces traces(LayoutContext context) {
        Encoding measured =
                encoding.hasMeasure() ? encoding : encoding.value(required(bands.isEmpty() ? "" : bands.get(0), "y"));
        required(encoding.key(), "x");
        Traces.Order order = inRowOrder
                ? Traces.Order.ROWS
                : curve == Curve.STEP || fillBetween ? Traces.Order.RISING : Traces.Order.USUAL;
        return new Traces(
                this,
                measured,
                new Traces.Options(order, labels.slope() && isPair(), StackMode.NONE, Looks.Coloring.MARKS, horizontal),
                context);
    }

    /** Two numbers or dates need no scale between them, and as categories each is named under its own points. */
    private boolean isPair() {
        Column column = Traces.along(allData(), encoding.key(), "");
        Values places = Domain.places(column);
        return !(column instanceof CategoricalColumn)
                && XyContext.of(this, horizontal).layerCount() == 1
                && IntStream.range(0, places.size())
                        .noneMatch(row -> places.get(row) > places.min() && places.get(row) < places.max());
    }

    private void addLegend(XyPlot plot, Traces traces, Lines lines) {
        boolean listed = encoding.color().isEmpty()
                && (!labels.names() || !encoding.key(1).isEmpty());
        for (SeriesLook look : traces.looks()) {
            if (listed) {
                plot.series(
                        encoding.hasMeasure() || !encoding.group().isEmpty()
                                ? look
                                : look.usualLabel(bands.size() > 2 ? "" : String.join(" – ", bands)),
                        !encoding.hasMeasure()
                                ? LookAccess.besides(look, Besides.LINE_AND_MARKERS)
                                        .swatchIcon(Bands.OPACITY)
                                : lines.icon(look));
            } else {
                plot.series(lines.icon(look), "");
            }
        }
        plot.seriesHeader(encoding.group());
    }

    private void fill(XyPlot plot, Traces traces, Lines lines) {
        int series = traces.looks().size();
        if (traces.channels().tally().measures().size() != 2
                && (series > 2
                        || !encoding.key(1).isEmpty()
                        || (series == 1 && encoding.group().isEmpty()))) {
            throw new IllegalStateException("fillBetween() needs two lines: two y columns, or one in two groups");
        }
        lines.fillBetween(plot);
    }
}
