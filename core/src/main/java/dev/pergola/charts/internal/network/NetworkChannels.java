package dev.pergola.charts.internal.network;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.internal.Meaning;
import dev.pergola.internal.Lists;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorKey;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.mark.internal.ValueLabelAccess;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.CellText;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.LookAccess;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.tally.Measure;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Pen;
import dev.pergola.scene.internal.Fields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The looks, labels, datums and keys of a network. The series are the groups, of nodes or of links, or else a chord
 * ring's nodes. Any node can be styled by its name.
 */
public final class NetworkChannels {
    /** The opacity of a line in its group's colour. */
    private static final double GROUPED = 0.8;

    final Network network;
    final NetworkSizes sizes;
    private final Chart<?> chart;
    private final Tally tally;
    private final Channels channels;
    private final boolean chord;
    private final boolean linksGrouped;
    private final @Nullable CategoricalColumn nodeGroups;
    private final @Nullable ContinuousColumn nodeColors;
    private final @Nullable ColorKey key;
    private final List<SeriesLook> series = new ArrayList<>();
    private final List<SeriesLook> looks = new ArrayList<>();
    private final int[] shown;

    public NetworkChannels(Chart<?> chart, Network network) {
        this.chart = chart;
        this.network = network;
        tally = network.tally;
        LayoutContext context = tally.context();
        NetworkOptions options = network.options;
        Dataset nodes = network.table == null ? tally.data() : network.table.data();
        chord = options.arrangement == NetworkOptions.Arrangement.CHORD;
        linksGrouped = !tally.encoding().group().isEmpty();
        nodeGroups = options.isOfNodes(options.group)
                ? Meaning.categories(Meaning.labelled(nodes.column(options.group)))
                : null;
        nodeColors = options.isOfNodes(options.color)
                ? nodes.continuous(Encoding.NONE.color(nodes, options.color).color())
                : null;
        if (linksGrouped == (nodeColors == null)) {
            Encoding.NONE.group(options.group).color(options.color).checkOneUseOfColor("groups", "group");
        }
        sizes = new NetworkSizes(network);

        List<String> names = seriesNames();
        channels = Channels.of(tally.withSeries(
                Stream.concat(names.stream(), network.names().stream()).toList()));
        key = nodeColors == null
                ? channels.looks().key().orElse(null)
                : tally.encoding()
                        .colorScale()
                        .fit(
                                nodeColors.name(),
                                IntStream.range(0, network.size())
                                        .mapToDouble(node -> network.number(node, nodeColors))
                                        .toArray(),
                                Measure.formatOf(nodeColors),
                                context)
                        .forThinMarks();
        UnaryOperator<String> written = nodeGroups == null
                ? UnaryOperator.identity()
                : CellText.labels(Meaning.labelled(nodes.column(options.group)), context);
        for (SeriesLook look : SeriesLook.of(chart, names, network.names(), context)) {
            int index = look.index();
            if (nodeGroups != null) {
                series.add(
                        index < nodeGroups.categories().size()
                                ? look.usualLabel(written.apply(look.name()))
                                : look.usualColor(context.theme().axisColor()));
            } else {
                series.add(
                        linksGrouped && index < tally.levels(2).count()
                                ? look.usualLabel(tally.levels(2).label(index))
                                : linksGrouped || key != null
                                        ? look.usualColor(context.theme().mutedColor())
                                        : look);
            }
        }
        for (int node = 0; node < network.size(); node++) {
            SeriesLook look = series.get(seriesOf(node)).category(network.name(node));
            looks.add(
                    nodeColors == null || key == null
                            ? look
                            : LookAccess.valueColor(look, key.color(network.number(node, nodeColors))));
        }
        shown = IntStream.range(0, network.size())
                .filter(node -> network.has(node) && !look(node).isHidden())
                .toArray();
    }

    private boolean nodesAreSeries() {
        return chord && nodeGroups == null && !linksGrouped;
    }

    /** After any groups comes the series of the nodes that are in none. */
    private List<String> seriesNames() {
        if (nodeGroups != null) {
            boolean missing = IntStream.range(0, network.size())
                    .anyMatch(node -> seriesOf(node) == nodeGroups.categories().size());
            return missing
                    ? Lists.plus(nodeGroups.categories(), tally.context().word("missing"))
                    : nodeGroups.categories();
        }
        return nodesAreSeries()
                ? network.names()
                : Lists.plus(linksGrouped ? tally.levels(2).names() : List.of(), "Nodes");
    }

    /** Returns the index of a node's series. */
    int seriesOf(int node) {
        if (nodeGroups == null) {
            return nodesAreSeries() ? node : linksGrouped ? tally.levels(2).count() : 0;
        }
        int row = network.tableRow(node);
        return row < 0 || nodeGroups.isMissing(row) ? nodeGroups.categories().size() : nodeGroups.index(row);
    }

    public Body body(Consumer<PlainFrame> drawing) {
        Body body = shown.length == 0
                ? Body.empty().skipped(Math.max(tally.skipped(), network.unnamedRows()))
                : Body.of(PlainFrame.figure(frame -> {
                    network.report(frame::warn);
                    sizes.report(frame::warn);
                    style().reportPlace(frame::warn);
                    if (key != null) {
                        key.report(frame::warn);
                    }
                    frame.remedy("topNames(...) asks for fewer");
                    drawing.accept(frame);
                }));
        return body.legend(legend())
                .description(tally.context()
                        .word(
                                "network.description",
                                tally.encoding().key(0),
                                tally.encoding().key(1)));
    }

    private Legend legend() {
        Legend legend = Legend.create();
        if (nodeGroups != null || linksGrouped) {
            legend = SeriesLook.legend(
                            linksGrouped ? series.subList(0, series.size() - 1) : series,
                            look -> chord
                                    ? look.swatchIcon(1)
                                    : linksGrouped
                                            ? Icon.line(LookAccess.dashed(look, Pen.of(look.color(GROUPED), 2)))
                                            : look.markerIcon())
                    .header(
                            nodeGroups != null
                                    ? nodeGroups.name()
                                    : tally.encoding().group());
        }
        legend = key == null ? legend : legend.append(key.legend());
        if (chord) {
            return legend.isEmpty()
                    ? SeriesLook.legend(series, look -> look.swatchIcon(1)).hidden()
                    : legend;
        }
        return legend.append(sizes.legend(tally.context().theme().mutedColor().opacity(0.6)));
    }

    /** Returns the nodes that this facet has and the viewer has not hidden. */
    int[] nodes() {
        return shown;
    }

    /** Returns the links between those, in the order of painting: thin over thick, and the highlighted on top. */
    List<Link> links() {
        return network.links().stream()
                .filter(link -> !look(link.from()).isHidden()
                        && !look(link.to()).isHidden()
                        && !(linksGrouped && group(link).isHidden()))
                .sorted(Comparator.<Link, Boolean>comparing(link -> look(link).isHighlighted())
                        .thenComparingDouble(link -> (float) -link.value()))
                .toList();
    }

    /** Returns the nodes that are to be named, the most important first. */
    List<Integer> named() {
        double[] importance = IntStream.range(0, network.size())
                .mapToDouble(sizes::importance)
                .toArray();
        return Arrays.stream(shown)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                node -> !look(node).isHighlighted())
                        .thenComparing(node -> network.linksAt(node).stream()
                                .noneMatch(link -> look(link).isHighlighted()))
                        .thenComparingDouble(node -> -importance[node]))
                .limit(network.options.topNames)
                .filter(node -> !name(node).isEmpty())
                .toList();
    }

    SeriesLook look(int node) {
        return looks.get(node);
    }

    private SeriesLook group(Link link) {
        return series.get(tally.level(2, link.mark()));
    }

    /** Returns the look of a link's group, or else of its source. A highlighted end keeps it from fading. */
    SeriesLook look(Link link) {
        if (linksGrouped) {
            int end = look(link.to()).isHighlighted() ? link.to() : link.from();
            return look(end).isHighlighted() ? group(link).category(network.name(end)) : group(link);
        }
        return look(look(link.from()).isFaded() && look(link.to()).isHighlighted() ? link.to() : link.from());
    }

    /** Returns the colour that a link's group or value gives it, if any. */
    Optional<Color> color(Link link, double opacity) {
        if (key != null && nodeColors == null) {
            return Optional.of(
                    look(link).tint(key.color(tally.colors().get(link.mark())).opacity(0.9)));
        }
        return linksGrouped ? Optional.of(look(link).color(opacity)) : Optional.empty();
    }

    /** Returns the pen of a link. */
    Pen pen(Link link, Color usual) {
        SeriesLook look = look(link);
        Color color = color(link, GROUPED)
                .orElseGet(() -> look.isHighlighted()
                        ? look.color(0.7)
                        : look.isFaded() ? usual.opacity(usual.opacity() / 3) : usual);
        return LookAccess.dashed(look, Pen.of(color, sizes.width(link.value())));
    }

    String name(int node) {
        return nodesAreSeries() ? look(node).usualLabel(network.label(node)).label() : network.label(node);
    }

    /** Returns the labels' font and colour. */
    Labels style() {
        return channels.labels();
    }

    /** Returns what writes the text that follows a node's name. */
    IntFunction<String> values() {
        LayoutContext context = tally.context();
        IntFunction<String> values = Labels.writer(tally.format(), network.size(), network::value, context);
        return node -> {
            int row = network.tableRow(node);
            style().field("value", any -> values.apply(node))
                    .field("category", any -> name(node))
                    .field(
                            "group",
                            any -> nodeGroups == null
                                    ? ""
                                    : series.get(seriesOf(node)).label());
            int mark = network.linksAt(node).stream()
                    .map(Link::mark)
                    .min(Comparator.comparingInt(tally::row))
                    .orElse(tally.size());
            return ValueLabelAccess.write(
                    style().style(),
                    field -> network.table == null || !network.options.isOfNodes(field)
                            ? style().field(field, mark)
                            : row < 0 ? "" : CellText.of(network.table.data().column(field), row, context));
        };
    }

    Datum datum(Link link) {
        Link written = network.asWritten(link);
        Supplier<Fields> fields = () -> {
            Fields all = Fields.headed(network.options.hasDirection() ? " → " : " – ")
                    .key(tally.encoding().key(0), name(written.from()))
                    .key(tally.encoding().key(1), name(written.to()));
            if (linksGrouped) {
                all.add(tally.encoding().group(), group(link).label(), Double.NaN);
            }
            return channels.withColor(all.add(channels.value(tally.measure(), link.value())), tally, link.mark());
        };
        return ChartAccess.datum(chart, tally.row(link.mark()), () -> tally.rows(link.mark()), fields)
                .series(look(link).name());
    }

    Datum datum(int node) {
        int row = network.tableRow(node);
        Supplier<Fields> fields = () -> {
            Fields all = Fields.headed("")
                    .key(network.table == null ? tally.context().word("network.node") : network.options.id, name(node));
            if (nodeGroups != null) {
                all.add(nodeGroups.name(), series.get(seriesOf(node)).label(), Double.NaN);
            }
            sizes.addSize(all.add(channels.value(tally.measure(), network.value(node))), node);
            return nodeColors == null || row < 0 || all.has(nodeColors.name())
                    ? all
                    : all.add(ChartAccess.cell(chart, nodeColors, row, tally.context()));
        };
        Supplier<int[]> rows = () -> IntStream.concat(
                        IntStream.of(network.firstRow(node)),
                        network.linksAt(node).stream().flatMapToInt(link -> Arrays.stream(tally.rows(link.mark()))))
                .sorted()
                .distinct()
                .toArray();
        return (network.table != null && row >= 0
                        ? ChartAccess.datum(chart, network.table.data(), row, fields)
                        : ChartAccess.datum(chart, network.firstRow(node), rows, fields))
                .series(look(node).name());
    }
}
