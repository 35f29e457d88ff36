package dev.pergola.charts;

import dev.pergola.charts.internal.network.Chords;
import dev.pergola.charts.internal.network.Network;
import dev.pergola.charts.internal.network.NetworkChannels;
import dev.pergola.charts.internal.network.NetworkOptions;
import dev.pergola.charts.internal.network.NetworkOptions.Arrangement;
import dev.pergola.charts.internal.network.NodesAndLinks;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.internal.Checks;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.style.ValueFormat;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Nodes and the links between them, placed by force, in layers or on a ring. A row is a link. Links are as wide as their
 * sums, or their numbers of rows.
 *
 * <pre>{@code
 * NetworkDiagram mail = NetworkDiagram.of(data).source("From").target("To");
 * NetworkDiagram teams = mail.nodes(people, "Name").group("Team").sizeByLinks();
 * }</pre>
 *
 * <p>A column that {@link #size}, {@link #group} or {@link #color} names is sought among the {@link #nodes} and then
 * among the links, at layout. A row with one blank end gives a node and no link. A node can be styled or highlighted by
 * its name.
 */
public final class NetworkDiagram extends Chart<NetworkDiagram> implements SeriesChart<NetworkDiagram> {

    /** Its keys are the source and the target. */
    private Encoding encoding = Encoding.NONE;

    private NetworkOptions options = NetworkOptions.NONE;

    private NetworkDiagram(Dataset data) {
        super(data);
    }

    /** Starts a network diagram of a dataset that has a row for each link. */
    public static NetworkDiagram of(Dataset data) {
        return new NetworkDiagram(data);
    }

    /** Sets the column that names where each row's link starts. */
    public NetworkDiagram source(String column) {
        return with(copy -> copy.encoding = encoding.key(0, anyColumn(column)));
    }

    /** Sets the column that names where each row's link ends. */
    public NetworkDiagram target(String column) {
        return with(copy -> copy.encoding = encoding.key(1, anyColumn(column)));
    }

    /** Sets the continuous column whose sum is a link's weight, which must not be negative. Without one, rows are counted. */
    public NetworkDiagram value(String column) {
        return with(copy -> copy.encoding = encoding.value(numberColumn(column)));
    }

    /** Weights each link by any figure of its rows. A node's value is the sum of its links. */
    public NetworkDiagram aggregate(Aggregate figure) {
        return with(copy -> copy.encoding = encoding.aggregate(data(), figure));
    }

    /** Gives links arrowheads, and keeps a link apart from its reverse. Otherwise the two are one link. */
    public NetworkDiagram directed() {
        return option(edited -> edited.directed = true);
    }

    /** Puts the nodes in layers, so that arrows run from left to right unless they close a cycle. */
    public NetworkDiagram layered() {
        return option(edited -> edited.arrangement = Arrangement.LAYERS);
    }

    /** Runs the arrows of a {@link #layered} diagram from top to bottom. */
    public NetworkDiagram vertical() {
        return option(edited -> edited.vertical = true);
    }

    /** Draws the nodes as arcs of a ring, and the links as ribbons across it, in place of any layers. */
    public NetworkDiagram chord() {
        return option(edited -> edited.arrangement = Arrangement.CHORD);
    }

    /** Picks another arrangement by force. Each seed gives one picture, on every JVM and in any order of the rows. */
    public NetworkDiagram seed(long seed) {
        return option(edited -> edited.seed = OptionalLong.of(seed));
    }

    /** Sets a table with a row for each node, and its column of the names that links use. A node needs no link. */
    public NetworkDiagram nodes(Dataset table, String idColumn) {
        String id = table.column(idColumn).name();
        return option(edited -> {
            edited.nodes = table;
            edited.id = id;
        });
    }

    /** Sets the column of the {@link #nodes} whose text is written in place of their ids. */
    public NetworkDiagram label(String column) {
        return option(edited -> edited.label = named(column));
    }

    /** Makes each node's area show a column of the {@link #nodes}, or the sum of a column over its links. */
    public NetworkDiagram size(String column) {
        return option(edited -> {
            edited.size = named(column);
            edited.sizeByLinks = false;
        });
    }

    /** Makes each node's area show the sum of its links' weights, or their number of rows. */
    public NetworkDiagram sizeByLinks() {
        return option(edited -> {
            edited.size = "";
            edited.sizeByLinks = true;
        });
    }

    /** Gives a colour to each value of a column: to the nodes if it is one of the {@link #nodes}, and else to the links. */
    public NetworkDiagram group(String column) {
        return option(edited -> edited.group = named(column));
    }

    /** Colours the nodes by a continuous column of the {@link #nodes}, or else each link by the weighted mean of its own. */
    public NetworkDiagram color(String column) {
        return option(edited -> edited.color = named(column));
    }

    /** Edits the scale of {@link #color}. */
    public NetworkDiagram colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.encoding = encoding.colorScale(edit));
    }

    /** Names only so many nodes, which may be 0: the highlighted, and then the largest or most linked. */
    public NetworkDiagram topNames(int count) {
        return option(edited -> edited.topNames = Checks.atLeast("count", count, 0));
    }

    /** Writes the sum of each node's links with its name. */
    public NetworkDiagram valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /** Edits the text that goes with each node's name, and the font and colour of both. */
    public NetworkDiagram valueLabels(UnaryOperator<ValueLabels> edit) {
        return with(copy -> copy.encoding = encoding.labels(edit));
    }

    /** Sets how weights are written on labels, in the key and in tooltips. */
    public NetworkDiagram format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
    }

    /** Returns a row for each link: Source, Target, Group if the links have one, and Value. */
    public Dataset statistics() {
        return network(Statistics.CONTEXT).statistics();
    }

    @Override
    protected Body body(LayoutContext context) {
        NetworkChannels channels = new NetworkChannels(this, network(context));
        return channels.body(
                options.arrangement == Arrangement.CHORD
                        ? frame -> new Chords(channels, frame).draw()
                        : frame -> new NodesAndLinks(channels, frame).draw());
    }

    private Network network(LayoutContext context) {
        required(encoding.key(0), "source");
        required(encoding.key(1), "target");
        if (options.nodes == null && !options.label.isEmpty()) {
            throw new IllegalStateException("NetworkDiagram takes label(...) from a table of nodes: call nodes(...)");
        }
        return new Network(this, encoding, options, context);
    }

    private NetworkDiagram option(Consumer<NetworkOptions> change) {
        return with(copy -> copy.options = options.edit(change));
    }

    private static String named(String column) {
        if (column.isBlank()) {
            throw new IllegalArgumentException("A column's name must not be blank");
        }
        return column;
    }
}
