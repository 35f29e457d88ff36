package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.area.Joined;
import dev.pergola.charts.internal.area.Joined.Filling;
import dev.pergola.charts.internal.area.OverlappingAreas;
import dev.pergola.charts.internal.area.StackedAreas;
import dev.pergola.data.Dataset;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.Curve;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyContext;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.Course.Joining;
import dev.pergola.plot.internal.Percentages;
import dev.pergola.plot.internal.Piling;
import dev.pergola.plot.internal.Trace;
import dev.pergola.plot.internal.Traces;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Pen;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;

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
    private String x = "";
    private List<String> ys = List.of("");
    private String group = "";
    private Curve curve = Curve.STRAIGHT;
    private Piling piling = Piling.APART;
    private Joining joining = Joining.RISING;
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
        return with(copy -> copy.x = anyColumn(column));
    }

    /** Sets one or more continuous columns, each of which is an area. */
    public AreaPlot y(String column, String... more) {
        return with(copy -> copy.ys = numberColumns(column, more));
    }

    /** Draws an area for each value of a column. */
    public AreaPlot group(String column) {
        return with(copy -> copy.group = anyColumn(column));
    }

    /** Sets how edges get from point to point; by default they are straight. */
    public AreaPlot curve(Curve curve) {
        return with(copy -> copy.curve = Objects.requireNonNull(curve, "curve"));
    }

    /** Piles the areas up, each sign from zero. */
    public AreaPlot stacked() {
        return piled(Piling.STACKED, false);
    }

    /** Piles the areas up as shares of their total, on an axis from 0 to 100. */
    public AreaPlot percentStacked() {
        return piled(Piling.PERCENT, false);
    }

    /** Piles the areas up evenly about a middle line, with no y axis: a stream graph. */
    public AreaPlot centerStacked() {
        return piled(Piling.STACKED, true);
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
        return with(copy -> copy.joining = Joining.ROW_ORDER);
    }

    /** Draws the sum of a series' values at each x, as a stack does anyway. Missing ones are passed over. */
    public AreaPlot sum() {
        return with(copy -> copy.joining = Joining.SUM);
    }

    /** Draws the mean of a series' values at each x. Missing ones are passed over. */
    public AreaPlot mean() {
        return with(copy -> copy.joining = Joining.MEAN);
    }

    /** Puts x on the left side, where categories run down and numbers up, and y along the foot. */
    public AreaPlot horizontal() {
        return with(copy -> copy.horizontal = true);
    }

    private AreaPlot piled(Piling piling, boolean centered) {
        return with(copy -> {
            copy.piling = piling;
            copy.centered = centered;
        });
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        required(ys.get(0), "y");
        Joining order = piling == Piling.APART || joining.merges() ? joining : Joining.SUM;
        Traces traces = new Traces(
                this,
                data(),
                new Traces.Source(required(x, "x"), ys, group, "", order),
                column -> groups(column, context),
                context);
        Traces.Tooltips tooltips = (row, columns, more) -> more.isEmpty()
                ? datum(row, columns, context)
                : datum(row, datum(row, columns, context).text() + more);
        Function<Trace, IntFunction<Datum>> datums = trace -> traces.datums(trace, tooltips, List.of());
        XyContext xy = XyContext.of(this, horizontal);
        XyPlot plot = piling == Piling.APART
                ? OverlappingAreas.plot(traces, curve, datums)
                : stacked(traces, xy, datums, context);
        if (piling == Piling.APART && curve != Curve.STEP) {
            traces.reportHoles(plot, false);
        }
        traces.looks().forEach(look -> plot.series(look, look.swatchIcon(1)));
        return traces.report(xy.isHorizontal() ? plot.horizontal() : plot)
                .seriesHeader(group)
                .description(context.word("area.description", String.join(", ", ys), x));
    }

    private XyPlot stacked(
            Traces traces, XyContext xy, Function<Trace, IntFunction<Datum>> datums, LayoutContext context) {
        Filling filling = !interpolate ? Filling.ZERO : curve == Curve.STEP ? Filling.LAST_VALUE : Filling.STRAIGHT;
        Joined joined = new Joined(traces.shown(), filling, xy.x(traces.xDomain()));
        StackedAreas areas = new StackedAreas(joined, piling == Piling.PERCENT, centered, curve);
        Domain values = centered ? Domain.numbers().tight().room(6, 6) : piling.domain(traces.yDomain(), context);
        XyPlot plot = XyPlot.of(traces.xDomain(), areas.widen(values)).add(joined::report);
        areas.addTo(plot, datums);
        if (!interpolate && curve != Curve.STEP) {
            traces.reportHole(plot, joined.places(), joined.places(), false);
        }
        if (joined.series().size() > 1
                && ys.stream().allMatch(column -> data().continuous(column).isPercent())
                && !joined.makesHundreds()) {
            plot.add(frame -> frame.warn(
                    Percentages.ADVICE,
                    "Percentages are stacked that do not add up to 100, which is right only if they are shares of one"
                            + " whole; a LinePlot shows each for itself"));
        }
        return centered ? plot.yAxis(axis -> axis.hidden().gridlines(Pen.NONE)) : plot;
    }
}
