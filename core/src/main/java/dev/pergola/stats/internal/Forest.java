package dev.pergola.stats.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The shape of some trees, under a common root that is node 0. Nodes are numbered depth first, so a branch is a range
 * of numbers, a rising loop meets parents before their children, and nothing needs recursion.
 */
public final class Forest {
    /** The parent of an item that starts a tree. */
    public static final int NONE = -1;

    /** The parent of an item that is left out, with all below it. */
    public static final int LEFT_OUT = -2;

    private final int[] items;
    private final int[] parents;
    private final int[] depths;
    private final int[] heights;
    private final int[] ends;

    private Forest(int[] items, int[] parents) {
        this.items = items;
        this.parents = parents;
        depths = new int[size()];
        heights = new int[size()];
        ends = new int[size()];
        for (int node = 1; node < size(); node++) {
            depths[node] = depths[parents[node]] + 1;
        }
        ends[0] = size();
        for (int node = size() - 1; node > 0; node--) {
            ends[node] = Math.max(ends[node], node + 1);
            ends[parents[node]] = Math.max(ends[parents[node]], ends[node]);
            heights[parents[node]] = Math.max(heights[parents[node]], heights[node] + 1);
        }
    }

    /** Takes the parent of each item. Siblings keep their order, and items in or below a cycle get no node. */
    public static Forest of(int[] parentOfItem) {
        // Both are indexed by an item plus one, which makes room for the common root.
        int[] firstChild = new int[parentOfItem.length + 1];
        int[] nextSibling = new int[parentOfItem.length + 1];
        for (int item = parentOfItem.length - 1; item >= 0; item--) {
            if (parentOfItem[item] != LEFT_OUT) {
                nextSibling[item + 1] = firstChild[parentOfItem[item] + 1];
                firstChild[parentOfItem[item] + 1] = item + 1;
            }
        }
        int[] items = new int[firstChild.length];
        int[] parents = new int[firstChild.length];
        items[0] = NONE;
        parents[0] = NONE;
        int count = 1;
        for (int node = 0; node != NONE; ) {
            int child = firstChild[items[node] + 1];
            if (child == 0) {
                node = parents[node];
            } else {
                firstChild[items[node] + 1] = nextSibling[child];
                items[count] = child - 1;
                parents[count] = node;
                node = count++;
            }
        }
        return new Forest(Arrays.copyOf(items, count), Arrays.copyOf(parents, count));
    }

    /** Returns the number of nodes, with the common root. */
    public int size() {
        return items.length;
    }

    /** Returns the item that a node was made from. */
    public int item(int node) {
        return items[node];
    }

    public int parent(int node) {
        return parents[node];
    }

    /** Returns 1 for the root of a tree, 2 for its children, and so on. */
    public int depth(int node) {
        return depths[node];
    }

    /** Returns how many levels lie below a node. */
    public int height(int node) {
        return heights[node];
    }

    public boolean isLeaf(int node) {
        return heights[node] == 0;
    }

    /** Returns how many nodes lie below a node. They are those that follow it. */
    public int descendants(int node) {
        return ends[node] - node - 1;
    }

    public int[] children(int node) {
        return IntStream.iterate(node + 1, child -> child < ends[node], child -> ends[child])
                .toArray();
    }

    /** Returns the nodes from the root of a tree down to one of its nodes. */
    public int[] path(int node) {
        int[] path = new int[depths[node]];
        for (int step = node; step > 0; step = parents[step]) {
            path[depths[step] - 1] = step;
        }
        return path;
    }
}
