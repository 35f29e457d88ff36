package dev.pergola.plot.internal.tally;

import dev.pergola.stats.internal.Forest;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The nodes of a tree before any is left out.
 *
 * @param parents the parent of each node
 * @param marks each node's own mark in the tally; -1 if it has none
 * @param rows each node's first row of its own; -1 if it has none
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Draft(int[] parents, int[] marks, int[] rows) {
    /** Makes a node for each start of a mark's levels. With {@code ragged}, blanks at the end of a path are no nodes. */
    static Draft ofLevels(Tally tally, int keys, boolean ragged) {
        IntStream.Builder parents = IntStream.builder();
        int[] ends = new int[tally.size()];
        int[] path = new int[keys];
        int[] levels = new int[keys];
        int known = 0;
        int count = 0;
        for (int mark = 0; mark < tally.size(); mark++) {
            int length = keys;
            while (ragged && length > 1 && tally.levels(length - 1).isMissing(tally.level(length - 1, mark))) {
                length--;
            }
            // Marks are in the order of their levels, so those of one branch follow each other.
            for (int key = 0; key < length; key++) {
                int level = tally.level(key, mark);
                if (key >= known || level != levels[key]) {
                    parents.add(key == 0 ? Forest.NONE : path[key - 1]);
                    path[key] = count++;
                    levels[key] = level;
                    known = key + 1;
                }
            }
            ends[mark] = path[length - 1];
        }
        Draft draft = of(parents.build().toArray(), tally, mark -> ends[mark]);
        tally.marks().forEach(mark -> draft.rows[ends[mark]] = tally.row(mark));
        return draft;
    }

    /** Takes nodes that are the levels of a tally's first key. */
    static Draft ofNodes(Tally tally, int[] parents) {
        Draft draft = of(parents, tally, mark -> tally.level(0, mark));
        for (int row = tally.data().rowCount() - 1; row >= 0; row--) {
            draft.rows[tally.levels(0).of(row)] = row;
        }
        return draft;
    }

    private static Draft of(int[] parents, Tally tally, IntUnaryOperator nodeOfMark) {
        int[] marks = new int[parents.length];
        Arrays.fill(marks, -1);
        int[] rows = marks.clone();
        for (int mark = 0; mark < tally.size(); mark++) {
            int node = nodeOfMark.applyAsInt(mark);
            if (marks[node] >= 0) {
                throw new IllegalArgumentException("A node has one colour, but rows " + tally.row(marks[node]) + " and "
                        + tally.row(mark) + ", counted from 0, have one path and differ in \""
                        + tally.encoding().group() + "\"");
            }
            marks[node] = mark;
        }
        return new Draft(parents, marks, rows);
    }
}
