package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.bar.BarData;
import dev.pergola.charts.internal.bar.BarOptions;
import dev.pergola.charts.internal.bar.BarPlot;
import dev.pergola.charts.internal.bar.Lanes;
import dev.pergola.data.Dataset;
import dev.pergola.internal.Checks;
import dev.pergola.label.internal.SignColors;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyContext;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.AllFacets;
import dev.pergola.plot.internal.ColorColumn;
import dev.pergola.plot.internal.MapData;
import dev.pergola.plot.internal.Piling;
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
 * as series can. Bar charts that are overlaid stand side by side.
 */
public final class BarChart extends XyChart<BarChart> implements SeriesChart<BarChart> {
    private BarOptions options = new BarOptions();

    private record Panels(List<BarData> all) {}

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
        return edit(o -> o.category = anyColumn(column));
    }

    /** Sets the continuous column to sum. Without one, rows are counted. */
    public BarChart value(String column) {
        return edit(o -> o.values = numberColumns(column));
    }

    /** Draws a series for each of several continuous columns. */
    public BarChart value(String first, String second, String... more) {
        return edit(o -> o.values = Stream.concat(Stream.of(numberColumn(first)), numberColumns(second, more).stream())
                .toList());
    }

    /** Shows the mean of the values instead of their sum. */
    public BarChart mean() {
        return edit(o -> o.mean = true);
    }

    /** Splits each bar by a column. The parts stand side by side unless they are stacked. */
    public BarChart group(String column) {
        return edit(o -> o.group = anyColumn(column));
    }

    /** Piles the groups up, each sign from zero. */
    public BarChart stacked() {
        return edit(o -> o.piling = Piling.STACKED);
    }

    /** Piles the groups up as shares of their category, on an axis from 0 to 100. */
    public BarChart percentStacked() {
        return edit(o -> o.piling = Piling.PERCENT);
    }

    /** Lists the categories down the left side. */
    public BarChart horizontal() {
        return edit(o -> o.horizontal = true);
    }

    /** Orders the categories from the largest total down, with "Other" last. To order them by name, sort their axis. */
    public BarChart sorted() {
        return edit(o -> o.sorted = true);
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
        return edit(o -> o.labels = Checks.edited(o.labels == null ? ValueLabels.create() : o.labels, edit));
    }

    /** Writes the total at the end of each stack. */
    public BarChart totalLabels() {
        return edit(o -> o.totalLabels = true);
    }

    /** Sets how values are written on the axis, on labels and in tooltips. */
    public BarChart format(ValueFormat format) {
        return edit(o -> o.format = Objects.requireNonNull(format, "format"));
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

    /** Draws a tick across each bar or stack at a column's value, which is summed or averaged as the bars are. */
    public BarChart target(String column) {
        return edit(o -> o.target = numberColumn(column));
    }

    /** Colours the bars of a single series by the mean of a continuous column, or by their value if it is that column. */
    public BarChart color(String column) {
        return edit(o -> o.color = ColorColumn.checked(data(), column));
    }

    /** Edits the scale of {@link #color}. */
    public BarChart colorScale(UnaryOperator<ColorScale> edit) {
        return edit(o -> o.colorScale = Checks.edited(o.colorScale, edit));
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

    /** Returns a row for each bar, with the columns Category, Group and Value. Several value columns count as groups. */
    public Dataset statistics() {
        return BarData.statistics(complete(), data(), groups(options.group));
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        XyContext xy = XyContext.of(this, options.isHorizontal());
        BarData own = bars(context);
        List<BarChart> peers = xy.peers(BarChart.class);
        List<BarData> overlaid = IntStream.range(0, peers.size())
                .mapToObj(i -> i == xy.peerIndex() ? own : peers.get(i).bars(context))
                .toList();
        return new BarPlot(own, overlaid, Lanes.among(overlaid, xy.peerIndex()), context)
                .plot(
                        xy.isHorizontal(),
                        () -> facetColumn().isEmpty() ? List.of(own) : allFacets(context),
                        this::datum);
    }

    private BarData bars(LayoutContext context) {
        boolean free = XyContext.of(this, options.isHorizontal())
                .x(Domain.categories(List.of()))
                .isFree();
        return BarData.of(
                this,
                complete(),
                data(),
                free ? data() : allData(),
                groups(options.group, context),
                AllFacets.groupsMeet(context, allData(), facetColumn(), options.category, options.group),
                context);
    }

    private List<BarData> allFacets(LayoutContext context) {
        return AllFacets.once(
                        context,
                        allData(),
                        List.of(options, facetColumn()),
                        Panels.class,
                        () -> new Panels(facets(context)))
                .all;
    }

    private List<BarData> facets(LayoutContext context) {
        return of(allData()).groups(facetColumn()).stream()
                .map(facet -> of(allData()
                        .rows(IntStream.range(0, facet.size()).map(facet::row).toArray())))
                .map(facet -> facet.with(copy -> copy.options = options).bars(context))
                .toList();
    }

    private BarOptions complete() {
        required(options.category, "category");
        if (options.mean) {
            required(String.join("", options.values), "value");
        }
        return options;
    }

    private BarChart edit(Consumer<BarOptions> change) {
        return with(copy -> copy.options = options.edit(change));
    }
}
