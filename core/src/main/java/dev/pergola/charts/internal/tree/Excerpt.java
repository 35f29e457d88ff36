package dev.pergola.charts.internal.tree;

import dev.pergola.stats.internal.Forest;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The part of a tree that is drawn. Its nodes are some of the tree's, and at most one stub, which stands for the rest
 * of a family that is shown in part.
 */
final class Excerpt {
    private final Forest shape;
    private final int[] originals;
    private final int[] hidden;

    /** Takes the first nodes of an {@link #order}. */
    Excerpt(Forest tree, int[] order, int count) {
        Map<Integer, Integer> items = new HashMap<>(Map.of(0, Forest.NONE));
        boolean cut =
                count < order.length && (count == 0 || tree.parent(order[count]) == tree.parent(order[count - 1]));
        int[] parents = new int[cut ? count + 1 : count];
        for (int item = 0; item < parents.length; item++) {
            parents[item] = Objects.requireNonNull(items.get(tree.parent(order[item])));
            items.put(order[item], item);
        }
        shape = Forest.of(parents);
        originals = new int[shape.size()];
        hidden = new int[shape.size()];
        for (int node = 1; node < shape.size(); node++) {
            int original = order[shape.item(node)];
            boolean stub = shape.item(node) == count;
            int parent = tree.parent(original);
            originals[node] = stub ? -1 : original;
            hidden[node] = stub
                    ? parent + tree.descendants(parent) + 1 - original
                    : shape.isLeaf(node) ? tree.descendants(original) : 0;
        }
    }

    /** Returns up to so many nodes in the order in which they are given room: level by level, small families first. */
    static int[] order(Forest tree, int most) {
        int[] order = new int[Math.min(most, tree.size() - 1)];
        for (int from = -1, count = 0; count < order.length; ) {
            int[] level = (from < 0 ? IntStream.of(0) : Arrays.stream(order, from, count))
                    .mapToObj(tree::children)
                    .sorted(Comparator.comparingInt(family -> family.length))
                    .flatMapToInt(Arrays::stream)
                    .limit(order.length - count)
                    .toArray();
            System.arraycopy(level, 0, order, count, level.length);
            from = count;
            count += level.length;
        }
        return order;
    }

    Forest shape() {
        return shape;
    }

    /** Returns a node's number in the whole tree; -1 for the stub. */
    int original(int node) {
        return originals[node];
    }

    /** Returns how many nodes are collapsed into a node. */
    int hidden(int node) {
        return hidden[node];
    }
}
