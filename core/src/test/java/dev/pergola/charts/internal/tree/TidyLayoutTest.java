package dev.pergola.charts.internal.tree;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.stats.internal.Forest;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TidyLayoutTest {
    @Test
    void smallBranchesBetweenLargeOnesAreSpreadEvenly() {
        // Two families of four must be 4 apart, and the two leaves between them share that in thirds.
        Forest tree = Forest.of(new int[] {-1, 0, 0, 0, 0, -1, -1, -1, 7, 7, 7, 7});
        double[] places = TidyLayout.of(tree, (left, right) -> 1);
        assertArrayEquals(
                new double[] {0, -2, -3.5, -2.5, -1.5, -0.5, -2 / 3.0, 2 / 3.0, 2, 0.5, 1.5, 2.5, 3.5}, places, 1e-9);
    }

    @Test
    void neighboursKeepTheirDistanceAndParentsAreCentred() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            int reach = 1 + random.nextInt(30);
            Forest tree = Forest.of(IntStream.range(0, 120)
                    .map(item -> Math.max(-1, item - 1 - random.nextInt(reach)))
                    .toArray());
            double[] widths = random.doubles(tree.size(), 1, 9).toArray();
            double[] places = TidyLayout.of(tree, (left, right) -> (widths[left] + widths[right]) / 2);
            Map<Integer, Double> edges = new HashMap<>();
            for (int node = 0; node < tree.size(); node++) {
                assertTrue(
                        places[node] - widths[node] / 2 > edges.getOrDefault(tree.depth(node), -1e9) - 1e-9,
                        "seed " + seed);
                edges.put(tree.depth(node), places[node] + widths[node] / 2);
                int[] children = tree.children(node);
                if (children.length > 0) {
                    assertEquals((places[children[0]] + places[children[children.length - 1]]) / 2, places[node], 1e-9);
                }
            }
        }
    }

    @Test
    void aDeepChainIsStraight() {
        Forest chain = Forest.of(IntStream.range(-1, 99_999).toArray());
        assertArrayEquals(new double[100_001], TidyLayout.of(chain, (left, right) -> 1), 0);
    }
}
