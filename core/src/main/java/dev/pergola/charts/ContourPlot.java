package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.contour.ContourLayer;
import dev.pergola.charts.internal.contour.ContourOptions;
import dev.pergola.charts.internal.contour.Contours;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.internal.Meaning;
import dev.pergola.internal.Checks;
import dev.pergola.internal.Numbers;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyContext;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.style.ValueFormat;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Labelled lines of equal value, with coloured bands between them. The rows may be a grid, in any order, unevenly spaced
 * and with holes; or scattered places, between which values are interpolated linearly on Delaunay triangles. Without a
 * {@link #value} it shows the density of the points, and each line encloses a share of them.
 *
 * <pre>{@code
 * ContourPlot terrain = ContourPlot.of(data).x("East").y("North").value("Height");
 * Figure crowd = ScatterPlot.of(data).x("Age").y("Pulse").overlay(ContourPlot.of(data).x("Age").y("Pulse"));
 * }</pre>
 *
 * <p>Nothing is drawn outside the places that have values. Rows at one place are averaged. Facets share their levels.
 */
public final class ContourPlot extends XyChart<ContourPlot> implements SeriesChart<ContourPlot> {
    private ContourOptions options = ContourOptions.USUAL;

    private ContourPlot(Dataset data) {
        super(data);
    }

    /** Starts a contour plot of a dataset. */
    public static ContourPlot of(Dataset data) {
        return new ContourPlot(data);
    }

    /** Sets the column of numbers or dates along the foot. */
    public ContourPlot x(String column) {
        return encoded(options.encoding.key(0, measured(column)));
    }

    /** Sets the column of numbers or dates up the side. */
    public ContourPlot y(String column) {
        return encoded(options.encoding.key(1, measured(column)));
    }

    /** Sets the continuous column that has the value at each place. Without one, the density of the points is shown. */
    public ContourPlot value(String column) {
        return encoded(options.encoding.value(numberColumn(column)));
    }

    /** Shows the mean of the rows at each place, as is done anyway where any place has several. */
    public ContourPlot mean() {
        return encoded(options.encoding.mean());
    }

    /** Shows any figure of the rows at each place, such as {@code Aggregate.max("Load")}. */
    public ContourPlot aggregate(Aggregate figure) {
        return encoded(options.encoding.aggregate(data(), figure));
    }

    /** Sets up to 100 values to draw lines at. For a density they are the shares of the points to enclose, such as 0.5. */
    public ContourPlot levels(double... values) {
        Checks.within("number of levels", values.length, 1, ContourOptions.MOST_LEVELS);
        List<Double> rising = Arrays.stream(values)
                .map(value -> Checks.finite("level", value) + 0.0)
                .sorted()
                .distinct()
                .boxed()
                .toList();
        return edit(o -> o.levels = rising);
    }

    /** Does as {@link #levels(double...)}, for a collection. */
    public ContourPlot levels(Collection<? extends Number> values) {
        return levels(Numbers.toArray(values));
    }

    /** Sets about how many round levels there are, at most 100, in place of any that were given. */
    public ContourPlot levelCount(int count) {
        return edit(o -> {
            o.levelCount = Checks.within("number of levels", count, 1, ContourOptions.MOST_LEVELS);
            o.levels = List.of();
        });
    }

    /** Fills the bands of an overlay too, translucently. */
    public ContourPlot filled() {
        return edit(o -> o.filled = true);
    }

    /** Draws only the lines, as an overlay does anyway. */
    public ContourPlot withoutFill() {
        return edit(o -> o.filled = false);
    }

    /** Draws only the bands. */
    public ContourPlot withoutLines() {
        return edit(o -> o.lines = false);
    }

    /**
     * Sets how far a density spreads each point along x and y, as standard deviations, in place of Scott's rule. On a
     * log axis the unit is a power of ten, and for dates a millisecond.
     */
    public ContourPlot bandwidth(double x, double y) {
        return edit(o -> {
            o.xBandwidth = Checks.positive("bandwidth", x);
            o.yBandwidth = Checks.positive("bandwidth", y);
        });
    }

    /** Edits the colours. Unless {@link #levels} are given, its range, logarithm, thresholds or quantiles choose them. */
    public ContourPlot colorScale(UnaryOperator<ColorScale> edit) {
        return encoded(options.encoding.colorScale(edit));
    }

    /** Sets how levels are written in the key, on labels and in tooltips. */
    public ContourPlot format(ValueFormat format) {
        return encoded(options.encoding.format(format));
    }

    /** Leaves the levels off the lines, where they are otherwise written if there is room. */
    public ContourPlot withoutValueLabels() {
        return edit(o -> o.labels = false);
    }

    /** Writes every level, across other lines if need be, and warns of any that has no room. */
    public ContourPlot valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /** Writes and edits the labels. Their {@code {value}} is the level. */
    public ContourPlot valueLabels(UnaryOperator<ValueLabels> edit) {
        return encoded(options.encoding.labels(edit)).edit(o -> o.labels = true);
    }

    /**
     * Returns a row for each point of each line: Level, Line (counted from 1), X and Y (dates as epoch milliseconds). A
     * closed line ends with its first point.
     */
    public Dataset statistics() {
        return contours(Statistics.CONTEXT).statistics();
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        return contours(context).plot();
    }

    private ContourPlot edit(Consumer<ContourOptions> change) {
        return with(copy -> copy.options = options.edit(change));
    }

    private ContourPlot encoded(Encoding encoding) {
        return edit(o -> o.encoding = encoding);
    }

    private String measured(String column) {
        Column drawn = Meaning.drawn(data().column(column));
        if (!(drawn instanceof ContinuousColumn || drawn instanceof DateColumn)) {
            throw new IllegalArgumentException(
                    "ContourPlot needs numbers or dates, not " + drawn + "; a HeatMap shows categories");
        }
        return drawn.name();
    }

    private Contours contours(LayoutContext context) {
        Column xs = Meaning.drawn(allData().column(required(options.encoding.key(0), "x")));
        Column ys = Meaning.drawn(allData().column(required(options.encoding.key(1), "y")));
        if (options.xBandwidth > 0 && options.encoding.hasMeasure()) {
            throw new IllegalStateException(
                    "bandwidth(...) smooths a density of points, and ContourPlot shows none with value(...)");
        }
        XyContext axes = XyContext.of(this, false);
        ContourLayer layer = new ContourLayer(
                axes.layerCount() == 1,
                ChartAccess.isOverlay(this),
                axes.peers(ContourPlot.class).size() > 1,
                List.of(axes.x(Domain.of(xs)), axes.y(Domain.of(ys))));
        return new Contours(this, options, layer, context);
    }
}
