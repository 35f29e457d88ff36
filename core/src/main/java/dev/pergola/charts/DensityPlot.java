package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.density.DensityCurves;
import dev.pergola.charts.internal.density.Profile;
import dev.pergola.charts.internal.density.Silhouettes;
import dev.pergola.charts.internal.density.Smoothing;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorKey;
import dev.pergola.legend.ColorScale;
import dev.pergola.plot.AxisScale;
import dev.pergola.plot.Group;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyContext;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.ColorColumn;
import dev.pergola.plot.internal.GroupLooks;
import dev.pergola.plot.internal.MeanColors;
import dev.pergola.scene.Datum;
import java.util.List;
import java.util.function.Function;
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
    private String value = "";
    private MeanColors colors = MeanColors.NONE;
    private String group = "";
    private Smoothing smoothing = Smoothing.USUAL;
    private Form form = Form.OVERLAID;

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
        return with(copy -> copy.value = numberColumn(column));
    }

    /** Draws a curve for each value of a column, each with an area of 1. */
    public DensityPlot group(String column) {
        return with(copy -> copy.group = anyColumn(column));
    }

    /** Colours each curve by its group's mean of a continuous column, which may be the value's. */
    public DensityPlot color(String column) {
        return with(copy -> copy.colors = colors.of(ColorColumn.checked(data(), column)));
    }

    /** Edits the scale of {@link #color}. */
    public DensityPlot colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.colors = colors.edited(edit));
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

    /** Draws the share of the values that are at or below each one, with no smoothing. */
    public DensityPlot cumulative() {
        return with(copy -> copy.form = Form.CUMULATIVE);
    }

    /** Returns a row for each group: Group, Count, Bandwidth, Lower hinge, Median and Upper hinge. */
    public Dataset statistics() {
        return Profile.statistics(profiles(groups(group)));
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        List<Group> groups = groups(group, context);
        List<Profile> profiles = profiles(groups);
        ContinuousColumn column = data().continuous(value);
        Domain values = Domain.of(column);
        Function<Profile, Datum> datums =
                profile -> datum(profile.group().row(0), profile.tip(values.format(), context));
        List<String> names = group.isEmpty()
                ? List.of(value)
                : groups.stream().map(Group::name).toList();
        ColorKey key = colors.key(allData(), facetColumn(), group, context);
        XyPlot plot;
        if (form == Form.RIDGES) {
            SeriesLook look =
                    SeriesLook.of(this, List.of(value), names, context).get(0);
            plot = Silhouettes.plot(
                            profiles,
                            look,
                            key == null ? null : (own, each) -> colors.look(own, key, data(), each),
                            group.isEmpty() ? null : data().column(group),
                            values,
                            false,
                            datums)
                    .horizontal();
        } else {
            List<SeriesLook> looks = GroupLooks.of(this, groups, value, List.of(), context);
            DensityCurves curves =
                    new DensityCurves(profiles, colors.looks(looks, key, data(), groups), values, datums);
            plot = (form == Form.OVERLAID
                            ? (liesOverBins() ? curves.outlined(context) : curves.overlaid(context))
                            : form == Form.STACKED ? curves.stacked(context) : curves.cumulative(context))
                    .seriesHeader(group);
        }
        return MeanColors.keyed(plot, key)
                .skipped(column.size() - column.values().finiteCount())
                .description(context.word(
                        form == Form.CUMULATIVE ? "density.cumulative-description" : "density.description", value));
    }

    private boolean liesOverBins() {
        return !XyContext.of(this, false).peers(Histogram.class).isEmpty();
    }

    private List<Profile> profiles(List<Group> groups) {
        ContinuousColumn column = data().continuous(required(value, "value"));
        XyContext axes = XyContext.of(this, form == Form.RIDGES);
        AxisScale scale = form == Form.RIDGES ? axes.y(Domain.of(column)) : axes.x(Domain.of(column));
        return smoothing.profiles(groups, column, allData().continuous(value), scale);
    }
}
