package dev.pergola.charts.internal.sankey;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.TotalWords;
import dev.pergola.internal.Counts;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.Chart;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.graph.Depths;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Levels;
import dev.pergola.plot.internal.tally.Measure;
import dev.pergola.plot.internal.tally.Percentages;
import dev.pergola.plot.internal.tally.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Nodes in columns, and the ribbons between them. A blank is no node: its flow starts later, skips it, or ends. */
public final class SankeyGraph {
    public static final String FLOW = "A flow";

    private final List<String> stages;
    private final boolean staged;
    private final int columns;
    private final List<Tally> pairs = new ArrayList<>();
    private final List<SankeyNode> nodes = new ArrayList<>();
    private final List<SankeyLink> links = new ArrayList<>();
    private final Map<List<Object>, Integer> indexes = new HashMap<>();
    private final Map<String, String> warnings = new LinkedHashMap<>();

    /**
     * Sums up the rows between each stage and the next, and across any blank ones.
     *
     * @param stages the chart's own, which are the keys of its encoding, or else a source and a target
     */
    public SankeyGraph(Chart<?> chart, Encoding encoding, List<String> stages, LayoutContext context) {
        this.stages = stages;
        staged = !encoding.keys().isEmpty();
        Dataset all = ChartAccess.rows(chart).all();
        for (int to = 1; to < stages.size(); to++) {
            int first = to - 1;
            while (first > 0 && Meaning.hasMissing(all.column(stages.get(first)))) {
                first--;
            }
            for (int from = first; from < to; from++) {
                // The series are the nodes, which the tally does not know yet and so must not hide.
                add(
                        GroupBy.keys(
                                        Key.categories(stages.get(from)),
                                        Key.categories(stages.get(to)),
                                        passing(stages.subList(from + 1, to), context.hiddenSeries()))
                                .sizes(FLOW)
                                .addedUp()
                                .series(stages)
                                .tally(chart, encoding, context),
                        from,
                        to);
            }
        }
        if (!staged) {
            int[] depths = Depths.of(nodes.size(), links);
            for (int i = 0; i < depths.length; i++) {
                SankeyNode node = nodes.get(i);
                nodes.set(i, new SankeyNode(node.levels(), node.level(), depths[i], node.in(), node.out()));
            }
        }
        columns = Math.max(
                stages.size(), nodes.stream().mapToInt(SankeyNode::column).max().orElse(0) + 1);
    }

    /** Returns a key for the rows that are blank in some stages. Its level is 1 if they pass a hidden node, and else 0. */
    private Key passing(List<String> blank, Set<String> hidden) {
        if (hidden.isEmpty() && blank.isEmpty()) {
            return Key.categories("");
        }
        return Key.computed(List.of(stages, blank), data -> {
            BitSet unseen = new BitSet();
            for (String stage : hidden.isEmpty() ? List.<String>of() : stages) {
                CategoricalColumn names = Meaning.categories(data.column(stage));
                IntStream.range(0, names.size())
                        .filter(row -> !names.isMissing(row) && hidden.contains(names.label(row)))
                        .forEach(unseen::set);
            }
            IntPredicate passes = blankIn(blank, data);
            return Levels.numbered(2, row -> !passes.test(row) ? -1 : unseen.get(row) ? 1 : 0);
        });
    }

    private static IntPredicate blankIn(List<String> columns, Dataset data) {
        return columns.stream()
                .<IntPredicate>map(name -> data.column(name)::isMissing)
                .reduce(row -> true, IntPredicate::and);
    }

    private void add(Tally tally, int from, int to) {
        boolean skips = to > from + 1;
        for (int mark : tally.marks().filter(each -> tally.level(2, each) == 0).toArray()) {
            SankeyLink link = new SankeyLink(
                    node(tally, 0, mark, from), node(tally, 1, mark, to), tally.value(mark), pairs.size(), mark, skips);
            if (link.isRibbon()) {
                links.add(link);
            }
            if (link.from() >= 0) {
                nodes.get(link.from()).out().add(link);
            }
            if (link.to() >= 0) {
                nodes.get(link.to()).in().add(link);
            }
        }
        pairs.add(tally);
        // The stages share their rows, so each kind of warning is given once.
        if (!skips) {
            tally.report(warnings::putIfAbsent);
        }
    }

    /** Finds or adds the node at one end of a mark; -1 for a blank. With stages, a name has one in each. */
    private int node(Tally tally, int key, int mark, int stage) {
        int level = tally.level(key, mark);
        int column = staged ? stage : 0;
        return tally.levels(key).isMissing(level)
                ? -1
                : indexes.computeIfAbsent(List.of(column, tally.name(key, mark)), any -> {
                    nodes.add(new SankeyNode(tally.levels(key), level, column, new ArrayList<>(), new ArrayList<>()));
                    return nodes.size() - 1;
                });
    }

    /** Returns a tally by source and target for each pair of stages that ribbons may join. */
    public List<Tally> pairs() {
        return pairs;
    }

    public List<SankeyNode> nodes() {
        return nodes;
    }

    /** Returns the flows that have a node at both ends. */
    public List<SankeyLink> links() {
        return links;
    }

    int columns() {
        return columns;
    }

    /** Returns how many columns a ribbon moves on; 0 or less if it loops back. */
    int span(SankeyLink link) {
        return nodes.get(link.to()).column() - nodes.get(link.from()).column();
    }

    /** Counts the rows that have a value and no name at all. */
    int unnamedRows() {
        Tally first = pairs.get(0);
        return (int) first.marks()
                .filter(mark -> first.levels(0).isMissing(first.level(0, mark))
                        && first.levels(1).isMissing(first.level(1, mark)))
                .flatMap(mark -> Arrays.stream(first.rows(mark)))
                .filter(blankIn(stages, first.data()))
                .count();
    }

    void report(BiConsumer<String, String> warn) {
        Map<String, String> all = new LinkedHashMap<>(warnings);
        // A total that flows enter and leave, as in a budget, counts nothing twice.
        if (nodes.stream()
                .anyMatch(node -> !node.in().isEmpty() && !node.out().isEmpty() && TotalWords.isLabel(node.name()))) {
            all.remove("advice-total-row");
        }
        Measure measure = pairs.get(0).measure();
        if (measure.isPercent()) {
            falseSum()
                    .ifPresent(
                            node -> all.putIfAbsent(
                                    "advice-percentages",
                                    "The percentages of \"" + measure.column() + "\" are added up in \"" + node.name()
                                            + "\", which is right only if they are shares of one whole; amounts show the flows as they are"));
        }
        nodes.stream()
                .filter(node -> !node.in().isEmpty()
                        && SankeyNode.sum(node.out(), link -> true)
                                > (1 + TotalWords.ROUNDING) * SankeyNode.sum(node.in(), link -> true))
                .findFirst()
                .filter(node -> !staged && (measure.isSum() || measure.isCount()))
                .ifPresent(node -> all.put(
                        "advice-flow-unbalanced",
                        "More leaves \"" + node.name() + "\" than enters it, and its label gives what leaves"));
        int unnamed = unnamedRows();
        if (unnamed > 0) {
            all.put(
                    "advice-rows-skipped",
                    Counts.of(unnamed, "row names no node, and is", "rows name no node, and are") + " not drawn");
        }
        all.forEach(warn);
    }

    /** Returns a node that adds percentages up, unless they are shares of one whole that enters the diagram. */
    private Optional<SankeyNode> falseSum() {
        double entering = nodes.stream()
                .mapToDouble(node -> node.value() - SankeyNode.sum(node.in(), SankeyLink::isRibbon))
                .sum();
        boolean shares = !Percentages.areFalseWhole(entering, links.size());
        return nodes.stream()
                .filter(node -> node.in().size() > 1 || node.out().size() > 1)
                .filter(node ->
                        !shares || (node.value() > 100 && Percentages.areFalseWhole(node.value(), links.size())))
                .findFirst();
    }
}
