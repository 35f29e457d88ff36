package dev.pergola.java2d.swing;

import dev.pergola.internal.Checks;
import dev.pergola.internal.Lists;
import dev.pergola.java2d.swing.DatasetTreeEvent.Kind;
import java.awt.Cursor;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.RowSorter.SortKey;
import javax.swing.SortOrder;
import javax.swing.SwingWorker;
import org.jspecify.annotations.Nullable;

/** Changes a tree's order: at once for a call, and in the background when the user sorts very many lines. */
final class TreeSorting {
    private static final int MOST_AT_ONCE = 50_000;

    final Map<Integer, Comparator<? super TreeItem>> comparators = new HashMap<>();

    private final DatasetTree tree;
    private final TreeLines lines;
    private final TreeTable table;
    private @Nullable ItemOrder pending;

    TreeSorting(DatasetTree tree, TreeLines lines, TreeTable table) {
        this.tree = tree;
        this.lines = lines;
        this.table = table;
    }

    /** Returns the key that is in force, or will be once the sorting under way is done. */
    SortKey latest() {
        return pending == null ? lines.order().key : pending.key;
    }

    void sort(SortKey key, boolean mayWait) {
        Checks.within("column", key.getColumn(), 0, lines.getColumnCount() - 1);
        boolean overtakes = pending != null && !mayWait;
        if ((key.equals(latest()) && !overtakes) || !tree.fireSort(Kind.SORT, key)) {
            return;
        }
        ItemOrder order = order(key);
        // A comparator is the application's code, which may count on the event dispatch thread.
        if (mayWait
                && lines.getRowCount() > MOST_AT_ONCE
                && key.getSortOrder() != SortOrder.UNSORTED
                && !comparators.containsKey(key.getColumn())) {
            sortInBackground(order);
        } else {
            finish(order);
        }
    }

    /** Sorts again after a change of labels, comparators or locale. */
    void renew() {
        if (pending == null) {
            show(order(lines.order().key));
        } else {
            finish(order(pending.key));
        }
    }

    private void sortInBackground(ItemOrder order) {
        await(order);
        List<TreeItem> open =
                lines.shown().stream().filter(item -> item.expanded).toList();
        List<TreeItem> groups = lines.rootVisible ? open : Lists.plus(open, lines.data.root);
        List<List<TreeItem>> siblings =
                groups.stream().map(TreeItem::unsortedChildren).toList();
        new SwingWorker<Void, Void>() {
            private volatile List<List<TreeItem>> sorted = List.of();

            @Override
            protected @Nullable Void doInBackground() {
                sorted = siblings.stream().map(order::sorted).toList();
                return null;
            }

            /** Whatever failed in the background is tried again in finishing, and then fails in the open. */
            @Override
            protected void done() {
                if (pending == order) {
                    for (int i = 0; i < sorted.size(); i++) {
                        groups.get(i).sorted(order, sorted.get(i));
                    }
                    finish(order);
                }
            }
        }.execute();
    }

    private void finish(ItemOrder order) {
        await(null);
        show(order);
        tree.fireSort(Kind.SORTED, order.key);
    }

    private void await(@Nullable ItemOrder order) {
        if ((order == null) != (pending == null)) {
            Cursor cursor = order == null ? null : Cursor.getPredefinedCursor(Cursor.WAIT_CURSOR);
            table.setCursor(cursor);
            table.getTableHeader().setCursor(cursor);
        }
        pending = order;
    }

    private ItemOrder order(SortKey key) {
        return new ItemOrder(key, comparators.get(key.getColumn()), tree.getLocale());
    }

    private void show(ItemOrder order) {
        lines.order(order);
        table.selection.refreshLines();
        table.getTableHeader().repaint();
    }
}
