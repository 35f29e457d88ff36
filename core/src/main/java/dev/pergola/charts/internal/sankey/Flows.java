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
public record Flows(List<Stop> stops, List<Flow> flows, int skipped) {
    /** A node. Its value is the larger of what enters and what leaves. */
    public record Stop(Group group, int column, double value, int row) {}

    /** Each row passes through every stage, so one name in two stages is two stops. */
    public static Flows throughStages(
            List<List<Group>> stages, IntToDoubleFunction amounts, IntToDoubleFunction ratings) {
        Collector collector = new Collector();
        for (int stage = 1; stage < stages.size(); stage++) {
            collector.add(Part.of(stages.subList(stage - 1, stage + 1), amounts, ratings), stage - 1, stage);
        }
        return collector.finish(collector.keys.stream().mapToInt(Key::stage).toArray());
    }

    /** Each row is one link, and a stop stands one column after the last that feeds it. */
    public static Flows ofLinks(
            List<Group> sources, List<Group> targets, IntToDoubleFunction amounts, IntToDoubleFunction ratings) {
        Collector collector = new Collector();
        collector.add(Part.of(List.of(sources, targets), amounts, ratings), 0, 0);
        return collector.finish(
                Depths.of(collector.groups.stream().map(Group::name).toList(), collector.flows));
    }

    public int columns() {
        return stops.stream().mapToInt(Stop::column).max().orElse(-1) + 1;
    }

    private record Key(int stage, String name) {}

    private static final class Collector {
        final Map<Key, Integer> indexes = new HashMap<>();
        final List<Key> keys = new ArrayList<>();
        final List<Group> groups = new ArrayList<>();
        final List<Flow> flows = new ArrayList<>();
        int skipped;

        void add(Part whole, int fromStage, int toStage) {
            skipped = whole.skipped();
            for (List<Part> pair : whole.paths()) {
                flows.add(new Flow(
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

        Flows finish(int[] columns) {
            double[] in = new double[columns.length];
            double[] out = new double[columns.length];
            int[] rows = new int[columns.length];
            Arrays.fill(rows, Integer.MAX_VALUE);
            for (Flow flow : flows) {
                out[flow.from()] += flow.value();
                in[flow.to()] += flow.value();
                rows[flow.from()] = Math.min(rows[flow.from()], flow.row());
                rows[flow.to()] = Math.min(rows[flow.to()], flow.row());
            }
            return new Flows(
                    IntStream.range(0, columns.length)
                            .mapToObj(i -> new Stop(groups.get(i), columns[i], Math.max(in[i], out[i]), rows[i]))
                            .toList(),
                    flows,
                    skipped);
        }
    }
}
