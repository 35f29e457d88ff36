package dev.pergola.charts.internal.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Where arcs, and the ends of their links, lie on a ring: in shares of the way round, and in proportion to their values. */
final class ChordLayout {
    private static final double GAP = 0.006;
    private static final double MOST_FOR_GAPS = 0.2;

    private final double[] starts;
    private final double[] ends;
    private final double[] leaves;
    private final double[] enters;
    private final double half;
    private final double room;

    /** Takes the nodes in clockwise order, of some number in all. A loop takes its width once. */
    ChordLayout(int size, int[] ring, List<Link> links) {
        starts = new double[size];
        ends = new double[size];
        leaves = new double[links.size()];
        enters = new double[links.size()];
        double gap = Math.min(GAP, MOST_FOR_GAPS / ring.length);
        // Halves, since a sum that is in range may overflow when both ends count.
        half = links.stream()
                .mapToDouble(link -> link.isLoop() ? link.value() / 2 : link.value())
                .sum();
        room = 1 - gap * ring.length;
        int[] places = new int[size];
        List<List<Integer>> linksAt = new ArrayList<>();
        for (int node : ring) {
            places[node] = linksAt.size();
            linksAt.add(new ArrayList<>());
        }
        for (int i = 0; i < links.size(); i++) {
            linksAt.get(places[links.get(i).from()]).add(i);
            if (!links.get(i).isLoop()) {
                linksAt.get(places[links.get(i).to()]).add(i);
            }
        }
        double at = 0;
        for (int node : ring) {
            IntUnaryOperator other =
                    i -> places[links.get(i).from() + links.get(i).to() - node];
            // From the nearest node behind to the nearest ahead, so that a node's own ribbons do not cross.
            List<Integer> own = linksAt.get(places[node]);
            own.sort(Comparator.<Integer>comparingInt(
                            i -> Math.floorMod(places[node] - other.applyAsInt(i), ring.length))
                    .thenComparingInt(i -> other.applyAsInt(i) > places[node] ? i : -i));
            at += (half == 0 ? 1.0 / ring.length : gap) / 2;
            starts[node] = at;
            for (int i : own) {
                leaves[i] = links.get(i).from() == node ? at : leaves[i];
                enters[i] = links.get(i).to() == node ? at : enters[i];
                at += width(links.get(i));
            }
            ends[node] = at;
            at += (half == 0 ? 1.0 / ring.length : gap) / 2;
        }
    }

    double start(int node) {
        return starts[node];
    }

    double end(int node) {
        return ends[node];
    }

    /** Returns where a link starts on its source's arc, given its index. */
    double leaves(int link) {
        return leaves[link];
    }

    double enters(int link) {
        return enters[link];
    }

    double width(Link link) {
        return half == 0 ? 0 : link.value() / half / 2 * room;
    }
}
