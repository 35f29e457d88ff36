package dev.pergola.charts.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Which nodes are joined, whatever the direction, weight and number of their links. Each list of neighbours rises. */
final class Graph {
    private final int[][] neighbours;

    Graph(int size, List<Link> links) {
        int[] counts = new int[size];
        for (Link link : links) {
            counts[link.from()]++;
            counts[link.to()]++;
        }
        neighbours = new int[size][];
        Arrays.setAll(neighbours, node -> new int[counts[node]]);
        for (Link link : links) {
            neighbours[link.from()][--counts[link.from()]] = link.to();
            neighbours[link.to()][--counts[link.to()]] = link.from();
        }
        Arrays.setAll(
                neighbours,
                node -> Arrays.stream(neighbours[node])
                        .filter(other -> other != node)
                        .sorted()
                        .distinct()
                        .toArray());
    }

    int size() {
        return neighbours.length;
    }

    int[] neighbours(int node) {
        return neighbours[node];
    }

    /** Returns the nodes of each connected part, breadth first from its lowest. */
    List<int[]> parts() {
        List<int[]> parts = new ArrayList<>();
        boolean[] seen = new boolean[size()];
        int[] queue = new int[size()];
        for (int start = 0; start < size(); start++) {
            if (!seen[start]) {
                seen[start] = true;
                queue[0] = start;
                int end = 1;
                for (int next = 0; next < end; next++) {
                    for (int other : neighbours[queue[next]]) {
                        if (!seen[other]) {
                            seen[other] = true;
                            queue[end++] = other;
                        }
                    }
                }
                parts.add(Arrays.copyOf(queue, end));
            }
        }
        return parts;
    }

    /** Returns the graph in which each node is replaced by its cluster. */
    Graph merged(int[] clusters, int count) {
        List<Link> links = new ArrayList<>();
        for (int node = 0; node < size(); node++) {
            for (int other : neighbours[node]) {
                if (clusters[node] < clusters[other]) {
                    links.add(new Link(clusters[node], clusters[other], 1, -1));
                }
            }
        }
        return new Graph(count, links);
    }
}
