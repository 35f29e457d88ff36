package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.binned.BinnedCells;
import dev.pergola.charts.internal.binned.PlaneBins;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.internal.Meaning;
import dev.pergola.internal.Checks;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyContext;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.style.ValueFormat;
import java.util.function.UnaryOperator;

/**
 * Points counted in squares or hexagons, for crowds that a {@link ScatterPlot} would blur. Bins are even on the axes, and
 * cover what those show. An empty bin is not drawn.
 *
 * <pre>{@code
 * BinnedPlot trips = BinnedPlot.of(data).x("Distance").y("Fare").hexagons().colorScale(s -> s.log());
 * }</pre>
 *
 * <p>Rows with no x, y or value are skipped with a warning. Any of them may be negative.
 */
public final class BinnedPlot extends XyChart<BinnedPlot> implements SeriesChart<BinnedPlot> {
    private Encoding encoding = Encoding.NONE;
    private boolean hexagonal;
    private int across;

    private BinnedPlot(Dataset data) {
        super(data);
    }

    /** Starts a binned plot of a dataset. */
    public static BinnedPlot of(Dataset data) {
        return new BinnedPlot(data);
    }

    /** Sets the column of numbers or dates along the foot. */
    public BinnedPlot x(String column) {
        return with(copy -> copy.encoding = encoding.key(0, measured(column)));
    }

    /** Sets the column of numbers or dates up the side. */
    public BinnedPlot y(String column) {
        return with(copy -> copy.encoding = encoding.key(1, measured(column)));
    }

    /** Sets the continuous column to sum in each bin. Without one, rows are counted. */
    public BinnedPlot value(String column) {
        return with(copy -> copy.encoding = encoding.value(numberColumn(column)));
    }

    /** Shows the mean of the value instead of its sum. */
    public BinnedPlot mean() {
        return with(copy -> copy.encoding = encoding.mean());
    }

    /** Shows any figure of each bin's rows, such as {@code Aggregate.median("Fare")}. */
    public BinnedPlot aggregate(Aggregate figure) {
        return with(copy -> copy.encoding = encoding.aggregate(data(), figure));
    }

    /** Uses hexagons instead of squares. */
    public BinnedPlot hexagons() {
        return with(copy -> copy.hexagonal = true);
    }

    /** Sets about how many bins there are along x, at most 200. Those along y follow. */
    public BinnedPlot binCount(int count) {
        return with(copy -> copy.across = Checks.within("number of bins", count, 1, PlaneBins.MOST_ACROSS));
    }

    /** Edits how counts or values become colours. */
    public BinnedPlot colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.encoding = encoding.colorScale(edit));
    }

    /** Sets how values are written in the key, on labels and in tooltips. */
    public BinnedPlot format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
    }

    /** Writes each bin's value in it, if every bin has room. */
    public BinnedPlot valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /** Writes and edits the labels. Their text has the fields {@code {value}} and {@code {count}}. */
    public BinnedPlot valueLabels(UnaryOperator<ValueLabels> edit) {
        return with(copy -> copy.encoding = encoding.labels(edit));
    }

    /** Returns a row for each bin that has any: X from, X to, Y from, Y to (dates as epoch milliseconds), Count and Value. */
    public Dataset statistics() {
        return cells(Statistics.CONTEXT).statistics();
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        return cells(context).plot();
    }

    private String measured(String column) {
        Column drawn = Meaning.drawn(data().column(column));
        if (!(drawn instanceof ContinuousColumn || drawn instanceof DateColumn)) {
            throw new IllegalArgumentException(
                    "BinnedPlot needs numbers or dates, not " + drawn + "; a HeatMap counts categories");
        }
        return drawn.name();
    }

    private BinnedCells cells(LayoutContext context) {
        Column xs = Meaning.drawn(allData().column(required(encoding.key(0), "x")));
        Column ys = Meaning.drawn(allData().column(required(encoding.key(1), "y")));
        XyContext axes = XyContext.of(this, false);
        PlaneBins bins = new PlaneBins(
                Domain.places(xs), Domain.places(ys), axes.x(Domain.of(xs)), axes.y(Domain.of(ys)), across, hexagonal);
        return new BinnedCells(bins, GroupBy.keys(bins.key(encoding)).tally(this, encoding, context));
    }
}
