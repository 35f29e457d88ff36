package dev.pergola.charts;

import dev.pergola.charts.internal.tree.Nodes;
import dev.pergola.charts.internal.tree.TreeDrawing;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.internal.tally.Branches;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.Lineage;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.style.ValueFormat;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A tree, or several, as dots joined by curves or as the boxes of an organisation chart. It is read from ids and
 * parents, or from a path.
 *
 * <pre>{@code
 * TreeDiagram staff = TreeDiagram.of(data).id("Id").parent("Manager").label("Name").detail("Role").boxes();
 * TreeDiagram files = TreeDiagram.of(data).path("File").separator("/").size("Bytes");
 * }</pre>
 *
 * <p>A cycle, an unknown parent and a repeated id are refused at layout. Branches that have no room are collapsed into
 * a count, with a warning. The name of a node styles or highlights its branch.
 */
public final class TreeDiagram extends Chart<TreeDiagram> implements SeriesChart<TreeDiagram> {
    private Encoding encoding = Encoding.NONE;
    private Lineage lineage = Lineage.NONE;
    private String detail = "";
    private String size = "";
    private boolean boxes;
    private @Nullable Boolean horizontal;

    private TreeDiagram(Dataset data) {
        super(data);
    }

    /** Starts a tree diagram of a dataset. */
    public static TreeDiagram of(Dataset data) {
        return new TreeDiagram(data);
    }

    /** Sets the columns that name the levels, from the root on. Blanks at its end make a path shorter. */
    public TreeDiagram path(String column, String... more) {
        return with(copy -> copy.encoding = encoding.keys(Stream.concat(Stream.of(column), Arrays.stream(more))
                .map(this::anyColumn)
                .toList()));
    }

    /** Splits the one column of the {@link #path} into levels, at a text such as "/". */
    public TreeDiagram separator(String separator) {
        return with(copy -> copy.lineage = lineage.separator(separator));
    }

    /** Sets the column that tells the nodes apart, one in each row, in place of a path. */
    public TreeDiagram id(String column) {
        return with(copy -> copy.lineage = lineage.id(anyColumn(column)));
    }

    /** Sets the column with the {@link #id} of each node's parent, which is blank for a root. */
    public TreeDiagram parent(String column) {
        return with(copy -> copy.lineage = lineage.parent(anyColumn(column)));
    }

    /** Sets the column that names the nodes, which otherwise show their {@link #id}. */
    public TreeDiagram label(String column) {
        return with(copy -> copy.lineage = lineage.label(anyColumn(column)));
    }

    /** Sets the column that is written under each name, such as a job title. */
    public TreeDiagram detail(String column) {
        return with(copy -> copy.detail = anyColumn(column));
    }

    /** Draws an organisation chart: boxes joined by elbows, whose leaves are stacked where width is short. */
    public TreeDiagram boxes() {
        return with(copy -> copy.boxes = true);
    }

    /** Grows the tree from left to right, as dots do anyway. */
    public TreeDiagram horizontal() {
        return with(copy -> copy.horizontal = true);
    }

    /** Grows the tree from the top down, as boxes do anyway. */
    public TreeDiagram vertical() {
        return with(copy -> copy.horizontal = false);
    }

    /**
     * Sets the continuous column that is summed for each node's label and tooltip. If no parent has a value of its own,
     * each shows the total of its branch.
     */
    public TreeDiagram value(String column) {
        return with(copy -> copy.encoding = encoding.value(numberColumn(column)));
    }

    /** Shows any figure of each node's own rows in place of their sum. */
    public TreeDiagram aggregate(Aggregate figure) {
        return with(copy -> copy.encoding = encoding.aggregate(data(), figure));
    }

    /** Gives each dot an area in proportion to its own sum of a column, which is also the {@link #value} unless that is set. */
    public TreeDiagram size(String column) {
        return with(copy -> copy.size = numberColumn(column));
    }

    /** Gives the nodes a colour for each value of a column, such as a department. */
    public TreeDiagram group(String column) {
        return with(copy -> copy.encoding = encoding.group(anyColumn(column)));
    }

    /** Colours each node by its mean of a continuous column. */
    public TreeDiagram color(String column) {
        return with(copy -> copy.encoding = encoding.color(data(), column));
    }

    /** Edits how the numbers of {@link #color} become colours. */
    public TreeDiagram colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.encoding = encoding.colorScale(edit));
    }

    /** Writes each node's value with its name. */
    public TreeDiagram valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /** Writes and edits the text that follows each name. */
    public TreeDiagram valueLabels(UnaryOperator<ValueLabels> edit) {
        return with(copy -> copy.encoding = encoding.labels(edit));
    }

    /** Sets how values are written on labels and in tooltips. */
    public TreeDiagram format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
    }

    /** Returns a row for each node, parents first: Node, Parent, Depth from 0, Descendants and Value. */
    public Dataset statistics() {
        return lineage.nodes(this, measured(), Statistics.CONTEXT).statistics().build();
    }

    @Override
    protected Body body(LayoutContext context) {
        encoding.checkOneUseOfColor("groups", "group");
        Branches tree = lineage.nodes(this, measured(), context);
        Nodes nodes = new Nodes(tree, detail, boxes ? "" : size);
        return tree.channels()
                .body(nodes.legend(boxes), frame -> {
                    if (boxes && !size.isEmpty()) {
                        frame.warn(
                                "advice-option-unused",
                                "Boxes are all of one size; size(...) is for dots, and color(...) for either");
                    }
                    new TreeDrawing(nodes, boxes, horizontal == null ? !boxes : horizontal, frame).draw();
                })
                .description(context.word(
                        boxes ? "tree.boxes-description" : "tree.description",
                        lineage.names(encoding),
                        tree.forest().size() - 1));
    }

    private Encoding measured() {
        return size.isEmpty() || encoding.hasMeasure() ? encoding : encoding.value(size);
    }
}
