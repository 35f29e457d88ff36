package dev.pergola.charts.internal.sankey;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.internal.Meaning;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Levels;
import dev.pergola.plot.internal.tally.Percentages;
import dev.pergola.plot.internal.tally.Tally;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Nodes in columns, and the links between them.
 *
 * @param pairs a tally for each pair of stages, by source, target and {@link #hiddenRows}
 */
public record SankeyGraph(List<Tally> pairs, List<SankeyNode> nodes, List<SankeyLink> links) {
    /** A node, which is a level of a key. */
    public record SankeyNode(Levels levels, int level, int column, List<SankeyLink> in, List<SankeyLink> out) {
        public String name() {
            return levels.name(level);
        }

        /** Returns the larger of what enters and what leaves. */
        double value() {
            return Math.max(sum(in), sum(out));
        }

        Stream<SankeyLink> links() {
            return Stream.concat(in.stream(), out.stream());
        }

        private static double sum(List<SankeyLink> links) {
            return links.stream().mapToDouble(SankeyLink::value).reduce(0, Double::sum);
        }
    }

    /** Returns a key whose level is 1 for the rows that pass a hidden node, which then count in no stage, and else 0. */
    public static Key hiddenRows(List<String> stages, LayoutContext context) {
        Set<String> hidden = context.hiddenSeries();
        if (hidden.isEmpty()) {
            return Key.categories("");
        }
        return Key.computed(stages, data -> {
            BitSet rows = new BitSet();
            for (String stage : stages) {
                CategoricalColumn names = Meaning.categories(data.column(stage));
                IntStream.range(0, names.size())
                        .filter(row ->
                                hidden.contains(names.isMissing(row) ? context.word("missing") : names.label(row)))
                        .forEach(rows::set);
            }
            return Levels.numbered(2, row -> rows.get(row) ? 1 : 0);
        });
    }

    /**
     * Joins the marks of the tallies by their names.
     *
     * @param staged whether one name in two stages is two nodes; if not, the links decide each node's column
     */
    public static SankeyGraph of(List<Tally> pairs, boolean staged) {
        Map<List<Object>, Integer> indexes = new HashMap<>();
        List<SankeyNode> nodes = new ArrayList<>();
        List<SankeyLink> links = new ArrayList<>();
        for (int pair = 0; pair < pairs.size(); pair++) {
            Tally tally = pairs.get(pair);
            for (int mark :
                    tally.marks().filter(each -> tally.level(2, each) == 0).toArray()) {
                int[] ends = new int[2];
                for (int key = 0; key < 2; key++) {
                    int column = staged ? pair + key : 0;
                    ends[key] = indexes.computeIfAbsent(List.of(column, tally.name(key, mark)), any -> nodes.size());
                    if (ends[key] == nodes.size()) {
                        nodes.add(new SankeyNode(
                                tally.levels(key),
                                tally.level(key, mark),
                                column,
                                new ArrayList<>(),
                                new ArrayList<>()));
                    }
                }
                SankeyLink link = new SankeyLink(ends[0], ends[1], tally.value(mark), pair, mark);
                links.add(link);
                nodes.get(link.from()).out.add(link);
                nodes.get(link.to()).in.add(link);
            }
        }
        if (!staged) {
            int[] depths = Depths.of(nodes.stream().map(SankeyNode::name).toList(), links);
            for (int i = 0; i < depths.length; i++) {
                SankeyNode node = nodes.get(i);
                nodes.set(i, new SankeyNode(node.levels, node.level, depths[i], node.in, node.out));
            }
        }
        return new SankeyGraph(pairs, nodes, links);
    }

    /** Returns a node that adds percentages up, unless they are shares of one whole that enters the diagram. */
    Optional<SankeyNode> falseSum() {
        double entering = nodes.stream()
                .mapToDouble(node -> node.value() - SankeyNode.sum(node.in))
                .sum();
        boolean shares = !Percentages.areFalseWhole(entering, links.size());
        return nodes.stream()
                .filter(node -> node.in.size() > 1 || node.out.size() > 1)
                .filter(node ->
                        !shares || (node.value() > 100 && Percentages.areFalseWhole(node.value(), links.size())))
                .findFirst();
    }

    int columns() {
        return nodes.stream().mapToInt(SankeyNode::column).max().orElse(-1) + 1;
    }
}
