package dev.pergola.charts;

import dev.pergola.charts.internal.sankey.Ribbons;
import dev.pergola.charts.internal.sankey.SankeyChannels;
import dev.pergola.charts.internal.sankey.SankeyGraph;
import dev.pergola.charts.internal.sankey.SankeyLink;
import dev.pergola.data.Aggregate;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Dataset;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.Sizes;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.style.ValueFormat;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Ribbons as thick as the sums, or the numbers of rows, that flow between nodes. Each name is a series, and colours the
 * ribbons that leave it; a highlighted one keeps those that reach it too.
 *
 * <pre>{@code
 * SankeyDiagram visits = SankeyDiagram.of(data).stages("Channel", "First page", "Outcome");
 * SankeyDiagram budget = SankeyDiagram.of(data).source("From").target("To").value("Amount");
 * }</pre>
 *
 * <p>Rows with no value are skipped with a warning, and a negative sum is refused. A blank name is no node:
 * its flow starts later, skips that stage, or ends. A node is as tall as the larger of what enters and what leaves it.
 */
public final class SankeyDiagram extends Chart<SankeyDiagram> implements SeriesChart<SankeyDiagram> {

    /** Its keys are the stages. */
    private Encoding encoding = Encoding.NONE;

    private String source = "";
    private String target = "";

    private SankeyDiagram(Dataset data) {
        super(data);
    }

    /** Starts a Sankey diagram of a dataset. */
    public static SankeyDiagram of(Dataset data) {
        return new SankeyDiagram(data);
    }

    /** Sets the columns that each row passes through, from left to right, in place of a source and a target. */
    public SankeyDiagram stages(String first, String second, String... more) {
        return with(copy -> copy.encoding = encoding.keys(Stream.concat(Stream.of(first, second), Arrays.stream(more))
                .map(this::anyColumn)
                .toList()));
    }

    /** Sets the column that names where each row's link starts. A link that closes a cycle loops back. */
    public SankeyDiagram source(String column) {
        return with(copy -> copy.source = anyColumn(column));
    }

    /** Sets the column that names where each row's link ends. */
    public SankeyDiagram target(String column) {
        return with(copy -> copy.target = anyColumn(column));
    }

    /**
     * Sets the continuous column to sum. Without one, rows are counted.
     *
     * @throws IllegalArgumentException if a ribbon's sum is negative; at layout, if that is not yet known
     */
    public SankeyDiagram value(String column) {
        List<String> first = encoding.keys().isEmpty()
                ? List.of(source, target)
                : encoding.keys().subList(0, 2);
        return with(copy -> copy.encoding = encoding.value(Sizes.checked(data(), column, first, SankeyGraph.FLOW)));
    }

    /** Sizes each ribbon by any figure of its rows. A node is the sum of its ribbons. */
    public SankeyDiagram aggregate(Aggregate figure) {
        return with(copy -> copy.encoding = encoding.aggregate(data(), figure));
    }

    /** Colours each ribbon by the mean of a continuous column, weighted by the rows' values. Nodes are then grey. */
    public SankeyDiagram color(String column) {
        return with(copy -> copy.encoding = encoding.color(numberColumn(column)));
    }

    /** Edits the scale of {@link #color}. */
    public SankeyDiagram colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.encoding = encoding.colorScale(edit));
    }

    /** Writes each node's value after its name, as is usual, and reports those that have no room. */
    public SankeyDiagram valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /** Edits the text after each node's name, and the font and colour of both. */
    public SankeyDiagram valueLabels(UnaryOperator<ValueLabels> edit) {
        return with(copy -> copy.encoding = encoding.labels(edit));
    }

    /** Sets how values are written on labels and in tooltips. */
    public SankeyDiagram format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
    }

    /** Returns a row for each ribbon: Stage (its source's column, from 1), Source, Target and Value. */
    public Dataset statistics() {
        SankeyGraph graph = graph(Statistics.CONTEXT);
        List<SankeyLink> links = graph.links();
        return Statistics.of(links.size())
                .numbers("Stage", i -> graph.nodes().get(links.get(i).from()).column() + 1)
                .text("Source", i -> graph.nodes().get(links.get(i).from()).name())
                .text("Target", i -> graph.nodes().get(links.get(i).to()).name())
                .numbers("Value", i -> links.get(i).value())
                .build();
    }

    @Override
    protected Body body(LayoutContext context) {
        SankeyGraph graph = graph(context);
        List<String> ends = ends();
        SankeyChannels channels = new SankeyChannels(this, graph);
        return channels.body(frame -> {
                    List<String> stages = graph.pairs().get(0).encoding().keys();
                    if (!stages.equals(encoding.keys())) {
                        frame.warn(
                                "advice-stages-guessed",
                                "Several names flow to themselves, so the two columns are drawn as stages; stages(...) confirms it");
                    }
                    new Ribbons(graph, channels, stages).draw(frame);
                })
                .description(context.word(
                        "sankey.description",
                        graph.pairs().get(0).measure().title(),
                        ends.get(0),
                        ends.get(ends.size() - 1)));
    }

    private List<String> ends() {
        if (!encoding.keys().isEmpty() && !(source + target).isEmpty()) {
            throw new IllegalStateException(
                    "SankeyDiagram takes stages(...), or source(...) and target(...), but not both");
        }
        return encoding.keys().isEmpty()
                ? List.of(required(source, target.isEmpty() ? "stages" : "source"), required(target, "target"))
                : encoding.keys();
    }

    private SankeyGraph graph(LayoutContext context) {
        List<String> ends = ends();
        return new SankeyGraph(
                this, encoding.keys().isEmpty() && isBeforeAndAfter() ? encoding.keys(ends) : encoding, ends, context);
    }

    /** Where several names flow to themselves, the rows say who stayed and who moved, and loops would hide that. */
    private boolean isBeforeAndAfter() {
        CategoricalColumn from = allData().column(source).toCategories();
        CategoricalColumn to = allData().column(target).toCategories();
        return IntStream.range(0, from.size())
                        .filter(row -> !from.isMissing(row) && from.label(row).equals(to.label(row)))
                        .map(from::index)
                        .distinct()
                        .limit(2)
                        .count()
                == 2;
    }
}
