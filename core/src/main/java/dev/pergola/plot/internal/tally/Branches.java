package dev.pergola.plot.internal.tally;

import dev.pergola.internal.TextDirection;
import dev.pergola.plot.SeriesLook;
import dev.pergola.scene.Datum;
import dev.pergola.scene.internal.Fields;
import dev.pergola.stats.internal.Forest;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A chart's rows as a tree, with the name, value, look and datum of each node. A {@link Lineage} makes one. */
public final class Branches {
    private static final String SEPARATOR = " › ";

    private final Channels channels;
    private final Forest forest;
    private final Tally nodes;
    private final Form form;
    private final int drafted;
    private final int[] marks;

    /**
     * How the nodes were read.
     *
     * @param levels the number of level columns; 0 if the nodes are the levels of the first key
     * @param parent the column of parents; empty for a path
     * @param oneRoot whether there is a single root, which stands for the whole
     */
    record Form(int levels, String parent, boolean oneRoot) {}

    /**
     * Keeps the nodes that have a mark at or below them. Where values are sizes, a parent's goes to a leaf of its own.
     *
     * @param own what each node of the draft has by itself; NaN if nothing
     */
    Branches(Channels channels, Form form, Draft draft, Forest all, double[] own) {
        this.channels = channels;
        this.form = form;
        Tally tally = channels.tally();
        boolean parts = tally.areSizes();
        drafted = draft.parents().length;
        forest = pruned(draft, all, own, parts);
        boolean inherits = parts || form.parent.isEmpty();
        int seriesKey = tally.series().key();
        marks = new int[forest.size()];
        int[] rows = new int[forest.size()];
        int[] series = new int[forest.size()];
        double[] values = new double[forest.size()];
        boolean adds = parts
                || (addsUp(tally.measure())
                        && IntStream.range(1, all.size())
                                .allMatch(node -> all.isLeaf(node) || Double.isNaN(own[all.item(node)])));
        Arrays.fill(marks, -1);
        Arrays.fill(rows, Integer.MAX_VALUE);
        Arrays.fill(values, Double.NaN);
        for (int node = forest.size() - 1; node > 0; node--) {
            int item = item(node);
            if (!parts || forest.isLeaf(node)) {
                marks[node] = draft.marks()[item];
                values[node] = Double.isNaN(own[item]) ? values[node] : own[item];
            }
            rows[node] = draft.rows()[item] < 0 ? rows[node] : draft.rows()[item];
            if (seriesKey >= 0 && !tally.levels(seriesKey).isUnset()) {
                series[node] =
                        draft.rows()[item] >= 0 ? tally.levels(seriesKey).of(rows[node]) : inherits ? series[node] : -1;
            }
            int parent = forest.parent(node);
            series[parent] = rows[parent] == Integer.MAX_VALUE || series[parent] == series[node] ? series[node] : -1;
            rows[parent] = Math.min(rows[parent], rows[node]);
            if (adds && !Double.isNaN(values[node])) {
                values[parent] = values[node] + (Double.isNaN(values[parent]) ? 0 : values[parent]);
            }
        }
        nodes = tally.over(new BranchMarks(tally, forest, marks, rows, values, inherits, (key, node) -> {
            if (key == seriesKey) {
                return series[node];
            }
            return key >= forest.depth(node)
                    ? -1
                    : form.levels > 0 ? tally.levels(key).of(rows[node]) : item(node);
        }));
    }

    private static boolean addsUp(Measure measure) {
        return measure.isCount()
                || (measure.isSum() && !measure.isPercent() && !measure.isYears() && !measure.sumsLevels());
    }

    /** A parent's own part is the item that many after it as the draft has. */
    private static Forest pruned(Draft draft, Forest all, double[] own, boolean parts) {
        int count = draft.parents().length;
        int[] parents = new int[parts ? 2 * count : count];
        Arrays.fill(parents, Forest.LEFT_OUT);
        boolean[] needed = new boolean[all.size()];
        for (int node = all.size() - 1; node > 0; node--) {
            int item = all.item(node);
            boolean drawn = parts ? own[item] > 0 : draft.marks()[item] >= 0;
            if (parts && drawn && needed[node]) {
                parents[count + item] = item;
            }
            if (drawn || needed[node]) {
                parents[item] = draft.parents()[item];
                needed[all.parent(node)] = true;
            }
        }
        return Forest.of(parents);
    }

    private int item(int node) {
        return forest.item(node) % drafted;
    }

    public Forest forest() {
        return forest;
    }

    /** Returns the channels of the rows, for the legend and the warnings. */
    public Channels channels() {
        return channels;
    }

    /** Returns a mark for each node. Its value is NaN if it has none. */
    public Tally nodes() {
        return nodes;
    }

    /** Returns the node that stands for the whole: the only root of ids or of split paths, or else the common one. */
    public int whole() {
        return form.oneRoot && forest.height(0) > 1 && forest.children(0).length == 1 ? 1 : 0;
    }

    /** Returns whether a node has rows of its own that are shown, and does not only lie above some. */
    public boolean hasRows(int node) {
        return marks[node] >= 0;
    }

    /** Returns the mark of the rows of a node that {@link #hasRows has any}, in the tally of the channels. */
    public int mark(int node) {
        return marks[node];
    }

    public String name(int node) {
        String name = channels.label(nodes, Math.max(0, Math.min(form.levels, forest.depth(node)) - 1), node);
        return forest.item(node) < drafted ? name : nodes.context().word("tree.own", name);
    }

    /** Returns a node's look, with the styles of the names on its path. One that is in no series has the first's. */
    public SeriesLook look(int node) {
        if (form.levels > 0 && nodes.series(node) >= 0) {
            return channels.looks().styled(nodes, node);
        }
        SeriesLook look = channels.looks().series().get(Math.max(0, nodes.series(node)));
        for (int step : forest.path(node)) {
            look = look.category(nodes.name(form.levels > 0 ? forest.depth(step) - 1 : 0, step));
        }
        return look;
    }

    /** Returns the labels of the nodes, in which {@code {category}} is a node's name. */
    public Labels labels() {
        return channels.labels(nodes)
                .field("category", this::name)
                .field(
                        "group",
                        node -> nodes.series(node) < 0
                                ? ""
                                : channels.looks()
                                        .series()
                                        .get(nodes.series(node))
                                        .label());
    }

    /** Returns a node's datum, to whose fields a type may add. */
    public Datum datum(int node, UnaryOperator<Fields> more) {
        return channels.datum(nodes, node, () -> more.apply(fields(node)));
    }

    private Fields fields(int node) {
        Fields fields = Fields.headed(SEPARATOR);
        if (form.levels > 0) {
            IntStream.range(0, forest.depth(node)).forEach(key -> channels.addKeys(fields, nodes, key, node));
        } else if (form.parent.isEmpty()) {
            fields.key(
                    nodes.levels(0).column(),
                    TextDirection.join(
                            SEPARATOR,
                            Arrays.stream(forest.path(node))
                                    .mapToObj(this::name)
                                    .toList()));
        } else {
            fields.key(nodes.levels(0).column(), name(node));
            if (forest.depth(node) > 1) {
                fields.add(form.parent, name(forest.parent(node)), Double.NaN);
            }
        }
        if (!nodes.encoding().group().isEmpty() && nodes.series(node) >= 0) {
            fields.add(
                    nodes.encoding().group(),
                    channels.label(nodes, nodes.series().key(), node),
                    Double.NaN);
        }
        // That a row with an id is one row is no news.
        if (!Double.isNaN(nodes.value(node))
                && (nodes.areSizes()
                        || form.parent.isEmpty()
                        || nodes.encoding().hasMeasure())) {
            fields.add(channels.value(nodes.measure(), nodes.value(node)));
        }
        return channels.withColor(fields, nodes, node);
    }

    /** Returns a row for each node, parents first: Node, Parent, Depth from 0, Descendants and Value. */
    public Statistics statistics() {
        return Statistics.of(IntStream.range(1, forest.size()).toArray())
                .text("Node", this::name)
                .text("Parent", node -> forest.depth(node) > 1 ? name(forest.parent(node)) : "")
                .numbers("Depth", node -> forest.depth(node) - 1)
                .numbers("Descendants", forest::descendants)
                .numbers("Value", nodes::value);
    }
}
