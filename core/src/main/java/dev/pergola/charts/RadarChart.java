package dev.pergola.charts;

import dev.pergola.charts.internal.radar.Radar;
import dev.pergola.charts.internal.radar.RadarScale;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.internal.Checks;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.legend.Legend;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Looks;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.style.ValueFormat;
import java.util.function.UnaryOperator;

/**
 * A spoke for each category, clockwise from twelve o'clock, and a closed line for each group through its sum, mean or
 * count on each spoke.
 *
 * <pre>{@code
 * RadarChart skills = RadarChart.of(data).category("Skill").value("Score").group("Candidate").max(10);
 * }</pre>
 *
 * <p>Spokes start at zero. A negative value moves the centre below zero, which then has a darker ring. Rows with no
 * value are skipped with a warning, and a group with no value on a spoke has a gap there and no fill; a count of no
 * rows is 0. Rows with no category or group form one named "(missing)".
 */
public final class RadarChart extends Chart<RadarChart> implements SeriesChart<RadarChart> {
    private Encoding encoding = Encoding.NONE;
    private boolean freeScales;
    private double max = Double.NaN;

    private RadarChart(Dataset data) {
        super(data);
    }

    /** Starts a radar chart of a dataset. */
    public static RadarChart of(Dataset data) {
        return new RadarChart(data);
    }

    /** Sets the column that has a spoke for each of its values. */
    public RadarChart category(String column) {
        return with(copy -> copy.encoding = encoding.key(anyColumn(column)));
    }

    /** Sets the continuous column to sum. Without one, rows are counted. */
    public RadarChart value(String column) {
        return with(copy -> copy.encoding = encoding.value(numberColumn(column)));
    }

    /** Gives each value of a column its own series. */
    public RadarChart group(String column) {
        return with(copy -> copy.encoding = encoding.group(anyColumn(column)));
    }

    /** Colours each group's line by its mean of a continuous column, such as a year or a price. */
    public RadarChart color(String column) {
        return with(copy -> copy.encoding = encoding.color(data(), column));
    }

    /** Edits the scale of {@link #color}. */
    public RadarChart colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.encoding = encoding.colorScale(edit));
    }

    /** Shows the mean of the values instead of their sum. */
    public RadarChart mean() {
        return with(copy -> copy.encoding = encoding.mean());
    }

    /** Shows any figure of the rows on each spoke, such as {@code Aggregate.median("Score")}. */
    public RadarChart aggregate(Aggregate figure) {
        return with(copy -> copy.encoding = encoding.aggregate(data(), figure));
    }

    /** Fixes the value at the rim, such as a top score. Greater values stop there, with a warning. */
    public RadarChart max(double max) {
        return with(copy -> {
            copy.max = Checks.positive("max", max);
            copy.freeScales = false;
        });
    }

    /** Gives each spoke a scale of its own, written under its name, for measures in different units. */
    public RadarChart freeScales() {
        return with(copy -> {
            copy.freeScales = true;
            copy.max = Double.NaN;
        });
    }

    /** Writes each value beside its point; with a highlight, only those of the highlighted series. */
    public RadarChart valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /** Writes and edits the labels. */
    public RadarChart valueLabels(UnaryOperator<ValueLabels> edit) {
        return with(copy -> copy.encoding = encoding.labels(edit));
    }

    /** Sets how values are written on the rings, labels and tooltips. */
    public RadarChart format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
    }

    /** Returns a row for each category and group that has a value, with the columns Category, Group and Value. */
    public Dataset statistics() {
        Tally tally = groupBy().tally(this, encoding);
        return Statistics.of(tally, tally.inOrder(), "Category", "Group").build();
    }

    @Override
    protected Body body(LayoutContext context) {
        Tally tally = groupBy().tally(this, encoding, context);
        Channels channels = Channels.of(tally, Looks.Coloring.SERIES);
        Legend legend = channels.looks().legend(channels.looks().series(), look -> look.lineIcon(2, true));
        Radar radar = new Radar(channels, RadarScale.ofSpokes(tally.allFacets(), max, freeScales), !freeScales);
        return channels.body(encoding.group().isEmpty() ? legend.hidden() : legend, frame -> {
                    if (tally.values().max() > max) {
                        frame.warn("values-clipped", "Values above max(...) are drawn at the rim");
                    }
                    radar.draw(frame);
                })
                .description(context.word("radar.description", tally.measure().title(), encoding.key()));
    }

    private GroupBy groupBy() {
        return GroupBy.keys(Key.slots(required(encoding.key(), "category"), ""), Key.series(encoding.group()))
                .alone("");
    }
}
