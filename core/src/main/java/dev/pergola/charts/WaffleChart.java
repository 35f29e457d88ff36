package dev.pergola.charts;

import dev.pergola.charts.internal.waffle.Waffle;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.internal.Checks;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Looks;
import dev.pergola.plot.internal.tally.Sizes;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.style.ValueFormat;
import java.util.function.UnaryOperator;

/**
 * A hundred squares shared among categories by largest remainder, or one square for each unit. Each category is a
 * series.
 *
 * <pre>{@code
 * WaffleChart trips = WaffleChart.of(data).category("Mode").value("Trips").marker(Marker.CIRCLE);
 * }</pre>
 *
 * <p>Rows with no value are skipped with a warning, and a negative sum is refused. Rows with no category form one
 * named "(missing)". A category that is too small for a square is a warning. Of over twelve, those under a hundredth are joined as "Other".
 */
public final class WaffleChart extends Chart<WaffleChart> implements SeriesChart<WaffleChart> {
    private static final String PART = "A part of a waffle";
    private static final int MOST_APART = 12;

    private Encoding encoding = Encoding.NONE;
    private double unit = Double.NaN;
    private Outline symbol = Outline.rect(new Rect(0, 0, 1, 1));

    private WaffleChart(Dataset data) {
        super(data);
    }

    /** Starts a waffle chart of a dataset. */
    public static WaffleChart of(Dataset data) {
        return new WaffleChart(data);
    }

    /** Sets the column that has a run of squares for each of its values. */
    public WaffleChart category(String column) {
        return with(copy -> copy.encoding = encoding.key(anyColumn(column)));
    }

    /**
     * Sets the continuous column to sum. Without one, rows are counted.
     *
     * @throws IllegalArgumentException if a category's sum is negative; at layout, if the category is set later
     */
    public WaffleChart value(String column) {
        return with(copy -> copy.encoding = encoding.value(Sizes.checked(data(), column, encoding.keys(), PART)));
    }

    /** Sizes each category by any figure of its rows, such as {@code Aggregate.distinctCount("Customer")}. */
    public WaffleChart aggregate(Aggregate figure) {
        return with(copy -> copy.encoding = encoding.aggregate(data(), figure));
    }

    /** Draws a square for each of this amount, and part of one for the rest, instead of a hundred in all. More than
     * 10,000 squares fail at layout. */
    public WaffleChart perSquare(double amount) {
        return with(copy -> copy.unit = Checks.positive("amount", amount));
    }

    /** Colours each category by its mean of a continuous column, such as the score that an answer stands for. */
    public WaffleChart color(String column) {
        return with(copy -> copy.encoding = encoding.color(numberColumn(column)));
    }

    /** Edits the scale of {@link #color}. */
    public WaffleChart colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.encoding = encoding.colorScale(edit));
    }

    /** Draws a marker in place of each square. */
    public WaffleChart marker(Marker marker) {
        return marker(marker.outline(new Point(0, 0), 1));
    }

    /** Draws a shape of any size in place of each square, scaled to fit. */
    public WaffleChart marker(Outline shape) {
        Checks.positive(
                "size of the shape",
                Math.min(shape.bounds().width(), shape.bounds().height()));
        return with(copy -> copy.symbol = shape);
    }

    /** Writes each category's value after its name in the legend, in place of its share. */
    public WaffleChart valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /** Edits the text after each name in the legend, which also has the fields {@code {share}} and {@code {squares}}. */
    public WaffleChart valueLabels(UnaryOperator<ValueLabels> edit) {
        return with(copy -> copy.encoding = encoding.labels(edit));
    }

    /** Sets how values are written in the legend and in tooltips. */
    public WaffleChart format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
    }

    /** Returns a row for each category: Category, Value, Share from 0 to 1, and the number of Squares, which {@link #perSquare} may split. */
    public Dataset statistics() {
        Tally tally = groupBy().tally(this, encoding);
        double total = tally.total();
        double[] squares = Waffle.squares(tally, unit);
        return Statistics.of(tally, tally.inOrder(), "Category")
                .numbers("Share", mark -> tally.value(mark) / total)
                .numbers("Squares", mark -> squares[mark])
                .build();
    }

    @Override
    protected Body body(LayoutContext context) {
        Tally tally = groupBy().tally(this, encoding, context);
        Channels channels = Channels.of(tally, Looks.Coloring.SERIES);
        Waffle waffle = new Waffle(channels, unit, symbol);
        return channels.body(waffle.legend().header(encoding.key()), waffle::draw)
                .description(context.word("waffle.description", tally.measure().title(), encoding.key()));
    }

    private GroupBy groupBy() {
        // Among many categories, chance would give some of the slight ones a whole square and the others none.
        return GroupBy.keys(Key.categories(required(encoding.key(), "category")).asSeries())
                .parts(PART)
                .otherBelow(Double.isNaN(unit) ? 0.01 : 0, MOST_APART);
    }
}
