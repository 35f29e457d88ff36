package dev.pergola.charts.internal.tree;

import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import dev.pergola.stats.internal.Forest;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The rectangle of each node of a tree that grows downwards, centred in a room. A tree that grows to the right is the
 * same with x and y swapped.
 *
 * @param cells the rectangle of each node
 * @param exits for each node, where its level ends and its links may turn
 * @param stacked the nodes that hang one under another from a line at their left
 * @param gap the distance between levels
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Arrangement(Rect[] cells, double[] exits, BitSet stacked, double gap, boolean fits) {
    /** The room at the left of a stack for its line. */
    static final double INDENT = 12;

    private static final double STACK_GAP = 6;

    /**
     * The distances to keep.
     *
     * @param mostSpread how many times further apart than they need be the nodes of a level may stand
     */
    record Gaps(double siblings, double cousins, double leastLevels, double mostLevels, double mostSpread) {}

    /** Takes the size of each node. Where leaves are stacked, all nodes must be of one height. */
    static Arrangement of(Forest tree, Size[] sizes, Gaps gaps, boolean stacks, Rect room) {
        int levels = tree.height(0);
        double[] tops = new double[levels + 2];
        for (int node = 1; node < tree.size(); node++) {
            tops[tree.depth(node) + 1] = Math.max(tops[tree.depth(node) + 1], sizes[node].height());
        }
        for (int level = 1; level < tops.length; level++) {
            tops[level] += tops[level - 1];
        }

        // For the layout, a stack is a chain in which each leaf is the parent of the next.
        int[] parents = new int[tree.size() - 1];
        double[] drops = new double[tree.size()];
        BitSet stacked = new BitSet();
        Arrays.setAll(parents, item -> tree.parent(item + 1) - 1);
        for (int parent = 1; stacks && parent < tree.size(); parent++) {
            int[] leaves =
                    Arrays.stream(tree.children(parent)).filter(tree::isLeaf).toArray();
            if (leaves.length > 1) {
                double pitch = sizes[leaves[0]].height() + STACK_GAP;
                double free = room.height() - tops[tree.depth(parent) + 1] - tree.depth(parent) * gaps.leastLevels;
                double most = Math.max(1, Math.floor((free + STACK_GAP) / pitch));
                int rows = (int) Math.ceil(leaves.length / Math.ceil(leaves.length / most));
                for (int i = 0; rows > 1 && i < leaves.length; i++) {
                    stacked.set(leaves[i]);
                    drops[leaves[i]] = i % rows * pitch;
                    parents[leaves[i] - 1] = (i % rows == 0 ? parent : leaves[i - 1]) - 1;
                }
            }
        }
        Forest chained = Forest.of(parents);
        double[] places = TidyLayout.of(chained, (left, right) -> {
            int first = chained.item(left) + 1;
            int second = chained.item(right) + 1;
            return (sizes[first].width() + sizes[second].width()) / 2
                    + (stacked.get(second) ? INDENT : 0)
                    + (tree.parent(first) == tree.parent(second) ? gaps.siblings : gaps.cousins);
        });

        double[] middles = new double[tree.size()];
        double left = Double.POSITIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        double gap = gaps.mostLevels;
        boolean fits = true;
        for (int link = 1; link < chained.size(); link++) {
            int node = chained.item(link) + 1;
            middles[node] = places[link];
            left = Math.min(left, places[link] - sizes[node].width() / 2 - (stacked.get(node) ? INDENT : 0));
            right = Math.max(right, places[link] + sizes[node].width() / 2);
            double free = room.height() - tops[tree.depth(node)] - drops[node] - sizes[node].height();
            fits &= free >= (tree.depth(node) - 1) * gaps.leastLevels - 1e-6;
            gap = tree.depth(node) > 1 ? Math.min(gap, free / (tree.depth(node) - 1)) : gap;
        }
        double spread = Math.max(1, Math.min(gaps.mostSpread, room.width() / (right - left)));
        double bottom = 0;
        for (int node = 1; node < tree.size(); node++) {
            drops[node] += tops[tree.depth(node)] + (tree.depth(node) - 1) * gap;
            bottom = Math.max(bottom, drops[node] + sizes[node].height());
        }
        double top = room.centerY() - bottom / 2;
        Rect[] cells = new Rect[tree.size()];
        double[] exits = new double[tree.size()];
        for (int node = 1; node < tree.size(); node++) {
            double middle = room.centerX() + spread * (middles[node] - (left + right) / 2);
            cells[node] = new Rect(
                    middle - sizes[node].width() / 2, top + drops[node], sizes[node].width(), sizes[node].height());
            exits[node] = top + tops[tree.depth(node) + 1] + (tree.depth(node) - 1) * gap;
        }
        return new Arrangement(cells, exits, stacked, gap, fits && right - left <= room.width());
    }
}
