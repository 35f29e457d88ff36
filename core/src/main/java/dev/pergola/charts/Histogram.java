package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.histogram.BinAdvice;
import dev.pergola.charts.internal.histogram.BinAxis;
import dev.pergola.charts.internal.histogram.BinChoice;
import dev.pergola.charts.internal.histogram.BinHeights;
import dev.pergola.charts.internal.histogram.BinHeights.Arrangement;
import dev.pergola.charts.internal.histogram.BinHeights.Scaling;
import dev.pergola.charts.internal.histogram.BinSlots;
import dev.pergola.charts.internal.histogram.BinText;
import dev.pergola.charts.internal.histogram.Binning;
import dev.pergola.charts.internal.histogram.HistogramBars;
import dev.pergola.charts.internal.histogram.Observations;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Meaning;
import dev.pergola.internal.Checks;
import dev.pergola.internal.Numbers;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.mark.ValueLabels;
import dev.pergola.mark.internal.RangeMark;
import dev.pergola.plot.AxisScale;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyContext;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.AllFacets;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.style.ValueFormat;
import dev.pergola.time.CalendarPeriod;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * How many numbers or dates fall in each bin. A bin holds its lower edge, and the last its upper one too.
 *
 * <pre>{@code
 * Histogram spread = Histogram.of(data).value("Minutes").group("Depot").binWidth(5);
 * }</pre>
 *
 * <p>By default the bins are even on the axis, cover what it shows, and each hold equally many of the values that are
 * possible. Overlaid histograms share their bins. Rows with no finite value, or with a missing or negative weight, are
 * skipped with a warning; all others are counted.
 */
public final class Histogram extends XyChart<Histogram> implements SeriesChart<Histogram> {
    /** Its key is the column that is binned. */
    private Encoding encoding = Encoding.NONE;

    private String weights = "";
    private Binning binning = new Binning.Automatic();
    private Scaling scaling = Scaling.NONE;
    private Arrangement arrangement = Arrangement.STACKED;
    private boolean closedRight;
    private boolean cumulative;
    private boolean horizontal;

    private Histogram(Dataset data) {
        super(data);
    }

    /** Starts a histogram of a dataset. */
    public static Histogram of(Dataset data) {
        return new Histogram(data);
    }

    /** Sets the column of numbers or dates to count. */
    public Histogram value(String column) {
        boolean dated = Meaning.drawn(data().column(column)) instanceof DateColumn;
        return with(copy -> copy.encoding = encoding.key(dated ? anyColumn(column) : numberColumn(column)));
    }

    /** Splits the bars by a column. The parts are stacked, unless they are side by side or translucent. */
    public Histogram group(String column) {
        return with(copy -> copy.encoding = encoding.group(anyColumn(column)));
    }

    /** Counts each row as often as a column says, for data that has been counted or weighted already. */
    public Histogram weights(String column) {
        return with(copy -> copy.weights = numberColumn(column));
    }

    /**
     * Makes each bar as high as any figure of its rows, such as {@code Aggregate.mean("Tip")}, in place of their count or
     * weight. Only counts and sums are stacked, or can be shares, densities or cumulative.
     */
    public Histogram aggregate(Aggregate figure) {
        return with(copy -> copy.encoding = encoding.aggregate(data(), figure));
    }

    /** Uses exactly this many bins, with edges as round as they can be. */
    public Histogram binCount(int count) {
        return binning(new Binning.Count(Checks.within("number of bins", count, 1, 10_000)));
    }

    /** Puts the edges on the multiples of a width, in days for dates. Bins of one possible value are centred on it. */
    public Histogram binWidth(double width) {
        return binning(new Binning.Width(Checks.positive("bin width", width)));
    }

    /** Sets two or more rising edges. Values beyond them get a further, paler bar that says so. */
    public Histogram binEdges(double... edges) {
        Checks.atLeast("number of edges", edges.length, 2);
        for (int i = 1; i < edges.length; i++) {
            Checks.positive("The step from edge " + edges[i - 1] + " to the next", edges[i] - edges[i - 1]);
        }
        return binning(new Binning.Edges(
                Arrays.stream(edges).mapToObj(edge -> edge + 0.0).toList()));
    }

    /** Does as {@link #binEdges(double...)}, for a collection. */
    public Histogram binEdges(Collection<? extends Number> edges) {
        return binEdges(Numbers.toArray(edges));
    }

    /** Gives dates a bin for each day, week, month, quarter or year, in the zone of the axis. */
    public Histogram binPeriod(CalendarPeriod period) {
        return binning(new Binning.Period(Objects.requireNonNull(period, "period")));
    }

    /** Draws a bar for each distinct value instead of bins. */
    public Histogram distinctValues() {
        return binning(new Binning.Distinct());
    }

    /** Puts a number that lies on an edge in the bin below it, and heeds no steps between the values. */
    public Histogram closedRight() {
        return with(copy -> copy.closedRight = true);
    }

    /** Shows percentages: of all the rows if groups are stacked, and else of each group's own. */
    public Histogram shares() {
        return with(copy -> copy.scaling = Scaling.SHARE);
    }

    /** Divides each share by its bin's width, so that areas sum to 1. Widths are in days, or on a log axis in decades. */
    public Histogram density() {
        return with(copy -> copy.scaling = Scaling.DENSITY);
    }

    /** Adds to each bar all those before it. A density then becomes a share. Infinite values count, beyond the bins. */
    public Histogram cumulative() {
        return with(copy -> copy.cumulative = true);
    }

    /** Stands the groups side by side in each bin. */
    public Histogram sideBySide() {
        return with(copy -> copy.arrangement = Arrangement.SIDE_BY_SIDE);
    }

    /** Stands every group on zero, each showing through the others. */
    public Histogram overlapping() {
        return with(copy -> copy.arrangement = Arrangement.TRANSLUCENT);
    }

    /** Runs the bins along the left side. */
    public Histogram horizontal() {
        return with(copy -> copy.horizontal = true);
    }

    /** Writes each bar's height at its end, or inside it if it is stacked. */
    public Histogram valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /** Writes and edits the labels. Their text has the fields {@code {value}}, {@code {count}}, {@code {share}} and {@code {group}}. */
    public Histogram valueLabels(UnaryOperator<ValueLabels> edit) {
        return with(copy -> copy.encoding = encoding.labels(edit));
    }

    /** Sets how heights are written on the axis, on labels and in tooltips. Shares run from 0 to 100. */
    public Histogram format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
    }

    /** Colours the bars of a single series by the mean of a continuous column, or by their figure if it is of that column. */
    public Histogram color(String column) {
        return with(copy -> copy.encoding = encoding.color(data(), column));
    }

    /** Edits the scale of {@link #color}. */
    public Histogram colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.encoding = encoding.colorScale(edit));
    }

    /**
     * Returns a row for each bar and group, with the columns Group, From, To and Count, and Value if the bars show
     * anything else. Dates are in epoch milliseconds. Values beyond the edges or the axis have a row at that end.
     */
    public Dataset statistics() {
        return heights(slots(axis(observations(data()))), Statistics.CONTEXT).statistics();
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        XyContext xy = XyContext.of(this, horizontal);
        Observations own = observations(data());
        AxisScale axis = axis(own);
        BinSlots slots = axis.isFree() || facetColumn().isEmpty() || xy.layerCount() > 1
                ? slots(axis)
                : sharedSlots(axis, context);
        if (!encoding.color().isEmpty() && axis.isFree() && !facetColumn().isEmpty()) {
            throw new IllegalStateException(
                    "One key to color(...) needs the same bins in every facet, so it cannot go with freeX()");
        }
        BinHeights heights = heights(slots, context);
        Channels channels = Channels.of(heights.tally());
        BinText text = new BinText(this, channels, heights, own.column(), axis);
        HistogramBars bars =
                new HistogramBars(heights, channels, xy.peers(Histogram.class).size() > 1, text);
        XyPlot plot = XyPlot.of(BinAxis.domain(own, slots, axis), bars.domain(xy.isHorizontal()))
                .add(new RangeMark(bars))
                .add(new BinAdvice(own, binning, slots, heights, axis, scaling == Scaling.DENSITY, cumulative))
                .seriesHeader(encoding.group())
                .description(context.word("histogram.description", encoding.key()));
        bars.describe(channels.addTo(ChartAccess.selectable(plot, bars)));
        return horizontal ? plot.horizontal() : plot;
    }

    private Histogram binning(Binning chosen) {
        return with(copy -> copy.binning = chosen);
    }

    private Observations observations(Dataset rows) {
        return Observations.of(rows, required(encoding.key(), "value"), weights);
    }

    private AxisScale axis(Observations own) {
        XyContext xy = XyContext.of(this, horizontal);
        if (!(own.column() instanceof DateColumn dates)) {
            return xy.x(Domain.numbers());
        }
        // Facets and overlays share their bins, and so the zone of the first histogram.
        Histogram first = xy.peers(Histogram.class).get(0);
        return xy.x(Domain.of(
                dates.hasInstants()
                                && first.observations(first.allData()).column() instanceof DateColumn all
                                && all.hasInstants()
                        ? all
                        : dates));
    }

    /** Bars can only be compared in the same bins, so these serve every facet and overlay that shares the axis. */
    private BinSlots slots(AxisScale axis) {
        List<Observations> all = XyContext.of(this, horizontal).peers(Histogram.class).stream()
                .filter(peer -> peer.binning.equals(binning))
                .map(peer -> peer.observations(axis.isFree() ? peer.data() : peer.allData()))
                .toList();
        return BinChoice.slots(binning, Observations.joined(all), axis, closedRight);
    }

    private BinSlots sharedSlots(AxisScale axis, LayoutContext context) {
        Values all = Observations.of(allData(), encoding.key(), "").values();
        List<Object> key = List.of(
                weights,
                binning,
                closedRight,
                encoding.key(),
                axis.min(),
                axis.max(),
                axis.zone(),
                axis.forward(all.min()),
                axis.forward(all.max()));
        return AllFacets.once(context, allData(), key, BinSlots.class, () -> slots(axis));
    }

    private BinHeights heights(BinSlots slots, LayoutContext context) {
        if (!weights.isEmpty() && encoding.isSummed()) {
            throw new IllegalStateException("A histogram shows weights(...) or an aggregate(...), not both");
        }
        Key bin = Key.computed(
                List.of(encoding.key(), binning, closedRight),
                rows -> observations(rows).levels(slots));
        Tally tally = GroupBy.keys(bin, Key.series(encoding.group()))
                .alone(encoding.key())
                .tally(this, weights.isEmpty() ? encoding : encoding.value(weights), context);
        return new BinHeights(
                tally,
                slots,
                scaling,
                cumulative,
                arrangement,
                cumulative ? observations(data()) : Observations.of(data(), encoding.key(), ""));
    }
}
