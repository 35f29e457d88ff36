package dev.pergola.charts;

import dev.pergola.axis.Axis;
import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.scatter.Crowding;
import dev.pergola.charts.internal.scatter.Dimension;
import dev.pergola.charts.internal.scatter.ErrorBars;
import dev.pergola.charts.internal.scatter.Points;
import dev.pergola.charts.internal.scatter.Positions;
import dev.pergola.charts.internal.scatter.Space;
import dev.pergola.charts.internal.scatter.TextMarkers;
import dev.pergola.charts.internal.scatter.Trends;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.XySeries;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.ObjectColumns;
import dev.pergola.internal.Checks;
import dev.pergola.internal.TextDirection;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.Group;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyContext;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.BubbleScale;
import dev.pergola.plot.internal.CellText;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Pen;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A point for each row.
 *
 * <pre>{@code
 * ScatterPlot homes = ScatterPlot.of(data).x("Floor area").y("Price").group("District").trendLine();
 * }</pre>
 *
 * <p>Rows with no x or y, or with a missing or negative size, are skipped with a warning. A point with no colour value
 * is grey. With x or y alone the points form a strip, with a lane for each group. Over 20,000 points with no {@link #color} are shaded
 * by how densely they lie, unless their series has an opacity.
 */
public final class ScatterPlot extends XyChart<ScatterPlot> implements SeriesChart<ScatterPlot> {
    private static final int FEWEST_JITTERED_IN_STRIP = 30;

    private Encoding encoding = Encoding.NONE;
    private String size = "";

    private String pointLabels = "";
    private String errors = "";
    private List<String> xErrors = List.of();
    private List<String> yErrors = List.of();
    private String textMarkers = "";

    private List<Double> sizeRange = List.of();
    private @Nullable Long jitter;
    private @Nullable Trend trend;

    private ScatterPlot(Dataset data) {
        super(data);
    }

    /** Starts a scatter plot of a dataset. */
    public static ScatterPlot of(Dataset data) {
        return new ScatterPlot(data);
    }

    /** Returns the points of two arrays of one length, as the columns x and y. */
    public static ScatterPlot of(double[] xs, double[] ys) {
        return of(Dataset.builder().continuous("x", xs).continuous("y", ys).build())
                .x("x")
                .y("y");
    }

    /** Does as {@link #of(double[], double[])}, for collections. Each x is a number or a date, and null is missing. */
    public static ScatterPlot of(Collection<?> xs, Collection<? extends @Nullable Number> ys) {
        return of(Dataset.builder()
                        .columns(ObjectColumns.positions("x", xs))
                        .continuous("y", ys)
                        .build())
                .x("x")
                .y("y");
    }

    /** Returns the points of each series in its own colour, as the columns series, x and y. */
    public static ScatterPlot of(XySeries first, XySeries... more) {
        return of(Stream.concat(Stream.of(first), Stream.of(more)).toList());
    }

    /** Does as {@link #of(XySeries, XySeries...)}, for a collection. */
    public static ScatterPlot of(Collection<XySeries> series) {
        return of(XySeries.toDataset(series)).x("x").y("y").group("series").legend(legend -> legend.header(""));
    }

    /** Sets the column along the foot: numbers, categories, dates or instants. */
    public ScatterPlot x(String column) {
        return axes(anyColumn(column), encoding.key(1)).within(0, "");
    }

    /** Sets two levels of categories along the foot, such as products within regions. */
    public ScatterPlot x(String outer, String inner) {
        return axes(anyColumn(inner), encoding.key(1)).within(0, anyColumn(outer));
    }

    /** Sets the column up the side: numbers, categories, dates or instants. */
    public ScatterPlot y(String column) {
        return axes(encoding.key(0), anyColumn(column)).within(1, "");
    }

    /** Sets two levels of categories up the side, such as products within regions. */
    public ScatterPlot y(String outer, String inner) {
        return axes(encoding.key(0), anyColumn(inner)).within(1, anyColumn(outer));
    }

    /** Gives each value of a column its own colour, or its own shape if colour shows a value. */
    public ScatterPlot group(String column) {
        return with(copy -> copy.encoding = encoding.group(anyColumn(column)));
    }

    /** Draws bubbles whose areas are in proportion to a continuous column. */
    public ScatterPlot size(String column) {
        return with(copy -> copy.size = numberColumn(column));
    }

    /** Sets the diameter in pixels of the largest bubble, and the one below which bubbles do not shrink. */
    public ScatterPlot sizeRange(double smallest, double largest) {
        if (Checks.notNegative("smallest size", smallest) > Checks.positive("largest size", largest)
                || largest > 1000) {
            throw new IllegalArgumentException(
                    "Sizes must rise, up to 1000 pixels, not from " + smallest + " to " + largest);
        }
        return with(copy -> copy.sizeRange = List.of(smallest, largest));
    }

    /** Colours the points by a continuous column. */
    public ScatterPlot color(String column) {
        return with(copy -> copy.encoding = encoding.color(data(), column));
    }

    /** Edits how the values of {@link #color} become colours. */
    public ScatterPlot colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.encoding = encoding.colorScale(edit));
    }

    /** Writes a column's text beside each point, where there is room. */
    public ScatterPlot pointLabels(String column) {
        return with(copy -> copy.pointLabels = anyColumn(column));
    }

    /** Writes each point's value beside it, where there is room: its y, or its x if only that is a number. */
    public ScatterPlot valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /**
     * Writes and edits the labels, which follow any {@link #pointLabels}. Their text has the fields {@code {value}},
     * {@code {category}} for the point's place on the other axis, {@code {group}}, and any column's name.
     */
    public ScatterPlot valueLabels(UnaryOperator<ValueLabels> edit) {
        return with(copy -> copy.encoding = encoding.labels(edit));
    }

    /** Sets how y, or x if only that is a number, is written on its axis, on labels and in tooltips. */
    public ScatterPlot format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
    }

    /** Writes a column's text in place of each marker. Where there is no room for it, the point is a dot. */
    public ScatterPlot textMarkers(String column) {
        return with(copy -> copy.textMarkers = anyColumn(column));
    }

    /** Draws error bars that reach a column's value to both sides of each point: along y, unless y is categories. */
    public ScatterPlot errors(String column) {
        return with(copy -> copy.errors = numberColumn(column));
    }

    /** Draws error bars along x, from the value of one column to that of another. */
    public ScatterPlot xErrors(String low, String high) {
        return with(copy -> copy.xErrors = numberColumns(low, high));
    }

    /** Draws error bars along y, from the value of one column to that of another. */
    public ScatterPlot yErrors(String low, String high) {
        return with(copy -> copy.yErrors = numberColumns(low, high));
    }

    /**
     * Moves points apart at random, the same way on every run: across their category, or if neither axis has categories,
     * by less than half the step that the values have. Tooltips and trends keep the true values.
     */
    public ScatterPlot jitter() {
        return jitter(0);
    }

    /** Does as {@link #jitter()}, in another way for each seed. */
    public ScatterPlot jitter(long seed) {
        return with(copy -> copy.jitter = seed);
    }

    /** Draws each group's least-squares line, straight on the axes, with the 95% confidence band of its mean. */
    public ScatterPlot trendLine() {
        return trendLine(Trend.linear());
    }

    /** Draws a trend of any kind for each group. */
    public ScatterPlot trendLine(Trend trend) {
        return with(copy -> copy.trend = Objects.requireNonNull(trend, "trend"));
    }

    /**
     * Returns each group's trend, or without one its least-squares line, with the columns Group, Count, Slope, Intercept
     * and R squared. A polynomial has x^2, x^1 and so on in place of Slope, and loess has no coefficients.
     *
     * <p>The figures of a trend are those of the drawn curve: of logarithms to base ten on a log axis, and of the natural
     * logarithm of y for an exponential. Dates count as epoch milliseconds, and a group that cannot be fitted has no row.
     */
    public Dataset statistics() {
        String group = encoding.group();
        required(encoding.key(0), "x");
        required(encoding.key(1), "y");
        Positions positions = new Positions(dimension(0, Statistics.CONTEXT), dimension(1, Statistics.CONTEXT));
        return (trend == null
                        ? new Trends(positions, groups(group), Trend.linear().model, false, Space.PLAIN, Space.PLAIN)
                        : trends(positions, groups(group), trend))
                .statistics();
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        Channels channels = channels(context);
        List<Group> groups = groups(encoding.group(), context);
        List<SeriesLook> looks = channels.looks().series();
        List<Group> shown = groups.stream()
                .filter(rows -> !looks.get(rows.index()).isHidden())
                .toList();
        Positions whole = positions(channels.tally());
        Positions positions = shown.size() == groups.size()
                ? whole
                : new Positions(whole.x(), whole.y().spanning(shown));
        Points points = new Points(positions, shown, channels, crowding());
        if (!size.isEmpty()) {
            points.sizeBy(data().continuous(size).values(), bubbles(context));
        }
        Trend fitted = trend == null ? Trend.linear() : trend;
        Trends trends = trends(positions, trend == null || isStrip() ? List.of() : shown, fitted);
        List<ErrorBars> bars = errorBars(positions);
        XyPlot plot = frame(positions, trends.widen(positions.y().domain(), fitted.band), bars, points, context);
        channels.addTo(plot.legend(points.sizeKey(context))).seriesHeader(encoding.group());
        boolean onAxis =
                !encoding.group().isEmpty() && (isStrip() || encoding.keys().contains(encoding.group()));
        looks.forEach(look -> plot.series(onAxis ? look.usualLabel("") : look, points.icon(look)));
        boolean alone = looks.size() == 1 && XyContext.of(this, false).layerCount() == 1;
        Trends.Inks inks = new Trends.Inks(!encoding.color().isEmpty(), alone, context.theme());
        if (fitted.band) {
            trends.addBands(plot, looks, inks);
        }
        addPoints(ChartAccess.selectableByBox(plot, points), positions, points, channels);
        for (Group rows : shown) {
            SeriesLook look = looks.get(rows.index());
            bars.forEach(
                    each -> each.addTo(plot, rows, look, Pen.of(points.ink(look).opacity(1), 1)));
            if (!positions.y().isCategorical()) {
                plot.fitPoints(
                        rows.select(positions.x().drawn()),
                        rows.select(positions.y().drawn()));
            }
        }
        for (ErrorBars each : bars) {
            plot.add(each::report);
        }
        trends.addLines(plot, looks, inks, context.theme());
        if (fitted.equation) {
            trends.addEquations(plot, looks, inks, context);
        }
        if (!pointLabels.isEmpty() || encoding.labels().isPresent()) {
            points.addLabels(plot, labels(channels));
        }
        return plot;
    }

    private ScatterPlot axes(String x, String y) {
        return with(copy -> copy.encoding = encoding.keys(List.of(x, y)));
    }

    /** Sets the outer column of x or y, and with it the measure: the last of the two that holds numbers. */
    private ScatterPlot within(int axis, String outer) {
        Encoding nested = encoding.outer(axis, outer);
        List<String> measure = Stream.of(1, 0)
                .filter(key -> nested.outer(key).isEmpty())
                .map(nested::key)
                .filter(name -> !name.isEmpty() && Meaning.drawn(data().column(name)) instanceof ContinuousColumn)
                .limit(1)
                .toList();
        return with(copy -> copy.encoding = nested.values(measure));
    }

    private Channels channels(LayoutContext context) {
        String name = required(encoding.key(1).isEmpty() ? encoding.key(0) : encoding.key(1), "x");
        if (encoding.format().isPresent() && !encoding.hasMeasure()) {
            throw new IllegalStateException(
                    "format(...) needs numbers along x or y; dates take the axis's datePattern");
        }
        // Where colour shows a value, shapes tell the groups apart.
        Theme theme = context.theme();
        LayoutContext shaped = encoding.color().isEmpty()
                ? context
                : context.theme(theme.palette(theme.palette().varyShapes()));
        return Channels.of(
                GroupBy.keys(Key.series(encoding.group())).alone(name).rows(this, encoding, shaped));
    }

    private XyPlot frame(
            Positions positions, Domain values, List<ErrorBars> bars, Points points, LayoutContext context) {
        String x = encoding.key(0);
        String y = encoding.key(1);
        Domain along = isValueAlongX()
                ? formatted(positions.x().domain())
                : positions.x().domain();
        Domain up = isValueAlongX() ? values : formatted(values);
        for (ErrorBars each : bars) {
            along = each.alongX() ? each.widen(along) : along;
            up = each.alongX() ? up : each.widen(up);
        }
        double room = points.room();
        double wide = textMarkers.isEmpty() ? room : TextMarkers.room(positions, texts(textMarkers, context), context);
        double high = textMarkers.isEmpty() ? room : context.theme().font().lineHeight();
        XyPlot plot = XyPlot.of(along.room(wide, wide), up.room(high, high))
                .xAxis(Axis::gridlines)
                .skipped(points.skipped())
                .description(
                        isStrip() ? context.word("scatter.strip", x + y) : context.word("scatter.description", y, x));
        UnaryOperator<Axis> lanes = axis -> (encoding.group().isEmpty() ? axis.hidden() : axis).gridlines(Pen.NONE);
        return x.isEmpty() ? plot.xAxis(lanes) : y.isEmpty() ? plot.yAxis(lanes) : plot;
    }

    private Domain formatted(Domain domain) {
        return encoding.format().map(domain::format).orElse(domain);
    }

    private void addPoints(XyPlot plot, Positions positions, Points points, Channels channels) {
        List<String> columns = Stream.of(
                        List.of(textMarkers, pointLabels, encoding.group()),
                        encoding.keys(),
                        List.of(size, encoding.color()),
                        xErrors,
                        yErrors)
                .flatMap(List::stream)
                .toList();
        IntFunction<Datum> datums = row -> channels.datum(row, columns)
                .at(positions.x().values().get(row), positions.y().values().get(row));
        if (textMarkers.isEmpty()) {
            points.addTo(plot, datums);
        } else {
            plot.add(new TextMarkers(
                    positions, points, texts(textMarkers, channels.tally().context()), datums));
        }
    }

    private IntFunction<String> labels(Channels channels) {
        Tally tally = channels.tally();
        IntFunction<String> names = texts(pointLabels, tally.context());
        if (encoding.labels().isEmpty()) {
            return names;
        }
        Labels labels = channels.labels()
                .field("value", texts(encoding.key(isValueAlongX() ? 0 : 1), tally.context()))
                .field("category", texts(encoding.key(isValueAlongX() ? 1 : 0), tally.context()));
        if (encoding.hasMeasure()) {
            labels.number("value", tally.format(), tally::value);
        }
        return row -> names.apply(row).isBlank()
                ? labels.text(row)
                : TextDirection.join(names.apply(row), ": ", labels.text(row));
    }

    private Positions positions(Tally tally) {
        IntFunction<Dimension> dimension =
                axis -> encoding.key(axis).isEmpty() ? Dimension.lanes(tally) : dimension(axis, tally.context());
        Positions positions = new Positions(dimension.apply(0), dimension.apply(1));
        if (jitter != null) {
            return positions.jittered(jitter);
        }
        return isStrip() && crowding().points() >= FEWEST_JITTERED_IN_STRIP ? positions.jittered(0) : positions;
    }

    private Dimension dimension(int axis, LayoutContext context) {
        return encoding.outer(axis).isEmpty()
                ? Dimension.of(data(), encoding.key(axis), encoding.group())
                : Dimension.nested(this, encoding, axis, context);
    }

    private boolean isValueAlongX() {
        return encoding.key(1).isEmpty()
                || (encoding.hasMeasure() && !encoding.value().equals(encoding.key(1)));
    }

    private boolean isStrip() {
        return encoding.keys().contains("");
    }

    private Trends trends(Positions positions, List<Group> groups, Trend kind) {
        XyContext xy = XyContext.of(this, false);
        return new Trends(
                positions,
                groups,
                kind.model,
                kind.band,
                Space.of(xy.x(positions.x().domain())),
                Space.of(xy.y(positions.y().domain())));
    }

    private List<ErrorBars> errorBars(Positions positions) {
        List<ErrorBars> bars = new ArrayList<>();
        if (!errors.isEmpty()) {
            bars.add(ErrorBars.around(positions, data().continuous(errors).values()));
        }
        if (!xErrors.isEmpty()) {
            bars.add(ErrorBars.between(positions, true, data(), xErrors.get(0), xErrors.get(1)));
        }
        if (!yErrors.isEmpty()) {
            bars.add(ErrorBars.between(positions, false, data(), yErrors.get(0), yErrors.get(1)));
        }
        return bars;
    }

    private IntFunction<String> texts(String name, LayoutContext context) {
        if (name.isEmpty()) {
            return row -> "";
        }
        Column column = data().column(name);
        UnaryOperator<String> labels = CellText.labels(column, context);
        return row -> labels.apply(column.text(row));
    }

    private Crowding crowding() {
        int panels = facetColumn().isEmpty()
                ? 1
                : allData().column(facetColumn()).toCategories().categories().size();
        return new Crowding(
                allData().rowCount() / Math.max(1, panels), !facetColumn().isEmpty());
    }

    private BubbleScale bubbles(LayoutContext context) {
        ContinuousColumn column = allData().continuous(size);
        return sizeRange.isEmpty()
                ? BubbleScale.of(column, context.pageSize())
                : new BubbleScale(column, sizeRange.get(0) / 2, sizeRange.get(1) / 2);
    }
}
