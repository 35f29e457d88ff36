package dev.pergola.charts;

import dev.pergola.charts.internal.bar.BarData;
import dev.pergola.charts.internal.bar.BarOptions;
import dev.pergola.charts.internal.bar.BarPlot;
import dev.pergola.charts.internal.bar.Lanes;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.label.internal.SignColors;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyContext;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.MapData;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.StackMode;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Color;
import dev.pergola.style.ValueFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A bar for each category, as long as the sum, mean or count of its rows.
 *
 * <pre>{@code
 * BarChart sales = BarChart.of(data).category("Region").value("Sales").group("Product").stacked().horizontal();
 * }</pre>
 *
 * <p>Rows with no value are skipped with a warning. Rows with no category or group form one named "(missing)". A date
 * column gives a date axis, unless the bars are sorted or given widths. Categories can be styled and highlighted by name,
 * as series can. Bar charts that are overlaid stand side by side, unless each has a smaller
 * thickness than the one beneath.
 */
public final class BarChart extends XyChart<BarChart> implements SeriesChart<BarChart> {
    private BarOptions options = new BarOptions();

    private BarChart(Dataset data) {
        super(data);
    }

    /** Starts a bar chart of a dataset. */
    public static BarChart of(Dataset data) {
        return new BarChart(data);
    }

    /**
     * Returns a bar for each entry of a map, whose columns are named Category and Value. A sorted or linked map keeps
     * its order; the entries of any other go from the largest down, unless their names have an order, as months do.
     */
    public static BarChart of(Map<String, ? extends Number> values) {
        return of(MapData.of(values))
                .category(MapData.CATEGORY)
                .value(MapData.VALUE)
                .edit(o -> o.untitled = true);
    }

    /** Sets the column that has a bar for each of its values. */
    public BarChart category(String column) {
        return encode(options.encoding.key(anyColumn(column)));
    }

    /** Sets two levels of categories, such as products within regions, with a bar for each pair that has rows. */
    public BarChart category(String outer, String inner) {
        return category(inner).edit(o -> o.encoding = o.encoding.outer(0, anyColumn(outer)));
    }

    /** Sets the continuous column to sum. Without one, rows are counted. */
    public BarChart value(String column) {
        return encode(options.encoding.value(numberColumn(column)));
    }

    /** Draws a series for each of several continuous columns. */
    public BarChart value(String first, String second, String... more) {
        return encode(options.encoding.values(
                Stream.concat(Stream.of(numberColumn(first)), numberColumns(second, more).stream())
                        .toList()));
    }

    /** Shows the mean of the values instead of their sum. */
    public BarChart mean() {
        return encode(options.encoding.mean());
    }

    /** Shows any figure of each bar's rows, such as {@code Aggregate.median("Price")}; with several, a series for each. */
    public BarChart aggregate(Aggregate figure, Aggregate... more) {
        return encode(options.encoding.aggregate(data(), figure, more));
    }

    /** Splits each bar by a column. The parts stand side by side unless they are stacked. */
    public BarChart group(String column) {
        return encode(options.encoding.group(anyColumn(column)));
    }

    /** Piles the groups up, each sign from zero. */
    public BarChart stacked() {
        return edit(o -> o.stacking = StackMode.STACKED);
    }

    /** Piles the groups up as shares of their category, on an axis from 0 to 100. */
    public BarChart percentStacked() {
        return edit(o -> o.stacking = StackMode.PERCENT);
    }

    /**
     * Makes each category a cluster, with a stack for each value of a column, which the axis names beneath it. The
     * {@link #group groups} are the parts of each stack, or with {@link #percentStacked} its shares.
     */
    public BarChart stacks(String column) {
        return edit(o -> o.stacks = anyColumn(column));
    }

    /** Lists the categories down the left side. */
    public BarChart horizontal() {
        return edit(o -> o.horizontal = true);
    }

    /** Orders the categories from the largest total down, with "Other" last. To order them by name, sort their axis. */
    public BarChart sorted() {
        return encode(options.encoding.sorted());
    }

    /** Writes each bar's value at its end, or inside it if it is stacked. */
    public BarChart valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /**
     * Writes and edits the labels. Their text has the fields {@code {value}}, {@code {share}}, {@code {category}} and
     * {@code {group}}, {@code {amount}} for the value behind a percent stack, and any column's name for its cell in the
     * bar's first row.
     */
    public BarChart valueLabels(UnaryOperator<ValueLabels> edit) {
        return encode(options.encoding.labels(edit));
    }

    /** Writes the total at the end of each stack. */
    public BarChart totalLabels() {
        return edit(o -> o.totalLabels = true);
    }

    /** Sets how values are written on the axis, on labels and in tooltips. */
    public BarChart format(ValueFormat format) {
        return encode(options.encoding.format(format));
    }

    /** Draws error bars that reach a column's value to either side. The errors of several rows add as squares. */
    public BarChart errors(String column) {
        return edit(o -> o.errors = numberColumn(column));
    }

    /** Makes each category as wide as its sum of a column, which must be above zero. */
    public BarChart widths(String column) {
        return edit(o -> o.widths = numberColumn(column));
    }

    /** Stands the bars at their numbers on a true axis, as wide as the smallest gap allows. */
    public BarChart numericAxis() {
        return edit(o -> o.numericAxis = true);
    }

    /** Draws a stem with a dot at its end in place of each bar. */
    public BarChart lollipops() {
        return edit(o -> o.lollipops = true);
    }

    /** Centres the bars one below another, with their values and the share kept at each stage. None may be negative. */
    public BarChart funnel() {
        return edit(o -> o.funnel = true);
    }

    /** Draws a tick across each bar or stack at a column's value, which is summed up as the bars are, even if the bar has no value. */
    public BarChart target(String column) {
        return edit(o -> o.target = numberColumn(column));
    }

    /** Colours the bars of a single series by the mean of a continuous column, or by their value if it is that column. */
    public BarChart color(String column) {
        return encode(options.encoding.color(data(), column));
    }

    /** Edits the scale of {@link #color}. */
    public BarChart colorScale(UnaryOperator<ColorScale> edit) {
        return encode(options.encoding.colorScale(edit));
    }

    /** Gives the bars of a single series one colour above zero and another below. */
    public BarChart colorBySign() {
        return edit(o -> o.bySign = true);
    }

    /** Does as {@link #colorBySign()}, in colours other than the theme's. */
    public BarChart colorBySign(Color positive, Color negative) {
        return colorBySign().edit(o -> o.signColors = new SignColors(positive, negative));
    }

    /** Fades every category or series but one. */
    public BarChart highlight(String category) {
        return highlight(Objects.requireNonNull(category, "category"), new String[0]);
    }

    /** Returns a row for each bar, with the columns Category, Group and Value. Several value columns count as groups. Two levels of categories add Outer category, and {@link #stacks} adds Stack. */
    public Dataset statistics() {
        Encoding encoding = options.encoding;
        Tally tally = GroupBy.keys(
                        Key.asWritten(required(encoding.key(), "category"))
                                .within(encoding.outer())
                                .split(options.stacks),
                        Key.series(encoding.group()))
                .alone("")
                .tally(this, encoding);
        return Statistics.of(tally.size())
                .levels("Category", tally.levels(0), bar -> tally.level(0, bar))
                .text("Group", tally::seriesName)
                .numbers("Value", tally::value)
                .build();
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        XyContext xy = XyContext.of(this, options.isHorizontal());
        List<BarChart> peers = xy.peers(BarChart.class);
        List<BarData> overlaid = IntStream.range(0, peers.size())
                .mapToObj(i -> (i == xy.peerIndex() ? this : peers.get(i)).bars(context))
                .toList();
        return new BarPlot(overlaid.get(xy.peerIndex()), overlaid, Lanes.among(overlaid, xy.peerIndex()))
                .plot(xy.isHorizontal());
    }

    private BarData bars(LayoutContext context) {
        required(options.encoding.key(), "category");
        return BarData.of(this, options, context);
    }

    private BarChart encode(Encoding changed) {
        return edit(o -> o.encoding = changed);
    }

    private BarChart edit(Consumer<BarOptions> change) {
        return with(copy -> copy.options = options.edit(change));
    }
}
