package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.area.Joined;
import dev.pergola.charts.internal.area.Joined.Filling;
import dev.pergola.charts.internal.area.OverlappingAreas;
import dev.pergola.charts.internal.area.StackedAreas;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.mark.Curve;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.SeriesChart;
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
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * The area from zero to a line, for each group and y column. Areas overlap unless they are stacked.
 *
 * <pre>{@code
 * AreaPlot mix = AreaPlot.of(data).x("Month").y("Output").group("Source").stacked();
 * }</pre>
 *
 * <p>Areas run in the order of x. A missing value breaks an overlapping area. In a stack, rows are joined and summed by
 * x, a series with no value there counts as zero, with a warning, and negative values pile up below zero.
 */
public final class AreaPlot extends XyChart<AreaPlot> implements SeriesChart<AreaPlot> {
    private Encoding encoding = Encoding.NONE;
    private Curve curve = Curve.STRAIGHT;
    private StackMode stacking = StackMode.NONE;
    private boolean inRowOrder;
    private boolean centered;
    private boolean interpolate;
    private boolean horizontal;

    private AreaPlot(Dataset data) {
        super(data);
    }

    /** Starts an area plot of a dataset. */
    public static AreaPlot of(Dataset data) {
        return new AreaPlot(data);
    }

    /** Sets the column along the foot: numbers, categories, dates or instants. */
    public AreaPlot x(String column) {
        return with(copy -> copy.encoding = encoding.key(anyColumn(column)));
    }

    /** Sets two levels of categories along x, such as quarters within years. */
    public AreaPlot x(String outer, String inner) {
        return x(inner).with(copy -> copy.encoding = copy.encoding.outer(0, anyColumn(outer)));
    }

    /** Sets one or more continuous columns, each of which is an area. */
    public AreaPlot y(String column, String... more) {
        return with(copy -> copy.encoding = encoding.values(numberColumns(column, more)));
    }

    /** Draws an area for each value of a column. */
    public AreaPlot group(String column) {
        return with(copy -> copy.encoding = encoding.group(anyColumn(column)));
    }

    /** Sets how edges get from point to point; by default they are straight. */
    public AreaPlot curve(Curve curve) {
        return with(copy -> copy.curve = Objects.requireNonNull(curve, "curve"));
    }

    /** Piles the areas up, each sign from zero. */
    public AreaPlot stacked() {
        return stacked(StackMode.STACKED, false);
    }

    /** Piles the areas up as shares of their total, on an axis from 0 to 100. */
    public AreaPlot percentStacked() {
        return stacked(StackMode.PERCENT, false);
    }

    /** Piles the areas up evenly about a middle line, with no y axis: a stream graph. */
    public AreaPlot centerStacked() {
        return stacked(StackMode.STACKED, true);
    }

    /**
     * Lets a series in a stack run straight, or in steps, between its own values, in place of falling to zero where only
     * others have one. It is left out before its first value and after its last.
     */
    public AreaPlot interpolate() {
        return with(copy -> copy.interpolate = true);
    }

    /** Joins the rows of overlapping areas in their order, and not in that of x. */
    public AreaPlot inRowOrder() {
        return with(copy -> {
            copy.encoding = encoding.unsummed();
            copy.inRowOrder = true;
        });
    }

    /** Draws the sum of a series' values at each x, as a stack does anyway. Missing ones are passed over. */
    public AreaPlot sum() {
        return with(copy -> copy.encoding = encoding.sum());
    }

    /** Draws the mean of a series' values at each x. Missing ones are passed over. */
    public AreaPlot mean() {
        return with(copy -> copy.encoding = encoding.mean());
    }

    /** Draws one point at each x for any figure of the rows there, such as {@code Aggregate.quantile("Latency", 0.95)}; with several, a series for each. It takes the place of {@link #y}. */
    public AreaPlot aggregate(Aggregate figure, Aggregate... more) {
        return with(copy -> copy.encoding = encoding.aggregate(data(), figure, more));
    }

    /** Colours each series by its mean of a continuous column, such as a year or a price. */
    public AreaPlot color(String column) {
        return with(copy -> copy.encoding = encoding.color(data(), column));
    }

    /** Edits the scale of {@link #color}. */
    public AreaPlot colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.encoding = encoding.colorScale(edit));
    }

    /** Writes each point's value, where there is room. */
    public AreaPlot valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /** Writes and edits the labels. In a stack they lie in their areas, and also have the field {@code {share}}. */
    public AreaPlot valueLabels(UnaryOperator<ValueLabels> edit) {
        return with(copy -> copy.encoding = encoding.labels(edit));
    }

    /** Sets how values are written on the axis, on labels and in tooltips. */
    public AreaPlot format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
    }

    /** Puts x on the left side, where categories run down and numbers up, and y along the foot. */
    public AreaPlot horizontal() {
        return with(copy -> copy.horizontal = true);
    }

    /** Returns a row for each point that has a value, with the columns X, Group and Value. */
    public Dataset statistics() {
        return traces(Statistics.CONTEXT).statistics();
    }

    private AreaPlot stacked(StackMode stacking, boolean centered) {
        return with(copy -> {
            copy.stacking = stacking;
            copy.centered = centered;
        });
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        Traces traces = traces(context);
        XyContext xy = XyContext.of(this, horizontal);
        XyPlot plot = stacking == StackMode.NONE
                ? OverlappingAreas.plot(traces, curve, xy.isHorizontal())
                : stack(traces, xy, context);
        if (stacking == StackMode.NONE && curve != Curve.STEP) {
            traces.reportHoles(plot, false);
        }
        traces.looks()
                .forEach(look -> plot.series(
                        traces.channels().looks().listed(look),
                        LookAccess.besides(look, Besides.LINE)
                                .swatchIcon(
                                        stacking == StackMode.NONE
                                                ? OverlappingAreas.opacity(traces)
                                                : StackedAreas.OPACITY)));
        return traces.report(xy.isHorizontal() ? plot.horizontal() : plot)
                .seriesHeader(encoding.group())
                .description(context.word("area.description", traces.measureNames(), encoding.key()));
    }

    private Traces traces(LayoutContext context) {
        if (!encoding.hasMeasure()) {
            required("", "y");
        }
        required(encoding.key(), "x");
        return new Traces(
                this,
                stacking == StackMode.NONE || encoding.isSummed() ? encoding : encoding.sum(),
                new Traces.Options(
                        inRowOrder ? Traces.Order.ROWS : Traces.Order.RISING,
                        false,
                        stacking,
                        Looks.Coloring.SERIES,
                        horizontal),
                context);
    }

    private XyPlot stack(Traces traces, XyContext xy, LayoutContext context) {
        Filling filling = !interpolate ? Filling.ZERO : curve == Curve.STEP ? Filling.LAST_VALUE : Filling.STRAIGHT;
        Joined joined = new Joined(traces.shown(), filling, xy.x(traces.xDomain()));
        StackedAreas areas = new StackedAreas(traces, joined, stacking == StackMode.PERCENT, centered, curve);
        Domain values = centered ? Domain.numbers().tight().room(6, 6) : stacking.domain(traces.yDomain(), context);
        XyPlot plot = XyPlot.of(traces.xDomain(), areas.widen(values)).add(joined::report);
        areas.addTo(plot);
        if (!interpolate && curve != Curve.STEP) {
            traces.reportHole(plot, joined.places(), joined.places(), false);
        }
        return centered ? plot.yAxis(axis -> axis.hidden().gridlines(Pen.NONE)) : plot;
    }
}
