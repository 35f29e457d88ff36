package dev.pergola.java2d.swing;

import dev.pergola.data.Column;
import dev.pergola.internal.Lists;
import dev.pergola.java2d.swing.TreeItem.CheckState;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Takes ticks, expansion and selection from a tree's items to those of newer data. A group is known by its categories,
 * and a row by its label within its group.
 */
final class TreeCarryOver {
    /** Unchecked groups that the present data lacks, so that a filter holds when they come back. */
    private final Set<List<String>> absentUnchecked = new HashSet<>();

    /** Returns the new item of each wanted one that has any. */
    Map<TreeItem, TreeItem> carry(TreeItem oldRoot, TreeItem newRoot, List<TreeItem> wanted) {
        Map<TreeItem, BitSet> wantedRows = new HashMap<>();
        for (TreeItem item : wanted) {
            if (item.isRow()) {
                wantedRows
                        .computeIfAbsent(item.getParent().orElseThrow(), group -> new BitSet())
                        .set(item.start() - item.getParent().orElseThrow().start());
            }
        }
        Walk walk = new Walk(wantedRows, new HashMap<>());
        walk.group(oldRoot, newRoot, List.of());
        newRoot.expanded = newRoot.hasChildren() && (oldRoot.expanded || !oldRoot.hasChildren());
        return walk.successors;
    }

    /** To be called when an item is checked, which goes for the absent groups inside it too. */
    void checked(TreeItem item) {
        if (!item.isRow()) {
            List<String> path = path(item);
            absentUnchecked.removeIf(absent -> absent.size() >= path.size()
                    && absent.subList(0, path.size()).equals(path));
        }
    }

    private static List<String> path(TreeItem group) {
        return group.getParent()
                .map(parent -> Lists.plus(path(parent), group.category()))
                .orElse(List.of());
    }

    private final class Walk {
        private final Map<TreeItem, BitSet> wantedRows;
        private final Map<TreeItem, TreeItem> successors;

        Walk(Map<TreeItem, BitSet> wantedRows, Map<TreeItem, TreeItem> successors) {
            this.wantedRows = wantedRows;
            this.successors = successors;
        }

        void group(@Nullable TreeItem old, TreeItem now, List<String> path) {
            CheckState state = old == null ? CheckState.CHECKED : old.getCheckState();
            if (absentUnchecked.remove(path) || state == CheckState.UNCHECKED) {
                now.data.checked.clear(now.start(), now.end());
                if (!now.hasChildren()) {
                    absentUnchecked.add(path);
                }
            }
            if (old != null) {
                successors.put(old, now);
                now.expanded = old.expanded;
            }
            if (!now.holdsRows()) {
                groups(old, now, path);
            } else if (old != null) {
                if (state == CheckState.MIXED) {
                    match(old, now, position -> !old.data.checked.get(position))
                            .values()
                            .forEach(now.data.checked::clear);
                }
                BitSet wanted = wantedRows.get(old);
                if (wanted != null) {
                    match(old, now, position -> wanted.get(position - old.start()))
                            .forEach((from, to) -> successors.put(old.childAt(from), now.childAt(to)));
                }
            }
        }

        private void groups(@Nullable TreeItem old, TreeItem now, List<String> path) {
            // Groups that were never made have no state of their own.
            List<TreeItem> before = old == null ? List.of() : old.madeChildren();
            if (before.isEmpty() && absentUnchecked.isEmpty()) {
                return;
            }
            Map<String, TreeItem> byCategory = new HashMap<>();
            before.forEach(child -> byCategory.put(child.category(), child));
            for (TreeItem child : now.unsortedChildren()) {
                group(byCategory.remove(child.category()), child, Lists.plus(path, child.category()));
            }
            byCategory.values().forEach(this::remember);
        }

        private void remember(TreeItem absent) {
            CheckState state = absent.getCheckState();
            if (state == CheckState.UNCHECKED) {
                absentUnchecked.add(path(absent));
            } else if (state == CheckState.MIXED && !absent.holdsRows()) {
                absent.madeChildren().forEach(this::remember);
            }
        }
    }

    /** Returns the new position of some rows of a group, by the old one. Rows that share a label are taken in turn. */
    private static Map<Integer, Integer> match(TreeItem old, TreeItem now, IntPredicate wanted) {
        Map<Object, Map<Integer, Integer>> byLabelAndTurn = new HashMap<>();
        for (int position = old.start(); position < old.end(); position++) {
            if (wanted.test(position)) {
                byLabelAndTurn.computeIfAbsent(label(old, position), label -> new HashMap<>());
            }
        }
        Map<Object, Integer> turns = new HashMap<>();
        for (int position = old.start(); position < old.end(); position++) {
            Object label = label(old, position);
            Map<Integer, Integer> byTurn = byLabelAndTurn.get(label);
            if (byTurn != null) {
                int turn = turns.merge(label, 1, Integer::sum);
                if (wanted.test(position)) {
                    byTurn.put(turn, position);
                }
            }
        }
        turns.clear();
        Map<Integer, Integer> matches = new HashMap<>();
        for (int position = now.start(); position < now.end(); position++) {
            Object label = label(now, position);
            Map<Integer, Integer> byTurn = byLabelAndTurn.get(label);
            Integer from = byTurn == null ? null : byTurn.get(turns.merge(label, 1, Integer::sum));
            if (from != null) {
                matches.put(from, position);
            }
        }
        return matches;
    }

    private static Object label(TreeItem group, int position) {
        Column labels = group.data.rowLabels;
        int row = group.data.nesting.row(position);
        return labels == null ? row : labels.text(row);
    }
}
