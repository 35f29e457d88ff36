package dev.pergola.charts;

import dev.pergola.charts.internal.sankey.Ribbons;
import dev.pergola.charts.internal.sankey.SankeyGraph;
import dev.pergola.charts.internal.sankey.SankeyLink;
import dev.pergola.data.Dataset;
import dev.pergola.data.internal.ColumnChecks;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorKey;
import dev.pergola.legend.ColorScale;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.plot.Group;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.MeanColors;
import dev.pergola.plot.internal.Measure;
import dev.pergola.plot.internal.Part;
import dev.pergola.style.ValueFormat;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Ribbons as thick as the sums, or the numbers of rows, that flow between nodes. Each name is a series, and colours the
 * ribbons that leave it; a highlighted one keeps those that reach it too.
 *
 * <pre>{@code
 * SankeyDiagram visits = SankeyDiagram.of(data).stages("Channel", "First page", "Outcome");
 * SankeyDiagram budget = SankeyDiagram.of(data).source("From").target("To").value("Amount");
 * }</pre>
 *
 * <p>Rows with no value are skipped with a warning, and a negative value is refused. Rows with no name pass through a
 * node named "(missing)". A node is as tall as the larger of what enters and what leaves it.
 */
public final class SankeyDiagram extends Chart<SankeyDiagram> implements SeriesChart<SankeyDiagram> {
    private List<String> stages = List.of();
    private String source = "";
    private String target = "";
    private String value = "";
    private MeanColors colors = MeanColors.NONE;
    private @Nullable ValueFormat format;

    private SankeyDiagram(Dataset data) {
        super(data);
    }

    /** Starts a Sankey diagram of a dataset. */
    public static SankeyDiagram of(Dataset data) {
        return new SankeyDiagram(data);
    }

    /** Sets the columns that each row passes through, from left to right, in place of a source and a target. */
    public SankeyDiagram stages(String first, String second, String... more) {
        return with(copy -> copy.stages = Stream.concat(Stream.of(first, second), Arrays.stream(more))
                .map(this::anyColumn)
                .toList());
    }

    /** Sets the column that names where each row's link starts. Links that form a cycle fail at layout. */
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
     * @throws IllegalArgumentException if the column has a negative value
     */
    public SankeyDiagram value(String column) {
        return with(copy -> copy.value = ColumnChecks.notNegative(data().continuous(column), "A flow"));
    }

    /** Colours each ribbon by the mean of a continuous column, weighted by the rows' values. Nodes are then grey. */
    public SankeyDiagram color(String column) {
        return with(copy -> copy.colors = colors.of(numberColumn(column)));
    }

    /** Edits the scale of {@link #color}. */
    public SankeyDiagram colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.colors = colors.edited(edit));
    }

    /** Sets how values are written on labels and in tooltips. */
    public SankeyDiagram format(ValueFormat format) {
        return with(copy -> copy.format = Objects.requireNonNull(format, "format"));
    }

    /** Returns a row for each ribbon: Stage (its source's column, from 1), Source, Target and Value. */
    public Dataset statistics() {
        SankeyGraph graph =
                flows(ends().stream().map(this::groups).toList(), new Measure(data(), value, format).amounts());
        List<SankeyLink> all = graph.links();
        return Dataset.builder()
                .continuous(
                        "Stage",
                        all.stream()
                                .mapToDouble(
                                        link -> graph.nodes().get(link.from()).column() + 1)
                                .toArray())
                .categorical(
                        "Source",
                        all.stream()
                                .map(link ->
                                        graph.nodes().get(link.from()).group().name())
                                .toArray(String[]::new))
                .categorical(
                        "Target",
                        all.stream()
                                .map(link ->
                                        graph.nodes().get(link.to()).group().name())
                                .toArray(String[]::new))
                .continuous("Value", all.stream().mapToDouble(SankeyLink::value).toArray())
                .build();
    }

    @Override
    protected Body body(LayoutContext context) {
        List<String> ends = ends();
        List<List<Group>> levels =
                ends.stream().map(column -> groups(column, context)).toList();
        Measure measure = new Measure(data(), value, format);
        SankeyGraph graph = flows(levels, Part.shown(measure.amounts(), levels, context));
        // A facet sees only its own ribbons, so there the key spans the rows of all.
        ColorKey key = colors.key(
                allData(),
                () -> facetColumn().isEmpty()
                        ? graph.links().stream().mapToDouble(SankeyLink::rating).toArray()
                        : allData().continuous(colors.column()).values().toArray(),
                context);
        Map<String, SeriesLook> looks = looks(levels, context);
        Ribbons ribbons = new Ribbons(
                graph,
                graph.nodes().stream()
                        .map(node -> Objects.requireNonNull(
                                        looks.get(node.group().name()))
                                .usualLabel(node.group().label()))
                        .toList(),
                key,
                stages,
                measure.format()
                        .typeset()
                        .forLabels(
                                graph.nodes().stream()
                                        .mapToDouble(SankeyGraph.SankeyNode::value)
                                        .toArray(),
                                context.locale()),
                (row, name, sum, rating) -> datum(
                        row,
                        name + "\n" + measure.tip(sum, context)
                                + (Double.isFinite(rating)
                                        ? "\n" + new Measure(data(), colors.column(), null).tip(rating, context)
                                        : "")));
        return (graph.nodes().isEmpty() ? Body.empty() : Body.of(ribbons))
                .skipped(graph.skipped())
                .legend(MeanColors.keyed(
                        SeriesLook.legend(List.copyOf(looks.values()), look -> look.swatchIcon(1))
                                .hidden(),
                        key))
                .description(context.word(
                        "sankey.description", measure.name(context), ends.get(0), ends.get(ends.size() - 1)));
    }

    private List<String> ends() {
        if (!stages.isEmpty() && !(source + target).isEmpty()) {
            throw new IllegalStateException(
                    "SankeyDiagram takes stages(...), or source(...) and target(...), but not both");
        }
        return stages.isEmpty()
                ? List.of(required(source, target.isEmpty() ? "stages" : "source"), required(target, "target"))
                : stages;
    }

    private SankeyGraph flows(List<List<Group>> levels, IntToDoubleFunction amounts) {
        IntToDoubleFunction ratings =
                colors.column().isEmpty() ? row -> Double.NaN : data().continuous(colors.column())::get;
        return stages.isEmpty()
                ? SankeyGraph.ofLinks(levels.get(0), levels.get(1), amounts, ratings)
                : SankeyGraph.throughStages(levels, amounts, ratings);
    }

    /** Names that no ribbon leaves are grey, which keeps the palette for those that colour something. */
    private Map<String, SeriesLook> looks(List<List<Group>> levels, LayoutContext context) {
        long senders = levels.stream()
                .limit(levels.size() - 1)
                .flatMap(List::stream)
                .map(Group::name)
                .distinct()
                .count();
        List<String> names = levels.stream()
                .flatMap(List::stream)
                .map(Group::name)
                .distinct()
                .toList();
        Map<String, SeriesLook> looks = new LinkedHashMap<>();
        for (SeriesLook look : SeriesLook.of(this, names, context)) {
            looks.put(
                    look.name(),
                    colors.column().isEmpty() && (look.index() < senders || look.isHighlighted())
                            ? look
                            : look.usualColor(context.theme().mutedColor()));
        }
        return looks;
    }
}
