package dev.pergola.charts.internal.sankey;

import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorKey;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.tally.Looks;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.internal.Fields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The looks, labels, datums and warnings of a graph, over all its stages. Each name is a series. */
public final class SankeyChannels {
    private final Chart<?> chart;
    private final SankeyGraph graph;
    private final List<Channels> pairs;
    private final List<SeriesLook> series;
    private final List<SeriesLook> looks = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();
    private final @Nullable ColorKey key;

    public SankeyChannels(Chart<?> chart, SankeyGraph graph) {
        this.chart = chart;
        this.graph = graph;
        Tally last = graph.pairs().get(graph.pairs().size() - 1);
        LayoutContext context = last.context();
        key = last.encoding().color().isEmpty() ? null : Looks.key(graph.pairs(), Looks.Coloring.MARKS);
        Set<String> all = new LinkedHashSet<>();
        graph.pairs().forEach(pair -> all.addAll(pair.levels(0).names()));
        int senders = key == null ? all.size() : 0;
        all.addAll(last.levels(1).names());
        List<String> names = List.copyOf(all);
        pairs = graph.pairs().stream()
                .map(pair -> Channels.of(pair.withSeries(names)))
                .toList();
        // Names that no ribbon leaves are grey, which keeps the palette for those that colour something.
        series = SeriesLook.of(chart, names, context).stream()
                .map(look -> look.index() < senders || (key == null && look.isHighlighted())
                        ? look
                        : look.usualColor(context.theme().mutedColor()))
                .toList();
        Map<String, SeriesLook> byName = series.stream().collect(Collectors.toMap(SeriesLook::name, look -> look));
        DoubleFunction<String> values = last.format()
                .typeset()
                .forLabels(graph.nodes().stream().mapToDouble(SankeyNode::value).toArray(), context.locale());
        for (SankeyNode node : graph.nodes()) {
            SeriesLook look = Objects.requireNonNull(byName.get(node.name()))
                    .usualLabel(node.levels().label(node.level()));
            looks.add(look);
            // A node is no mark of a tally, so the link that has its first row supplies the fields for columns.
            SankeyLink first = first(node);
            labels.add(pairs.get(first.pair())
                    .labels()
                    .field("value", any -> values.apply(node.value()))
                    .field("category", any -> look.label())
                    .field("group", any -> look.label())
                    .text(first.mark()));
        }
    }

    public Body body(Consumer<PlainFrame> drawing) {
        Tally first = graph.pairs().get(0);
        Body body = graph.nodes().isEmpty()
                ? Body.empty().skipped(first.skipped() + graph.unnamedRows())
                : Body.of(PlainFrame.figure(frame -> {
                    graph.report(frame::warn);
                    style().reportPlace(frame::warn);
                    if (key != null) {
                        key.report(frame::warn);
                    }
                    drawing.accept(frame);
                }));
        List<SeriesLook> named = series.stream()
                .filter(look -> !look.name().equals(first.context().word("missing")))
                .toList();
        return body.legend(
                key != null
                        ? key.legend()
                        : SeriesLook.legend(named, look -> look.swatchIcon(1)).hidden());
    }

    SeriesLook look(int node) {
        return looks.get(node);
    }

    /** Returns the text after a node's name. */
    String label(int node) {
        return labels.get(node);
    }

    /** Returns the font and colour that the user has given the labels. */
    Labels style() {
        return pairs.get(0).labels();
    }

    /** Returns the colour of a link's value, if colour shows one. */
    Optional<Color> color(SankeyLink link) {
        return Optional.ofNullable(key)
                .map(colors -> colors.color(tally(link).colors().get(link.mark())));
    }

    Datum datum(SankeyLink link) {
        Channels channels = pairs.get(link.pair());
        Tally tally = channels.tally();
        Supplier<Fields> fields = () -> channels.withColor(
                Fields.headed(" → ")
                        .key(tally.levels(0).column(), look(link.from()).label())
                        .key(tally.levels(1).column(), look(link.to()).label())
                        .add(channels.value(tally.measure(), link.value())),
                tally,
                link.mark());
        return channels.datum(tally, link.mark(), fields)
                .series(look(link.from()).name());
    }

    Datum datum(int index) {
        SankeyNode node = graph.nodes().get(index);
        Channels channels = pairs.get(0);
        Supplier<int[]> rows = () -> node.links()
                .flatMapToInt(link -> Arrays.stream(tally(link).rows(link.mark())))
                .sorted()
                .distinct()
                .toArray();
        Supplier<Fields> fields = () -> Fields.headed("")
                .key(node.levels().column(), look(index).label())
                .add(channels.value(channels.tally().measure(), node.value()));
        return ChartAccess.datum(chart, row(first(node)), rows, fields).series(node.name());
    }

    private SankeyLink first(SankeyNode node) {
        return node.links().min(Comparator.comparingInt(this::row)).orElseThrow();
    }

    private int row(SankeyLink link) {
        return tally(link).row(link.mark());
    }

    private Tally tally(SankeyLink link) {
        return pairs.get(link.pair()).tally();
    }
}
