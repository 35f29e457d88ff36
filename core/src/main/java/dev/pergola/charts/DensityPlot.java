package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.density.DensityCurves;
import dev.pergola.charts.internal.density.Profiles;
import dev.pergola.charts.internal.density.Silhouettes;
import dev.pergola.charts.internal.density.Smoothing;
import dev.pergola.data.Dataset;
import dev.pergola.internal.Checks;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyContext;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.style.ValueFormat;
import java.util.function.UnaryOperator;

/**
 * A smooth curve of where each group's values lie: a Gaussian kernel density, worked out in the axis's own space.
 *
 * <pre>{@code
 * DensityPlot waits = DensityPlot.of(data).value("Minutes").group("Depot").ridges();
 * }</pre>
 *
 * <p>Rows with no value are skipped with a warning. Values may be negative; if none is, the curve ends at zero. A group
 * whose values are all alike is a line.
 */
public final class DensityPlot extends XyChart<DensityPlot> implements SeriesChart<DensityPlot> {
    private Encoding encoding = Encoding.NONE;
    private Smoothing smoothing = Smoothing.USUAL;
    private Form form = Form.OVERLAID;
    private boolean freeScales;

    private enum Form {
        OVERLAID,
        STACKED,
        RIDGES,
        CUMULATIVE
    }

    private DensityPlot(Dataset data) {
        super(data);
    }

    /** Starts a density plot of a dataset. */
    public static DensityPlot of(Dataset data) {
        return new DensityPlot(data);
    }

    /** Sets the continuous column. */
    public DensityPlot value(String column) {
        return with(copy -> copy.encoding = encoding.value(numberColumn(column)));
    }

    /** Draws a curve for each value of a column, each with an area of 1. */
    public DensityPlot group(String column) {
        return with(copy -> copy.encoding = encoding.group(anyColumn(column)).outer(0, ""));
    }

    /** Sets two levels of groups for {@link #ridges()}, with a ridge for each pair that has rows. */
    public DensityPlot group(String outer, String inner) {
        return group(inner).with(copy -> copy.encoding = copy.encoding.outer(0, anyColumn(outer)));
    }

    /** Colours each curve by its group's mean of a continuous column, which may be the value's. */
    public DensityPlot color(String column) {
        return with(copy -> copy.encoding = encoding.color(data(), column));
    }

    /** Edits the scale of {@link #color}. */
    public DensityPlot colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.encoding = encoding.colorScale(edit));
    }

    /** Sets the kernel's standard deviation, in place of Silverman's rule. On a log axis it is in powers of ten. */
    public DensityPlot bandwidth(double width) {
        return with(copy -> copy.smoothing = smoothing.bandwidth(width));
    }

    /** Ends the curves at the lowest and highest possible values, either of which may be infinite. A value beyond them fails at layout. */
    public DensityPlot bounds(double low, double high) {
        return with(copy -> copy.smoothing = smoothing.bounds(low, high));
    }

    /** Piles the groups up, each with its share of the rows as its area. */
    public DensityPlot stacked() {
        return with(copy -> copy.form = Form.STACKED);
    }

    /** Gives each group a row of its own. */
    public DensityPlot ridges() {
        return with(copy -> copy.form = Form.RIDGES);
    }

    /** Makes all {@link #ridges()} equally high, so that a narrow spread does not flatten the others. Other forms fail at layout. */
    public DensityPlot freeScales() {
        return with(copy -> copy.freeScales = true);
    }

    /** Draws the share of the values that are at or below each one, with no smoothing. Those with no place on the axis count too. */
    public DensityPlot cumulative() {
        return with(copy -> copy.form = Form.CUMULATIVE);
    }

    /** Sets how values are written on their axis and in tooltips. */
    public DensityPlot format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
    }

    /** Returns a row for each group: Group, Count, Bandwidth, Lower hinge, Median and Upper hinge. */
    public Dataset statistics() {
        return profiles(Key.series(encoding.group()), Statistics.CONTEXT).statistics();
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        Checks.refuse(
                freeScales && form != Form.RIDGES,
                "Curves on one axis of density have one scale; freeScales() needs ridges()");
        Checks.refuse(
                !encoding.outer().isEmpty() && form != Form.RIDGES,
                "Two levels of groups need an axis to name them; call ridges()");
        Profiles profiles = profiles(
                form == Form.RIDGES ? Key.slots(encoding.group(), "").alongX(this, true) : Key.series(encoding.group()),
                context);
        XyPlot plot = switch (form) {
            case RIDGES -> Silhouettes.plot(profiles, false, freeScales).horizontal();
            case STACKED -> new DensityCurves(profiles).stacked();
            case CUMULATIVE -> new DensityCurves(profiles).cumulative();
            case OVERLAID -> new DensityCurves(profiles).overlaid(!liesOverBins());
        };
        return plot.description(context.word(
                form == Form.CUMULATIVE ? "density.cumulative-description" : "density.description", encoding.value()));
    }

    private boolean liesOverBins() {
        return !XyContext.of(this, false).peers(Histogram.class).isEmpty();
    }

    private Profiles profiles(Key groups, LayoutContext context) {
        Domain values = Domain.of(data().continuous(required(encoding.value(), "value")));
        XyContext axes = XyContext.of(this, form == Form.RIDGES);
        return Profiles.of(
                this, encoding, groups, smoothing, form == Form.RIDGES ? axes.y(values) : axes.x(values), context);
    }
}
