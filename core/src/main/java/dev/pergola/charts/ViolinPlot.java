package dev.pergola.charts;

import dev.pergola.axis.Domain;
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
import dev.pergola.plot.internal.MeanColors;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The density of each group's values, mirrored, from the lowest to the highest. A bar spans the middle half, as a
 * {@link BoxPlot}'s box does, and a dot marks the median. All violins are to one scale.
 *
 * <pre>{@code
 * ViolinPlot waits = ViolinPlot.of(data).value("Minutes").group("Depot");
 * }</pre>
 *
 * <p>Rows with no value are skipped with a warning. Values may be negative. A group whose values are all alike is a line.
 */
public final class ViolinPlot extends XyChart<ViolinPlot> implements SeriesChart<ViolinPlot> {
    private String value = "";
    private MeanColors colors = MeanColors.NONE;
    private String group = "";
    private Smoothing smoothing = Smoothing.USUAL;
    private boolean horizontal;
    private boolean sorted;

    private ViolinPlot(Dataset data) {
        super(data);
    }

    /** Starts a violin plot of a dataset. */
    public static ViolinPlot of(Dataset data) {
        return new ViolinPlot(data);
    }

    /** Sets the continuous column. */
    public ViolinPlot value(String column) {
        return with(copy -> copy.value = numberColumn(column));
    }

    /** Draws a violin for each value of a column. */
    public ViolinPlot group(String column) {
        return with(copy -> copy.group = anyColumn(column));
    }

    /** Colours each violin by its group's mean of a continuous column, which may be the value's. */
    public ViolinPlot color(String column) {
        return with(copy -> copy.colors = colors.of(ColorColumn.checked(data(), column)));
    }

    /** Edits the scale of {@link #color}. */
    public ViolinPlot colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.colors = colors.edited(edit));
    }

    /** Sets the kernel's standard deviation, in place of Silverman's rule. On a log axis it is in powers of ten. */
    public ViolinPlot bandwidth(double width) {
        return with(copy -> copy.smoothing = smoothing.bandwidth(width));
    }

    /** Says which values are possible, as {@link DensityPlot#bounds} does. */
    public ViolinPlot bounds(double low, double high) {
        return with(copy -> copy.smoothing = smoothing.bounds(low, high));
    }

    /** Lays the violins on their sides. */
    public ViolinPlot horizontal() {
        return with(copy -> copy.horizontal = true);
    }

    /** Orders the violins by their medians, from the highest down. */
    public ViolinPlot sorted() {
        return with(copy -> copy.sorted = true);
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
        SeriesLook look = SeriesLook.of(
                        this, List.of(value), groups.stream().map(Group::name).toList(), context)
                .get(0);
        ColorKey key = colors.key(allData(), facetColumn(), group, context);
        XyPlot plot = Silhouettes.plot(
                        profiles,
                        look,
                        key == null ? null : (own, each) -> colors.look(own, key, data(), each),
                        group.isEmpty() ? null : data().column(group),
                        values,
                        true,
                        profile -> datum(profile.group().row(0), profile.tip(values.format(), context)))
                .skipped(column.size() - column.values().finiteCount())
                .description(context.word("density.violin-description", value));
        return MeanColors.keyed(horizontal ? plot.horizontal() : plot, key);
    }

    private List<Profile> profiles(List<Group> groups) {
        ContinuousColumn column = data().continuous(required(value, "value"));
        AxisScale scale = XyContext.of(this, horizontal).y(Domain.of(column));
        return smoothing.profiles(groups, column, allData().continuous(value), scale).stream()
                .sorted(Comparator.comparingDouble(
                        profile -> sorted ? -profile.summary().median() : 0))
                .toList();
    }
}
