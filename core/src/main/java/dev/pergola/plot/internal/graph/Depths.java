package dev.pergola.plot.internal.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts the nodes of a directed graph in columns, so that every link runs forwards but those that close a cycle. */
public final class Depths {
    private Depths() {}

    /** Returns each node's column: the length of the longest way to it, but that a source stands just before its targets. */
    public static int[] of(int nodes, List<? extends Edge> links) {
        Map<Integer, List<Edge>> leaving = links.stream()
                .sorted(Comparator.comparingDouble(link -> -link.value()))
                .collect(Collectors.groupingBy(Edge::from));
        int[] depths = new int[nodes];
        BitSet placed = new BitSet();
        List<Edge> forwards = new ArrayList<>();
        for (int node : order(starts(nodes, links), leaving)) {
            placed.set(node);
            for (Edge link : leaving.getOrDefault(node, List.of())) {
                if (!placed.get(link.to())) {
                    depths[link.to()] = Math.max(depths[link.to()], depths[node] + 1);
                    forwards.add(link);
                }
            }
        }
        forwards.stream()
                .filter(link -> depths[link.from()] == 0)
                .collect(Collectors.toMap(Edge::from, link -> depths[link.to()] - 1, Math::min))
                .forEach((source, depth) -> depths[source] = depth);
        return depths;
    }

    /** Returns the nodes that nothing enters, and then the rest by how much more leaves them than enters. */
    private static List<Integer> starts(int nodes, List<? extends Edge> links) {
        double[] gains = new double[nodes];
        BitSet fed = new BitSet();
        for (Edge link : links) {
            gains[link.from()] -= link.value();
            gains[link.to()] += link.value();
            fed.set(link.to());
        }
        return IntStream.range(0, nodes)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(fed::get).thenComparingDouble(node -> gains[node]))
                .toList();
    }

    /** Returns the reverse postorder of a depth-first search, in which only a link that closes a cycle runs backwards. */
    private static Deque<Integer> order(List<Integer> starts, Map<Integer, List<Edge>> leaving) {
        Deque<Integer> order = new ArrayDeque<>();
        // The first start is on top. A node that is met again after it is finished is passed over.
        Deque<Integer> way = new ArrayDeque<>(starts);
        int[] tried = new int[starts.size()];
        BitSet seen = new BitSet();
        BitSet finished = new BitSet();
        while (!way.isEmpty()) {
            int node = way.element();
            seen.set(node);
            List<Edge> out = leaving.getOrDefault(node, List.of());
            if (tried[node] < out.size()) {
                int next = out.get(tried[node]++).to();
                if (!seen.get(next)) {
                    way.push(next);
                }
            } else if (!finished.get(way.pop())) {
                finished.set(node);
                order.push(node);
            }
        }
        return order;
    }
}
