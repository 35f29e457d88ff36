package dev.pergola.charts;

import dev.pergola.charts.internal.treemap.Hierarchy;
import dev.pergola.charts.internal.treemap.Rings;
import dev.pergola.charts.internal.treemap.Tiles;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.internal.TextDirection;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.legend.Legend;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Looks;
import dev.pergola.plot.internal.tally.Sizes;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Nested rectangles, or rings, whose areas are the sums of a column or the numbers of rows. The groups of the first of
 * several levels are the series; any name on a path can be styled or highlighted.
 *
 * <pre>{@code
 * Treemap exports = Treemap.of(data).path("Region", "Country").value("Exports").color("Growth");
 * }</pre>
 *
 * <p>Rows with no value are skipped with a warning, and a negative sum is refused. Rows with no name at a level form
 * a part named "(missing)". A part whose sum is zero is not drawn.
 */
public final class Treemap extends Chart<Treemap> implements SeriesChart<Treemap> {
    private static final String AREA = "An area of a treemap";

    private Encoding encoding = Encoding.NONE.key("");
    private boolean sunburst;

    private Treemap(Dataset data) {
        super(data);
    }

    /** Starts a treemap of a dataset. */
    public static Treemap of(Dataset data) {
        return new Treemap(data);
    }

    /** Sets the columns that name the levels, from the outermost in. */
    public Treemap path(String column, String... more) {
        return with(copy -> copy.encoding = encoding.keys(Stream.concat(Stream.of(column), Arrays.stream(more))
                .map(this::anyColumn)
                .toList()));
    }

    /**
     * Sets the continuous column to sum. Without one, rows are counted.
     *
     * @throws IllegalArgumentException if a part's sum is negative; at layout, if the path is set later
     */
    public Treemap value(String column) {
        return with(copy -> copy.encoding = encoding.value(Sizes.checked(data(), column, encoding.keys(), AREA)));
    }

    /** Sizes each part of the last level by any figure of its rows. A group is the sum of its parts. */
    public Treemap aggregate(Aggregate figure) {
        return with(copy -> copy.encoding = encoding.aggregate(data(), figure));
    }

    /** Colours each part by the mean of a continuous column, weighted by the rows' values. */
    public Treemap color(String column) {
        return with(copy -> copy.encoding = encoding.color(numberColumn(column)));
    }

    /** Edits how the numbers of {@link #color} become colours. */
    public Treemap colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.encoding = encoding.colorScale(edit));
    }

    /** Draws a ring for each level round the total, in which a part's angle is its share. */
    public Treemap sunburst() {
        return with(copy -> copy.sunburst = true);
    }

    /** Writes each part's value after its name, on rings as well as on tiles, and reports those that have no room. */
    public Treemap valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /** Edits the text after each name, which also has the field {@code {share}}, of the whole. */
    public Treemap valueLabels(UnaryOperator<ValueLabels> edit) {
        return with(copy -> copy.encoding = encoding.labels(edit));
    }

    /** Sets how values are written on labels and in tooltips. */
    public Treemap format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
    }

    /** Returns a row for each part of the last level: Level 1, Level 2 and so on, Value, and Share from 0 to 1. */
    public Dataset statistics() {
        Tally tally = groupBy().tally(this, encoding);
        double total = tally.total();
        String[] levels = IntStream.rangeClosed(1, encoding.keys().size())
                .mapToObj(level -> "Level " + level)
                .toArray(String[]::new);
        return Statistics.of(tally, tally.inOrder(), levels)
                .numbers("Share", mark -> tally.value(mark) / total)
                .build();
    }

    @Override
    protected Body body(LayoutContext context) {
        Tally tally = groupBy().tally(this, encoding, context);
        Channels channels = Channels.of(tally, Looks.Coloring.TILES);
        Hierarchy tree = new Hierarchy(channels);
        Legend legend = SeriesLook.legend(channels.looks().series(), look -> look.swatchIcon(1))
                .header(encoding.key());
        return channels.body(legend.hidden(), frame -> {
                    if (sunburst) {
                        Rings.draw(tree, frame);
                    } else {
                        Tiles.draw(tree, frame);
                    }
                })
                .description(context.word(
                        sunburst ? "treemap.sunburst-description" : "treemap.description",
                        tally.measure().title(),
                        TextDirection.join(", ", encoding.keys())));
    }

    private GroupBy groupBy() {
        List<Key> keys = new ArrayList<>();
        for (String column : encoding.keys()) {
            Key key = Key.categories(required(column, "path")).unranked();
            keys.add(keys.isEmpty() && encoding.keys().size() > 1 ? key.asSeries() : key);
        }
        return GroupBy.keys(keys).parts(AREA);
    }
}
