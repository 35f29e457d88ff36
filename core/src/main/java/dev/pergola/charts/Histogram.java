package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.histogram.BinAdvice;
import dev.pergola.charts.internal.histogram.BinAxis;
import dev.pergola.charts.internal.histogram.BinChoice;
import dev.pergola.charts.internal.histogram.BinCounts;
import dev.pergola.charts.internal.histogram.BinHeights;
import dev.pergola.charts.internal.histogram.BinHeights.Arrangement;
import dev.pergola.charts.internal.histogram.BinHeights.Measure;
import dev.pergola.charts.internal.histogram.BinSlots;
import dev.pergola.charts.internal.histogram.BinText;
import dev.pergola.charts.internal.histogram.Binning;
import dev.pergola.charts.internal.histogram.HistogramBars;
import dev.pergola.charts.internal.histogram.Observations;
import dev.pergola.data.Dataset;
import dev.pergola.data.DatasetBuilder;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Meaning;
import dev.pergola.internal.Checks;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.ValueLabels;
import dev.pergola.mark.internal.RangeMark;
import dev.pergola.mark.internal.ValueLabelAccess;
import dev.pergola.plot.AxisScale;
import dev.pergola.plot.Group;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyContext;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.AllFacets;
import dev.pergola.plot.internal.GroupLooks;
import dev.pergola.style.ValueFormat;
import dev.pergola.time.CalendarPeriod;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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
    private String value = "";
    private String group = "";
    private String weights = "";
    private Binning binning = new Binning.Automatic();
    private Measure measure = Measure.COUNT;
    private Arrangement arrangement = Arrangement.STACKED;
    private boolean closedRight;
    private boolean cumulative;
    private boolean horizontal;
    private @Nullable ValueLabels labels;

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
        return with(copy -> copy.value = dated ? anyColumn(column) : numberColumn(column));
    }

    /** Splits the bars by a column. The parts are stacked, unless they are side by side or translucent. */
    public Histogram group(String column) {
        return with(copy -> copy.group = anyColumn(column));
    }

    /** Counts each row as often as a column says, for data that has been counted or weighted already. */
    public Histogram weights(String column) {
        return with(copy -> copy.weights = numberColumn(column));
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

    /** Gives dates a bin for each day, week, month, quarter or year. */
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
        return with(copy -> copy.measure = Measure.SHARE);
    }

    /** Divides each share by its bin's width, so that areas sum to 1. Widths are in days, or on a log axis in decades. */
    public Histogram density() {
        return with(copy -> copy.measure = Measure.DENSITY);
    }

    /** Adds to each bar all those before it. A density then becomes a share. */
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
        return with(copy -> copy.labels = Checks.edited(labels == null ? ValueLabels.create() : labels, edit));
    }

    /**
     * Returns a row for each bar and group, with the columns Group, From, To and Count, and Value if the bars show
     * anything else. Dates are in epoch milliseconds. Values beyond the edges or the axis have a row at that end.
     */
    public Dataset statistics() {
        List<Group> groups = groups(group);
        Observations own = observations(data());
        BinSlots slots = slots(axis(own));
        BinCounts counts = new BinCounts(own, groups, slots);
        BinHeights heights = heights(own, slots, counts, groups.size(), index -> true);
        int bars = slots.count();
        int[] rows = IntStream.range(0, groups.size() * bars).toArray();
        DatasetBuilder table = Dataset.builder()
                .categorical(
                        "Group",
                        Arrays.stream(rows)
                                .mapToObj(i -> groups.get(i / bars).name())
                                .toArray(String[]::new))
                .continuous(
                        "From",
                        Arrays.stream(rows)
                                .mapToDouble(i -> slots.from(i % bars))
                                .toArray())
                .continuous(
                        "To",
                        Arrays.stream(rows).mapToDouble(i -> slots.to(i % bars)).toArray())
                .continuous(
                        "Count",
                        Arrays.stream(rows)
                                .mapToDouble(i -> counts.count(i / bars, i % bars))
                                .toArray());
        return measure == Measure.COUNT && !cumulative
                ? table.build()
                : table.continuous(
                                "Value",
                                Arrays.stream(rows)
                                        .mapToDouble(i -> heights.height(i / bars, i % bars))
                                        .toArray())
                        .build();
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        XyContext xy = XyContext.of(this, horizontal);
        Observations own = observations(data());
        AxisScale axis = axis(own);
        BinSlots slots = axis.isFree() || facetColumn().isEmpty() || xy.layerCount() > 1
                ? slots(axis)
                : sharedSlots(axis, context);
        List<Group> groups = groups(group, context);
        List<SeriesLook> looks = GroupLooks.of(this, groups, value, List.of(), context);
        BinCounts counts = new BinCounts(own, groups, slots);
        BinHeights heights = heights(
                own, slots, counts, groups.size(), index -> !looks.get(index).isHidden());
        String countName = weights.isEmpty() ? context.word("count") : weights;
        Domain y = switch (measure()) {
            case COUNT -> Domain.numbers().title(countName);
            case SHARE -> Domain.numbers().title(context.word("share")).format(ValueFormat.percentPoints());
            case DENSITY -> Domain.numbers().title(context.word("histogram.density"));
        };
        if (cumulative) {
            y = y.title(context.word(
                    "histogram.cumulative", measure() == Measure.COUNT ? countName : context.word("share")));
        }
        BinText text = new BinText(
                new BinText.Source(
                        own.column(),
                        own.column() instanceof DateColumn dates && dates.hasInstants() ? axis.zone() : ZoneOffset.UTC,
                        slots,
                        counts,
                        heights,
                        countName,
                        y.format(),
                        this::datum),
                looks,
                labels,
                context);
        HistogramBars bars = new HistogramBars(
                slots, heights, looks, arrangement, xy.peers(Histogram.class).size() > 1, text);
        XyPlot plot = XyPlot.of(
                        BinAxis.domain(own, slots, axis),
                        y.include(bars.to())
                                .fromZero()
                                .room(
                                        0,
                                        ValueLabelAccess.room(
                                                text.style(), bars.highestLabel(), xy.isHorizontal(), context)))
                .add(new RangeMark(bars))
                .add(new BinAdvice(own, binning, slots, counts, axis, measure == Measure.DENSITY, cumulative))
                .seriesHeader(group)
                .skipped(own.values().size() - own.values().finiteCount())
                .description(context.word("histogram.description", value));
        bars.fit(plot);
        looks.forEach(look -> plot.series(look, look.swatchIcon(bars.opacity())));
        if (arrangement == Arrangement.STACKED) {
            plot.stacked();
        }
        return horizontal ? plot.horizontal() : plot;
    }

    private Histogram binning(Binning chosen) {
        return with(copy -> copy.binning = chosen);
    }

    private Measure measure() {
        return cumulative && measure == Measure.DENSITY ? Measure.SHARE : measure;
    }

    private Observations observations(Dataset rows) {
        return Observations.of(rows, required(value, "value"), weights);
    }

    private AxisScale axis(Observations own) {
        return XyContext.of(this, horizontal)
                .x(own.column() instanceof DateColumn ? Domain.of(own.column()) : Domain.numbers());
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
        Values all = Observations.of(allData(), value, "").values();
        List<Object> key = List.of(
                weights,
                binning,
                closedRight,
                value,
                axis.min(),
                axis.max(),
                axis.zone(),
                axis.forward(all.min()),
                axis.forward(all.max()));
        return AllFacets.once(context, allData(), key, BinSlots.class, () -> slots(axis));
    }

    private BinHeights heights(Observations own, BinSlots slots, BinCounts counts, int groups, IntPredicate shown) {
        return new BinHeights(
                slots,
                counts,
                groups,
                measure(),
                cumulative,
                index -> arrangement == Arrangement.STACKED && shown.test(index),
                own.column() instanceof DateColumn);
    }
}
