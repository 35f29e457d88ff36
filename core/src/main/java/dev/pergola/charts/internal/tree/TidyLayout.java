package dev.pergola.charts.internal.tree;

import dev.pergola.stats.internal.Forest;
import java.util.stream.IntStream;

/**
 * Places the nodes of a tree across its levels, after Reingold and Tilford, in the linear time of Buchheim, Jünger and
 * Leipert. A parent is midway between its outer children, and a branch has the same shape wherever it stands.
 */
final class TidyLayout {
    private final Forest tree;
    private final Spacing spacing;
    private final int[][] children;
    private final int[] rank;
    private final int[] thread;
    private final int[] ancestor;
    private final double[] place;
    private final double[] modifier;
    private final double[] shift;
    private final double[] change;

    /** The least distance from a node to its next neighbour on a level. */
    interface Spacing {
        double between(int left, int right);
    }

    private TidyLayout(Forest tree, Spacing spacing) {
        this.tree = tree;
        this.spacing = spacing;
        children = IntStream.range(0, tree.size()).mapToObj(tree::children).toArray(int[][]::new);
        rank = new int[tree.size()];
        thread = new int[tree.size()];
        ancestor = IntStream.range(0, tree.size()).toArray();
        place = new double[tree.size()];
        modifier = new double[tree.size()];
        shift = new double[tree.size()];
        change = new double[tree.size()];
    }

    /** Returns the place of each node, with the common root at 0. */
    static double[] of(Forest tree, Spacing spacing) {
        TidyLayout layout = new TidyLayout(tree, spacing);
        for (int node = tree.size() - 1; node >= 0; node--) {
            if (!tree.isLeaf(node)) {
                layout.join(node);
            }
        }
        layout.modifier[0] = -layout.place[0];
        layout.place[0] = 0;
        for (int node = 1; node < tree.size(); node++) {
            layout.place[node] += layout.modifier[tree.parent(node)];
            layout.modifier[node] += layout.modifier[tree.parent(node)];
        }
        return layout.place;
    }

    /** Sets the finished branches of a parent side by side, and the parent over them. */
    private void join(int parent) {
        int[] family = children[parent];
        int usualAncestor = family[0];
        for (int i = 1; i < family.length; i++) {
            int child = family[i];
            rank[child] = i;
            double beside = place[family[i - 1]] + spacing.between(family[i - 1], child);
            modifier[child] = tree.isLeaf(child) ? 0 : beside - place[child];
            place[child] = beside;
            usualAncestor = apportion(child, family, usualAncestor);
        }
        double moved = 0;
        double step = 0;
        for (int i = family.length - 1; i >= 0; i--) {
            place[family[i]] += moved;
            modifier[family[i]] += moved;
            step += change[family[i]];
            moved += shift[family[i]] + step;
        }
        place[parent] = (place[family[0]] + place[family[family.length - 1]]) / 2;
    }

    /** Follows the facing contours of a branch and of those before it down, and moves it clear of them. */
    private int apportion(int node, int[] family, int usualAncestor) {
        int innerLeft = family[rank[node] - 1];
        int outerLeft = family[0];
        int innerRight = node;
        int outerRight = node;
        double innerLeftSum = modifier[innerLeft];
        double outerLeftSum = modifier[outerLeft];
        double innerRightSum = modifier[node];
        double outerRightSum = modifier[node];
        while (nextRight(innerLeft) > 0 && nextLeft(innerRight) > 0) {
            innerLeft = nextRight(innerLeft);
            innerRight = nextLeft(innerRight);
            outerLeft = nextLeft(outerLeft);
            outerRight = nextRight(outerRight);
            ancestor[outerRight] = node;
            double overlap = place[innerLeft]
                    + innerLeftSum
                    + spacing.between(innerLeft, innerRight)
                    - place[innerRight]
                    - innerRightSum;
            if (overlap > 0) {
                move(
                        tree.parent(ancestor[innerLeft]) == tree.parent(node) ? ancestor[innerLeft] : usualAncestor,
                        node,
                        overlap);
                innerRightSum += overlap;
                outerRightSum += overlap;
            }
            innerLeftSum += modifier[innerLeft];
            outerLeftSum += modifier[outerLeft];
            innerRightSum += modifier[innerRight];
            outerRightSum += modifier[outerRight];
        }
        if (nextRight(innerLeft) > 0 && nextRight(outerRight) == 0) {
            thread[outerRight] = nextRight(innerLeft);
            modifier[outerRight] += innerLeftSum - outerRightSum;
        }
        if (nextLeft(innerRight) > 0 && nextLeft(outerLeft) == 0) {
            thread[outerLeft] = nextLeft(innerRight);
            modifier[outerLeft] += innerRightSum - outerLeftSum;
            return node;
        }
        return usualAncestor;
    }

    /** Moves a branch, and notes that those between it and the one that it met are to be spread evenly. */
    private void move(int met, int node, double distance) {
        double each = distance / (rank[node] - rank[met]);
        change[node] -= each;
        change[met] += each;
        shift[node] += distance;
        place[node] += distance;
        modifier[node] += distance;
    }

    /** Returns the next node down a left contour; 0 at its end. */
    private int nextLeft(int node) {
        return tree.isLeaf(node) ? thread[node] : children[node][0];
    }

    private int nextRight(int node) {
        return tree.isLeaf(node) ? thread[node] : children[node][children[node].length - 1];
    }
}
