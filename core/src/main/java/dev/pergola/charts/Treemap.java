package dev.pergola.charts;

import dev.pergola.charts.internal.treemap.Hierarchy;
import dev.pergola.charts.internal.treemap.Rings;
import dev.pergola.charts.internal.treemap.Tiles;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.legend.Legend;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.tally.Branches;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.Lineage;
import dev.pergola.plot.internal.tally.ParentValues;
import dev.pergola.plot.internal.tally.Sizes;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.style.ValueFormat;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Nested rectangles, or rings, whose areas are the sums of a column or the numbers of rows. The groups of the first of
 * several levels are the series; any name on a path can be styled or highlighted.
 *
 * <pre>{@code
 * Treemap exports = Treemap.of(data).path("Region", "Country").value("Exports").color("Growth");
 * Treemap files = Treemap.of(data).id("id").parent("parent").label("name").value("size");
 * }</pre>
 *
 * <p>Rows with no value are skipped with a warning, and a negative sum is refused. Rows with no name at a level form
 * a part named "(missing)". A part whose sum is zero is not drawn.
 */
public final class Treemap extends Chart<Treemap> implements SeriesChart<Treemap> {
    private static final String AREA = "An area of a treemap";

    private Encoding encoding = Encoding.NONE.key("");
    private Lineage lineage = Lineage.NONE;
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

    /** Splits the one column of the {@link #path} into levels, at a text such as "/". */
    public Treemap separator(String separator) {
        return with(copy -> copy.lineage = lineage.separator(separator));
    }

    /** Sets the column that tells the nodes apart, one in each row, in place of a path. */
    public Treemap id(String column) {
        return with(copy -> copy.lineage = lineage.id(anyColumn(column)));
    }

    /** Sets the column with the {@link #id} of each node's parent, which is blank for a root. */
    public Treemap parent(String column) {
        return with(copy -> copy.lineage = lineage.parent(anyColumn(column)));
    }

    /** Sets the column that names the nodes, which otherwise show their {@link #id}. */
    public Treemap label(String column) {
        return with(copy -> copy.lineage = lineage.label(anyColumn(column)));
    }

    /**
     * Says that a parent's value includes those of its children. Any remainder is a part of its own, and a total that
     * is less than its children is refused at layout.
     */
    public Treemap parentsAreTotals() {
        return with(copy -> copy.lineage = lineage.parentValues(ParentValues.TOTALS));
    }

    /** Says that a parent's value comes on top of those of its children, as a part of its own. */
    public Treemap parentsAddOwn() {
        return with(copy -> copy.lineage = lineage.parentValues(ParentValues.ADDITIONS));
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

    /**
     * Returns a row for each part of the last level: Level 1, Level 2 and so on, Value, and Share from 0 to 1. With ids
     * or a separator there is a row for every part: Node, Parent, Depth, Descendants, Value and Share.
     */
    public Dataset statistics() {
        Branches tree = lineage.parts(this, encoding, Statistics.CONTEXT, AREA);
        if (!lineage.hasLevels()) {
            return tree.statistics()
                    .numbers(
                            "Share",
                            node -> tree.nodes().value(node) / tree.nodes().value(0))
                    .build();
        }
        Tally tally = tree.channels().tally();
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
        Branches branches = lineage.parts(this, encoding, context, AREA);
        Channels channels = branches.channels();
        Hierarchy tree = new Hierarchy(branches);
        Legend legend =
                SeriesLook.legend(tree.series(), look -> look.swatchIcon(1)).header(encoding.key());
        return channels.body(legend.hidden(), frame -> {
                    if (sunburst) {
                        Rings.draw(tree, frame);
                    } else {
                        Tiles.draw(tree, frame);
                    }
                })
                .description(context.word(
                        sunburst ? "treemap.sunburst-description" : "treemap.description",
                        channels.tally().measure().title(),
                        lineage.names(encoding)));
    }
}
