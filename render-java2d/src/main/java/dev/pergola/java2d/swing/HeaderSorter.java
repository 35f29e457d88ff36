package dev.pergola.java2d.swing;

import java.util.List;
import java.util.Objects;
import javax.swing.RowSorter;
import javax.swing.SortOrder;
import org.jspecify.annotations.Nullable;

/** Gets a table's header to take clicks and show arrows. It moves no lines: the tree sorts inside each group. */
final class HeaderSorter extends RowSorter<TreeLines> {
    private final TreeLines lines;
    private final TreeSorting sorting;

    HeaderSorter(TreeLines lines, TreeSorting sorting) {
        this.lines = lines;
        this.sorting = sorting;
    }

    /** Goes round ascending, descending and the data's order. */
    @Override
    public void toggleSortOrder(int column) {
        SortKey key = sorting.latest();
        SortOrder next = switch (key.getColumn() == column ? key.getSortOrder() : SortOrder.UNSORTED) {
            case UNSORTED -> SortOrder.ASCENDING;
            case ASCENDING -> SortOrder.DESCENDING;
            case DESCENDING -> SortOrder.UNSORTED;
        };
        sorting.sort(new SortKey(column, next), true);
    }

    @Override
    public void setSortKeys(@Nullable List<? extends SortKey> keys) {
        sorting.sort(keys == null || keys.isEmpty() ? ItemOrder.UNSORTED.key : keys.get(0), false);
    }

    @Override
    public List<SortKey> getSortKeys() {
        SortKey key = lines.order().key;
        return key.getSortOrder() == SortOrder.UNSORTED ? List.of() : List.of(key);
    }

    @Override
    public TreeLines getModel() {
        return lines;
    }

    @Override
    public int convertRowIndexToModel(int index) {
        return Objects.checkIndex(index, lines.getRowCount());
    }

    @Override
    public int convertRowIndexToView(int index) {
        return convertRowIndexToModel(index);
    }

    @Override
    public int getViewRowCount() {
        return lines.getRowCount();
    }

    @Override
    public int getModelRowCount() {
        return lines.getRowCount();
    }

    @Override
    public void modelStructureChanged() {}

    @Override
    public void allRowsChanged() {}

    @Override
    public void rowsInserted(int first, int last) {}

    @Override
    public void rowsDeleted(int first, int last) {}

    @Override
    public void rowsUpdated(int first, int last) {}

    @Override
    public void rowsUpdated(int first, int last, int column) {}
}
