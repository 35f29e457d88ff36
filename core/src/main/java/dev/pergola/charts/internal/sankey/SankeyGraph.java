package dev.pergola.charts.internal.sankey;

import dev.pergola.plot.Group;
import dev.pergola.plot.internal.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Nodes in columns, and the sums that flow between them. */
public record SankeyGraph(List<SankeyNode> nodes, List<SankeyLink> links, int skipped) {
    /** A node. Its value is the larger of what enters and what leaves. */
    public record SankeyNode(Group group, int column, double value, int row) {}

    /** Each row passes through every stage, so one name in two stages is two nodes. */
    public static SankeyGraph throughStages(
            List<List<Group>> stages, IntToDoubleFunction amounts, IntToDoubleFunction ratings) {
        Collector collector = new Collector();
        for (int stage = 1; stage < stages.size(); stage++) {
            collector.add(Part.of(stages.subList(stage - 1, stage + 1), amounts, ratings), stage - 1, stage);
        }
        return collector.finish(collector.keys.stream().mapToInt(Key::stage).toArray());
    }

    /** Each row is one link, and a node stands one column after the last that feeds it. */
    public static SankeyGraph ofLinks(
            List<Group> sources, List<Group> targets, IntToDoubleFunction amounts, IntToDoubleFunction ratings) {
        Collector collector = new Collector();
        collector.add(Part.of(List.of(sources, targets), amounts, ratings), 0, 0);
        return collector.finish(
                Depths.of(collector.groups.stream().map(Group::name).toList(), collector.links));
    }

    public int columns() {
        return nodes.stream().mapToInt(SankeyNode::column).max().orElse(-1) + 1;
    }

    private record Key(int stage, String name) {}

    private static final class Collector {
        final Map<Key, Integer> indexes = new HashMap<>();
        final List<Key> keys = new ArrayList<>();
        final List<Group> groups = new ArrayList<>();
        final List<SankeyLink> links = new ArrayList<>();
        int skipped;

        void add(Part whole, int fromStage, int toStage) {
            skipped = whole.skipped();
            for (List<Part> pair : whole.paths()) {
                links.add(new SankeyLink(
                        index(fromStage, pair.get(0).group()),
                        index(toStage, pair.get(1).group()),
                        pair.get(1).value(),
                        pair.get(1).row(),
                        pair.get(1).rating()));
            }
        }

        int index(int stage, Group group) {
            return indexes.computeIfAbsent(new Key(stage, group.name()), key -> {
                keys.add(key);
                groups.add(group);
                return keys.size() - 1;
            });
        }

        SankeyGraph finish(int[] columns) {
            double[] in = new double[columns.length];
            double[] out = new double[columns.length];
            int[] rows = new int[columns.length];
            Arrays.fill(rows, Integer.MAX_VALUE);
            for (SankeyLink link : links) {
                out[link.from()] += link.value();
                in[link.to()] += link.value();
                rows[link.from()] = Math.min(rows[link.from()], link.row());
                rows[link.to()] = Math.min(rows[link.to()], link.row());
            }
            return new SankeyGraph(
                    IntStream.range(0, columns.length)
                            .mapToObj(i -> new SankeyNode(groups.get(i), columns[i], Math.max(in[i], out[i]), rows[i]))
                            .toList(),
                    links,
                    skipped);
        }
    }
}
