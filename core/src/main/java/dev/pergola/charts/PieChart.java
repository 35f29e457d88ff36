package dev.pergola.charts;

import dev.pergola.charts.internal.pie.Arc;
import dev.pergola.charts.internal.pie.Pie;
import dev.pergola.charts.internal.pie.Wedges;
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
import dev.pergola.plot.internal.MapData;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Looks;
import dev.pergola.plot.internal.tally.Sizes;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.style.ValueFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A slice for each category, as large as its share of the sum of a column, or of the rows. Slices run clockwise from
 * twelve o'clock, unless turning the pie makes room for crowded labels.
 *
 * <pre>{@code
 * PieChart budget = PieChart.of(data).category("Service").value("Spending").sorted().donut("€48M\nin all");
 * }</pre>
 *
 * <p>Rows with no value are skipped with a warning, and a negative sum is refused. Rows with no category form one
 * named "(missing)". A category whose sum is zero has no slice. Each category is a series, to style or highlight by name,
 * and so is "Other"; a sub-category can be highlighted or coloured too.
 */
public final class PieChart extends Chart<PieChart> implements SeriesChart<PieChart> {
    private static final String SLICE = "A slice of a pie";

    private Encoding encoding = Encoding.NONE;
    private @Nullable String centerText;
    private double otherBelow;
    private boolean namesInLegend;
    private boolean labelsInside;
    private double startAngle = Double.NaN;
    private double sweep = 360;

    private PieChart(Dataset data) {
        super(data);
    }

    /** Starts a pie chart of a dataset. */
    public static PieChart of(Dataset data) {
        return new PieChart(data);
    }

    /**
     * Returns a pie chart with a slice for each entry, in the map's order, or from the largest down if it has none.
     *
     * @throws IllegalArgumentException if a value is negative
     */
    public static PieChart of(Map<String, ? extends Number> values) {
        return of(MapData.of(values)).category(MapData.CATEGORY).value(MapData.VALUE);
    }

    /** Sets the column that has a slice for each of its values. */
    public PieChart category(String column) {
        return with(copy -> copy.encoding = encoding.key(anyColumn(column)));
    }

    /** Splits each slice by a column, in a second ring round the first. */
    public PieChart subCategory(String column) {
        return with(copy -> copy.encoding = encoding.key(1, anyColumn(column)));
    }

    /**
     * Sets the continuous column to sum. Without one, rows are counted.
     *
     * @throws IllegalArgumentException if a slice's sum is negative; at layout, if its category is set later
     */
    public PieChart value(String column) {
        return with(copy -> copy.encoding = encoding.value(Sizes.checked(data(), column, encoding.keys(), SLICE)));
    }

    /** Sizes each slice by any figure of its rows, such as {@code Aggregate.last("Balance")}. */
    public PieChart aggregate(Aggregate figure) {
        return with(copy -> copy.encoding = encoding.aggregate(data(), figure));
    }

    /** Colours each category by its mean of a continuous column, in which rows count by their values. */
    public PieChart color(String column) {
        return with(copy -> copy.encoding = encoding.color(numberColumn(column)));
    }

    /** Edits the scale of {@link #color}. */
    public PieChart colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.encoding = encoding.colorScale(edit));
    }

    /** Leaves a hole in the middle. */
    public PieChart donut() {
        return donut("");
    }

    /** Leaves a hole in the middle, with text in it. The first line is large, and any others are small. */
    public PieChart donut(String centerText) {
        return with(copy -> copy.centerText = Objects.requireNonNull(centerText, "centerText"));
    }

    /** Orders the slices from the largest to the smallest. */
    public PieChart sorted() {
        return with(copy -> copy.encoding = encoding.sorted());
    }

    /**
     * Joins the slices below a share of the whole, such as 0.03, into a last one named "Other", if there are two or
     * more. In the second ring this is done within each category.
     */
    public PieChart otherBelow(double share) {
        return with(copy -> copy.otherBelow = Checks.fraction("share", share));
    }

    /** Labels each slice with its value instead of its share. */
    public PieChart valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /** Edits the text after each name, which also has the field {@code {share}}. Any place puts it on its slice. */
    public PieChart valueLabels(UnaryOperator<ValueLabels> edit) {
        return with(copy -> copy.encoding = encoding.labels(edit));
    }

    /** Names the categories in a legend instead of beside their slices, which suits small facets. */
    public PieChart namesInLegend() {
        return with(copy -> copy.namesInLegend = true);
    }

    /** Writes each label on its slice if it fits there, and else beside the pie. */
    public PieChart labelsInside() {
        return with(copy -> copy.labelsInside = true);
    }

    /** Starts the first slice at an angle, in degrees clockwise from twelve o'clock, whatever room the labels need. */
    public PieChart startAngle(double degrees) {
        return with(copy -> copy.startAngle = Checks.finite("start angle", degrees) % 360);
    }

    /** Spreads the slices over part of the circle, such as 180 degrees for a half donut. Its middle is on top by default. */
    public PieChart sweep(double degrees) {
        if (!(degrees >= 1 && degrees <= 360)) {
            throw new IllegalArgumentException("sweep must be from 1 to 360 degrees, not " + degrees);
        }
        return with(copy -> copy.sweep = degrees);
    }

    /** Sets how values are written on labels and in tooltips. */
    public PieChart format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
    }

    /** Returns a row for each slice of the outer ring: Category, Sub-category, Value and Share, from 0 to 1. */
    public Dataset statistics() {
        Tally tally = groupBy().tally(this, encoding);
        double total = tally.total();
        return Statistics.of(tally, Wedges.clockwise(tally), "Category", "Sub-category")
                .numbers("Share", mark -> tally.value(mark) / total)
                .build();
    }

    @Override
    protected Body body(LayoutContext context) {
        Tally tally = groupBy().tally(this, encoding, context);
        Channels channels = Channels.of(tally, Looks.Coloring.SERIES);
        boolean oneRing = encoding.key(1).isEmpty();
        Wedges wedges = new Wedges(channels);
        Pie pie = new Pie(
                oneRing ? List.of() : wedges.categories(true),
                oneRing ? wedges.categories(!namesInLegend) : wedges.parts(),
                Optional.ofNullable(centerText),
                new Arc(
                        !Double.isNaN(startAngle) ? startAngle : sweep < 360 ? -sweep / 2 : 0,
                        sweep,
                        Double.isNaN(startAngle) && sweep == 360),
                labelsInside || channels.labels().arePlaced(),
                channels.labels());
        Legend legend = wedges.legend().header(encoding.key());
        return channels.body(oneRing && !namesInLegend ? legend.hidden() : legend, pie::draw)
                .description(context.word("pie.description", tally.measure().title(), encoding.key()));
    }

    private GroupBy groupBy() {
        return GroupBy.keys(
                        Key.categories(required(encoding.key(), "category")).asSeries(),
                        Key.categories(encoding.key(1)))
                .parts(SLICE)
                .otherBelow(otherBelow, 0);
    }
}
