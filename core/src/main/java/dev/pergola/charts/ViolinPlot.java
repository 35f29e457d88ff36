package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.density.Profiles;
import dev.pergola.charts.internal.density.Silhouettes;
import dev.pergola.charts.internal.density.Smoothing;
import dev.pergola.data.Dataset;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.mark.ValueLabels;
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
 * The density of each group's values, mirrored, from the lowest to the highest. A bar spans the middle half, as a
 * {@link BoxPlot}'s box does, and a dot marks the median. All violins are to one scale, unless they have {@link #freeScales()}.
 *
 * <pre>{@code
 * ViolinPlot waits = ViolinPlot.of(data).value("Minutes").group("Depot");
 * }</pre>
 *
 * <p>Rows with no value are skipped with a warning. Values may be negative. A group whose values are all alike is a line.
 */
public final class ViolinPlot extends XyChart<ViolinPlot> implements SeriesChart<ViolinPlot> {
    private Encoding encoding = Encoding.NONE;
    private Smoothing smoothing = Smoothing.USUAL;
    private boolean horizontal;
    private boolean freeScales;

    private ViolinPlot(Dataset data) {
        super(data);
    }

    /** Starts a violin plot of a dataset. */
    public static ViolinPlot of(Dataset data) {
        return new ViolinPlot(data);
    }

    /** Sets the continuous column. */
    public ViolinPlot value(String column) {
        return with(copy -> copy.encoding = encoding.value(numberColumn(column)));
    }

    /** Draws a violin for each value of a column. */
    public ViolinPlot group(String column) {
        return with(copy -> copy.encoding = encoding.key(anyColumn(column)));
    }

    /** Sets two levels of categories, such as products within regions, with a violin for each pair that has rows. */
    public ViolinPlot group(String outer, String inner) {
        return group(inner).with(copy -> copy.encoding = copy.encoding.outer(0, anyColumn(outer)));
    }

    /** Colours each violin by its group's mean of a continuous column, which may be the value's. */
    public ViolinPlot color(String column) {
        return with(copy -> copy.encoding = encoding.color(data(), column));
    }

    /** Edits the scale of {@link #color}. */
    public ViolinPlot colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.encoding = encoding.colorScale(edit));
    }

    /** Sets the kernel's standard deviation, in place of Silverman's rule. On a log axis it is in powers of ten. */
    public ViolinPlot bandwidth(double width) {
        return with(copy -> copy.smoothing = smoothing.bandwidth(width));
    }

    /** Says which values are possible, as {@link DensityPlot#bounds} does. */
    public ViolinPlot bounds(double low, double high) {
        return with(copy -> copy.smoothing = smoothing.bounds(low, high));
    }

    /** Makes all violins equally wide, so that a narrow spread does not flatten the others. Their areas then differ. */
    public ViolinPlot freeScales() {
        return with(copy -> copy.freeScales = true);
    }

    /** Lays the violins on their sides. */
    public ViolinPlot horizontal() {
        return with(copy -> copy.horizontal = true);
    }

    /** Orders the violins by their medians, from the highest down. */
    public ViolinPlot sorted() {
        return with(copy -> copy.encoding = encoding.sorted());
    }

    /** Sets how values are written on the axis, on labels and in tooltips. */
    public ViolinPlot format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
    }

    /** Writes each violin's median beside it. */
    public ViolinPlot valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /**
     * Writes and edits the labels. Their text has the fields {@code {value}} for the median, {@code {q1}} and {@code {q3}}
     * for the hinges, {@code {low}} and {@code {high}} for the ends, {@code {mean}}, {@code {count}} and {@code {group}}.
     */
    public ViolinPlot valueLabels(UnaryOperator<ValueLabels> edit) {
        return with(copy -> copy.encoding = encoding.labels(edit));
    }

    /** Returns a row for each group: Group, Count, Bandwidth, Lower hinge, Median and Upper hinge. */
    public Dataset statistics() {
        return profiles(Key.categories(encoding.key()).unranked(), Statistics.CONTEXT)
                .statistics();
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        XyPlot plot = Silhouettes.plot(
                        profiles(Key.slots(encoding.key(), "").alongX(this, horizontal), context), true, freeScales)
                .description(context.word("density.violin-description", encoding.value()));
        return horizontal ? plot.horizontal() : plot;
    }

    private Profiles profiles(Key groups, LayoutContext context) {
        Domain values = Domain.of(data().continuous(required(encoding.value(), "value")));
        return Profiles.of(
                this,
                encoding,
                groups,
                smoothing,
                XyContext.of(this, horizontal).y(values),
                context);
    }
}
