package dev.pergola.charts.internal.network;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.internal.Meaning;
import dev.pergola.internal.Counts;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.Chart;
import dev.pergola.plot.internal.CellText;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Levels;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.tally.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The nodes and links of a chart or of one facet. Nodes are numbered in the order of their names, over all the facets,
 * so nothing that follows depends on the order of the rows.
 */
public final class Network {
    public static final String WEIGHT = "A link's weight";

    final NetworkOptions options;
    final @Nullable NodeTable table;
    final Tally tally;
    private final List<String> names;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final Map<String, String> labels = new HashMap<>();
    private final List<Link> links;
    private final List<List<Link>> linksAt = new ArrayList<>();
    private final IntUnaryOperator sources;
    private final int[] firstRows;
    private int unnamedRows;

    /** Takes an encoding whose keys are the source and the target. */
    public Network(Chart<?> chart, Encoding ends, NetworkOptions options, LayoutContext context) {
        this.options = options;
        Dataset all = ChartAccess.rows(chart).all();
        Encoding encoding = ends.group(options.ofLinks(options.group, all));
        String color = options.ofLinks(options.color, all);
        encoding = color.isEmpty() ? encoding : encoding.color(all, color);
        table = options.nodes == null
                ? null
                : new NodeTable(
                        options.nodes,
                        options.id,
                        Stream.of(options.label, options.group, options.color, options.size)
                                .filter(options::isOfNodes)
                                .toList());
        for (String end : ends.keys()) {
            Column column = Meaning.labelled(all.column(end));
            UnaryOperator<String> written = CellText.labels(column, context);
            CategoricalColumn categories = column.toCategories();
            BitSet used = new BitSet();
            IntStream.range(0, column.size())
                    .map(categories::index)
                    .filter(index -> index >= 0)
                    .forEach(used::set);
            used.stream().mapToObj(categories.categories()::get).forEach(name -> labels.computeIfAbsent(name, written));
        }
        if (table != null) {
            table.ids().forEach(id -> labels.putIfAbsent(id, id));
        }
        names = Meaning.categories(Dataset.builder()
                        .categorical(
                                ends.key(), labels.keySet().stream().sorted().toArray(String[]::new))
                        .build()
                        .column(ends.key()))
                .categories();
        for (String name : names) {
            indexes.put(name, indexes.size());
            linksAt.add(new ArrayList<>());
        }
        // Hiding is left to the marks, since a link also goes with either of its nodes.
        tally = GroupBy.keys(
                        end(ends, 0),
                        end(ends, 1),
                        Key.categories(encoding.group()).unranked())
                .sizes(WEIGHT)
                .addedUp()
                .series(ends.keys())
                .tally(chart, encoding, context);
        links = links(tally);
        for (Link link : links) {
            linksAt.get(link.from()).add(link);
            if (!link.isLoop()) {
                linksAt.get(link.to()).add(link);
            }
        }
        sources = nodeOfRow(tally.data(), ends.key(0));
        IntUnaryOperator targets = nodeOfRow(tally.data(), ends.key(1));
        firstRows = new int[size() + 1];
        Arrays.fill(firstRows, -1);
        for (int row = tally.data().rowCount() - 1; row >= 0; row--) {
            int from = sources.applyAsInt(row);
            int to = targets.applyAsInt(row);
            firstRows[from] = row;
            firstRows[to] = row;
            unnamedRows += Math.min(from, to) == size() ? 1 : 0;
        }
    }

    /** Without direction a link starts at the lower of its nodes, so that both ways make one mark. */
    private Key end(Encoding ends, int end) {
        return Key.computed(List.of(ends.keys(), end), data -> {
            IntUnaryOperator from = nodeOfRow(data, ends.key(0));
            IntUnaryOperator to = nodeOfRow(data, ends.key(1));
            return Levels.numbered(
                    size() + 1,
                    options.hasDirection()
                            ? (end == 0 ? from : to)
                            : end == 0
                                    ? row -> Math.min(from.applyAsInt(row), to.applyAsInt(row))
                                    : row -> Math.max(from.applyAsInt(row), to.applyAsInt(row)));
        });
    }

    /** A blank is the number after the last node. */
    private IntUnaryOperator nodeOfRow(Dataset data, String column) {
        CategoricalColumn cells = Meaning.labelled(data.column(column)).toCategories();
        int[] nodes = cells.categories().stream()
                .mapToInt(name -> indexes.getOrDefault(name, size()))
                .toArray();
        return row -> cells.index(row) < 0 ? size() : nodes[cells.index(row)];
    }

    /** Returns the marks of a tally that have a node at both ends. */
    List<Link> links(Tally marks) {
        return marks.marks()
                .mapToObj(mark -> new Link(marks.level(0, mark), marks.level(1, mark), marks.value(mark), mark))
                .filter(link -> Math.max(link.from(), link.to()) < size())
                .toList();
    }

    List<Link> links() {
        return links;
    }

    List<Link> linksAt(int node) {
        return linksAt.get(node);
    }

    /** Returns how many nodes all the facets have together. */
    int size() {
        return names.size();
    }

    List<String> names() {
        return names;
    }

    String name(int node) {
        return names.get(node);
    }

    /** Returns what readers see a node called, unless it is renamed as a series. */
    String label(int node) {
        if (table != null && !options.label.isEmpty() && tableRow(node) >= 0) {
            Column column = table.data().column(options.label);
            if (!column.isMissing(tableRow(node))) {
                return CellText.of(column, tableRow(node), tally.context());
            }
        }
        return labels.getOrDefault(name(node), "");
    }

    /** Returns the sum of a node's links, with a loop counted once. */
    double value(int node) {
        return linksAt(node).stream().mapToDouble(Link::value).reduce(0, Double::sum);
    }

    /** Returns the first of this facet's rows that names a node; -1 if none does. */
    int firstRow(int node) {
        return firstRows[node];
    }

    /** Returns a node's row in the table of nodes; -1 if it has none. */
    int tableRow(int node) {
        return table == null ? -1 : table.row(name(node));
    }

    /** Returns a node's number in a column of the table of nodes; NaN if it has none. */
    double number(int node, ContinuousColumn column) {
        return tableRow(node) < 0 ? Double.NaN : column.get(tableRow(node));
    }

    boolean has(int node) {
        return firstRow(node) >= 0 || tableRow(node) >= 0;
    }

    /** Returns a link the way round that its first row has it. */
    Link asWritten(Link link) {
        return sources.applyAsInt(tally.row(link.mark())) == link.from()
                ? link
                : new Link(link.to(), link.from(), link.value(), link.mark());
    }

    public Dataset statistics() {
        List<Link> written = links.stream().map(this::asWritten).toList();
        Statistics statistics = Statistics.of(links.size())
                .text("Source", i -> name(written.get(i).from()))
                .text("Target", i -> name(written.get(i).to()));
        if (!tally.encoding().group().isEmpty()) {
            statistics.text("Group", i -> tally.name(2, links.get(i).mark()));
        }
        return statistics.numbers("Value", i -> links.get(i).value()).build();
    }

    int unnamedRows() {
        return unnamedRows;
    }

    void report(BiConsumer<String, String> warn) {
        tally.report(warn);
        options.reportUnused(warn);
        if (tally.encoding().hasColorScale() && options.color.isEmpty()) {
            warn.accept("advice-option-unused", "colorScale(...) has no part without color(...)");
        }
        if (table != null) {
            table.report(names, warn);
        }
        if (unnamedRows > 0) {
            warn.accept(
                    "advice-rows-skipped",
                    Counts.of(unnamedRows, "row names no node, and is", "rows name no node, and are") + " not drawn");
        }
    }
}
