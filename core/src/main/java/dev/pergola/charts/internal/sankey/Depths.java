package dev.pergola.charts.internal.sankey;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts the nodes of a directed graph in columns, so that every link runs forwards. */
final class Depths {
    private Depths() {}

    /**
     * Returns each node's column: the length of the longest way to it, but that a source stands just before its targets.
     *
     * @throws IllegalArgumentException if the links form a cycle
     */
    static int[] of(List<String> names, List<SankeyLink> links) {
        Map<Integer, List<SankeyLink>> leaving = links.stream().collect(Collectors.groupingBy(SankeyLink::from));
        int[] waiting = new int[names.size()];
        links.forEach(link -> waiting[link.to()]++);
        List<Integer> sources = IntStream.range(0, waiting.length)
                .filter(node -> waiting[node] == 0)
                .boxed()
                .toList();
        Deque<Integer> ready = new ArrayDeque<>(sources);
        int[] depths = new int[names.size()];
        while (!ready.isEmpty()) {
            for (SankeyLink link : leaving.getOrDefault(ready.remove(), List.of())) {
                depths[link.to()] = Math.max(depths[link.to()], depths[link.from()] + 1);
                if (--waiting[link.to()] == 0) {
                    ready.add(link.to());
                }
            }
        }
        if (Arrays.stream(waiting).anyMatch(count -> count > 0)) {
            throw new IllegalArgumentException("A Sankey diagram cannot show the cycle " + cycle(names, links, waiting)
                    + "; stages(...) draws a name once in each stage");
        }
        for (int source : sources) {
            depths[source] = leaving.getOrDefault(source, List.of()).stream()
                    .mapToInt(link -> depths[link.to()] - 1)
                    .min()
                    .orElse(0);
        }
        return depths;
    }

    /** A node that still waits is fed by another that does, so walking backwards must come round. */
    private static String cycle(List<String> names, List<SankeyLink> links, int[] waiting) {
        int[] feeder = new int[names.size()];
        int node = 0;
        for (SankeyLink link : links) {
            if (waiting[link.from()] > 0) {
                feeder[link.to()] = link.from();
                node = link.to();
            }
        }
        for (int step = 0; step < names.size(); step++) {
            node = feeder[node];
        }
        Deque<String> way = new ArrayDeque<>(List.of(names.get(node)));
        int at = node;
        do {
            at = feeder[at];
            way.addFirst(names.get(at));
        } while (at != node);
        return String.join(" → ", way);
    }
}
