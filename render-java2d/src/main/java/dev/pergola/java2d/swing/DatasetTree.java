package dev.pergola.java2d.swing;

import dev.pergola.data.Aggregate;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.internal.Checks;
import dev.pergola.java2d.swing.DatasetTreeEvent.Kind;
import dev.pergola.java2d.swing.TreeItem.CheckState;
import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.RowSorter.SortKey;
import javax.swing.SortOrder;
import javax.swing.table.TableColumn;
import org.jspecify.annotations.Nullable;

/**
 * A tree list of a dataset's rows, nested by some of its columns, whose check boxes filter the data. Column 0 has the
 * labels, column 1 the counts, and the rest the aggregates. At first every row is checked.
 *
 * <pre>{@code
 * DatasetTree tree = new DatasetTree(data, List.of("Region", "City"), Aggregate.sum("Sales"));
 * tree.addDatasetTreeListener(event -> {
 *     if (event.getKind() == DatasetTreeEvent.Kind.CHECKED) {
 *         panel.setFigure(BarChart.of(tree.getCheckedData()).category("City").value("Sales"));
 *     }
 * });
 * }</pre>
 *
 * <p>It brings its own scroll bars. Words, numbers and collation are US English until {@link #setLocale} is called.
 */
@SuppressWarnings("serial")
public final class DatasetTree extends JPanel {
    private final TreeLines lines;
    private final TreeTable table;
    private final TreeSorting sorting;
    private final TreeCarryOver carryOver = new TreeCarryOver();

    /**
     * Creates a tree that shows the groups of the first column.
     *
     * @param data the rows
     * @param nestBy the columns whose values make the groups, outermost first
     * @param aggregates what to work out for each group, over all its rows, checked or not
     * @throws IllegalArgumentException if a column is unknown or of the wrong kind, or two aggregates have one name
     */
    public DatasetTree(Dataset data, List<String> nestBy, Aggregate... aggregates) {
        super(new BorderLayout());
        lines = new TreeLines(Objects.requireNonNull(data, "data"), nestBy, List.of(aggregates));
        table = new TreeTable(this, lines);
        sorting = new TreeSorting(this, lines, table);
        table.setRowSorter(new HeaderSorter(lines, sorting));
        add(new JScrollPane(table));
        setLocale(Locale.US);
        addPropertyChangeListener("locale", event -> localeChanged());
        addPropertyChangeListener("enabled", event -> {
            table.setEnabled(isEnabled());
            table.getTableHeader().setEnabled(isEnabled());
        });
        table.getAccessibleContext().setAccessibleName(String.join(", ", nestBy));
    }

    /** Returns the dataset. */
    public Dataset getData() {
        return lines.data.nesting.data();
    }

    /**
     * Shows newer data, keeping ticks, expansion, sorting and selection. A group is known by its categories, and a row by
     * its label within its group. What is new is checked, unless all of the group that it joins was unchecked. The items
     * of the earlier data no longer serve. The property {@code data} is bound.
     *
     * @throws IllegalArgumentException if the data lacks a column that the tree uses; the tree is then unchanged
     */
    public void setData(Dataset data) {
        Dataset old = getData();
        TreeData nested = lines.nest(Objects.requireNonNull(data, "data"));
        Map<TreeItem, TreeItem> successors = carryOver.carry(lines.data.root, nested.root, table.selection.held());
        lines.data = nested;
        table.selection.refreshLines(item -> Optional.ofNullable(successors.get(item)));
        firePropertyChange("data", old, data);
    }

    /** Returns the column that names the single rows; empty while they are numbered. */
    public Optional<String> getRowLabelColumn() {
        return Optional.ofNullable(lines.data.rowLabels).map(Column::name);
    }

    /** Names the single rows by a column, by which they then sort. An empty name numbers them again. */
    public void setRowLabelColumn(String column) {
        lines.data.rowLabels = column.isEmpty() ? null : getData().column(column);
        table.fitRowLabels();
        relabel();
    }

    /** Returns whether the item that stands for all rows has a line. */
    public boolean isRootVisible() {
        return lines.rootVisible;
    }

    /** Shows or hides the line that stands for all rows. A hidden root is always expanded. */
    public void setRootVisible(boolean visible) {
        lines.rootVisible = visible;
        getRoot().expanded |= !visible && getRoot().hasChildren();
        table.selection.refreshLines();
    }

    /** Returns whether lines have check boxes. */
    public boolean isCheckBoxesVisible() {
        return lines.checkBoxesVisible;
    }

    /** Shows or hides the check boxes. While they are hidden, only calls change what is checked. */
    public void setCheckBoxesVisible(boolean visible) {
        lines.checkBoxesVisible = visible;
        table.repaint();
    }

    /** Returns the table inside, for its look: fonts, colours, row height and column widths. Leave its models be. */
    public JTable getTable() {
        return table;
    }

    /** Returns the item at the top, which stands for all rows. */
    public TreeItem getRoot() {
        return lines.data.root;
    }

    /** Returns the group with these categories, outermost first, if there is one. The missing category is "". */
    public Optional<TreeItem> findGroup(String... categories) {
        Optional<TreeItem> found = Optional.of(lines.data.root);
        for (String category : categories) {
            found = found
                    .filter(group -> group.depth < lines.data.nesting.keys().size())
                    .stream()
                    .flatMap(group -> group.getChildren().stream())
                    .filter(child -> child.category().equals(category))
                    .findFirst();
        }
        return found;
    }

    /** Returns the item of one of the dataset's rows, counted from 0. */
    public TreeItem getRowItem(int row) {
        int position = lines.data.nesting.position(Checks.within("row", row, 0, lines.data.root.getRowCount() - 1));
        TreeItem item = lines.data.root;
        while (!item.isRow()) {
            item = item.childAt(position);
        }
        return item;
    }

    /** Expands a group and those around it, as far as listeners allow. */
    public void expand(TreeItem item) {
        if (reveal(own(item))) {
            setExpanded(item, true);
        }
    }

    /** Collapses a group, unless a listener vetoes it. */
    public void collapse(TreeItem item) {
        setExpanded(own(item), false);
    }

    /** Expands every group, down to the single rows, as far as listeners allow. */
    public void expandAll() {
        setAllExpanded(true);
    }

    /** Collapses every group below the root, as far as listeners allow. */
    public void collapseAll() {
        setAllExpanded(false);
    }

    /** Checks all of an item's rows, unless a listener vetoes it. */
    public void check(TreeItem item) {
        setChecked(List.of(own(item)), true);
    }

    /** Unchecks all of an item's rows, unless a listener vetoes it. */
    public void uncheck(TreeItem item) {
        setChecked(List.of(own(item)), false);
    }

    /** Returns the checked rows in ascending order: row {@code i} of the checked data is the {@code i}th of them. */
    public int[] getCheckedRows() {
        return lines.data.checkedRows();
    }

    /** Returns the checked rows, with all columns and in the data's order. */
    public Dataset getCheckedData() {
        Dataset data = getData();
        return lines.data.root.getCheckState() == CheckState.CHECKED ? data : data.rows(getCheckedRows());
    }

    /** Sets how many items may be selected, by a constant of {@link ListSelectionModel}. The default is any number. */
    public void setSelectionMode(int mode) {
        table.setSelectionMode(mode);
    }

    /** Returns the selected items from the top down. */
    public List<TreeItem> getSelection() {
        return table.selection.items();
    }

    /** Selects these items alone, expands the groups around them and scrolls to the last, as far as listeners allow. */
    public void setSelection(List<TreeItem> items) {
        items.forEach(this::own);
        items.forEach(this::reveal);
        table.selection.select(items);
        if (!items.isEmpty()) {
            table.selection
                    .lead()
                    .ifPresent(lead -> table.scrollRectToVisible(table.getCellRect(lead.line, TreeData.NAME, true)));
        }
    }

    /** Sorts the items inside every group, unless a listener vetoes it. {@code UNSORTED} is the data's order. */
    public void sort(int column, SortOrder order) {
        sorting.sort(new SortKey(column, Objects.requireNonNull(order, "order")), false);
    }

    /** Returns the column and direction of sorting; empty while items are in the data's order. */
    public Optional<SortKey> getSortKey() {
        return Optional.of(lines.order().key).filter(key -> key.getSortOrder() != SortOrder.UNSORTED);
    }

    /** Sets a column's ascending order, in place of numbers and dates by value and text by the locale's collation. */
    public void setComparator(int column, Comparator<? super TreeItem> comparator) {
        sorting.comparators.put(
                Checks.within("column", column, 0, lines.getColumnCount() - 1),
                Objects.requireNonNull(comparator, "comparator"));
        sorting.renew();
    }

    /** Adds a listener. Listeners are called in the order they were added. */
    public void addDatasetTreeListener(DatasetTreeListener listener) {
        listenerList.add(DatasetTreeListener.class, Objects.requireNonNull(listener, "listener"));
    }

    /** Removes a listener. */
    public void removeDatasetTreeListener(DatasetTreeListener listener) {
        listenerList.remove(DatasetTreeListener.class, listener);
    }

    void setExpanded(TreeItem item, boolean expanded) {
        if (mayExpand(item, expanded)) {
            item.expanded = expanded;
            table.selection.refreshLines();
            fire(expanded ? Kind.EXPANDED : Kind.COLLAPSED, item);
        }
    }

    private boolean mayExpand(TreeItem item, boolean expanded) {
        return item.hasChildren()
                && item.expanded != expanded
                && !lines.isHiddenRoot(item)
                && fire(expanded ? Kind.EXPAND : Kind.COLLAPSE, item);
    }

    /** Lists the lines once, however many groups change. */
    private void setAllExpanded(boolean expanded) {
        List<TreeItem> changed = new ArrayList<>();
        setAllExpanded(getRoot(), expanded, changed);
        table.selection.refreshLines();
        changed.forEach(item -> fire(expanded ? Kind.EXPANDED : Kind.COLLAPSED, item));
    }

    private void setAllExpanded(TreeItem group, boolean expanded, List<TreeItem> changed) {
        if ((expanded || group.depth > 0) && mayExpand(group, expanded)) {
            group.expanded = expanded;
            changed.add(group);
        }
        if (!group.holdsRows() && (group.expanded || !expanded)) {
            for (TreeItem child : expanded ? group.getChildren() : group.madeChildren()) {
                setAllExpanded(child, expanded, changed);
            }
        }
    }

    /** Reports many items as one change, so that a chart is made again only once. */
    void setChecked(List<TreeItem> items, boolean checked) {
        CheckState wanted = checked ? CheckState.CHECKED : CheckState.UNCHECKED;
        List<TreeItem> allowed = items.stream()
                .filter(item -> item.getCheckState() != wanted && fire(Kind.CHECK, item))
                .toList();
        if (!allowed.isEmpty()) {
            allowed.forEach(item -> lines.data.checked.set(item.start(), item.end(), checked));
            if (checked) {
                allowed.forEach(carryOver::checked);
            }
            table.repaint();
            fire(Kind.CHECKED, allowed.get(0));
        }
    }

    /** Returns whether no listener consumed the event. */
    boolean fire(Kind kind, @Nullable TreeItem item) {
        return fire(new DatasetTreeEvent(this, kind, item, null));
    }

    boolean fireSort(Kind kind, SortKey key) {
        return fire(new DatasetTreeEvent(this, kind, null, key));
    }

    private boolean fire(DatasetTreeEvent event) {
        return event.passes(listenerList.getListeners(DatasetTreeListener.class), listener -> listener.handle(event));
    }

    /** Expands the groups around an item, and returns whether it shows. */
    private boolean reveal(TreeItem item) {
        if (lines.lineOf(item) < 0) {
            item.getParent().ifPresent(this::expand);
        }
        return lines.lineOf(item) >= 0;
    }

    private void localeChanged() {
        lines.locale(getLocale());
        relabel();
    }

    private void relabel() {
        for (TableColumn column : Collections.list(table.getColumnModel().getColumns())) {
            column.setHeaderValue(lines.getColumnName(column.getModelIndex()));
        }
        sorting.renew();
    }

    private TreeItem own(TreeItem item) {
        if (item.lines != lines) {
            throw new IllegalArgumentException("The item \"" + item + "\" belongs to another tree");
        }
        if (item.data != lines.data) {
            throw new IllegalArgumentException(
                    "The item \"" + item + "\" is from before setData; find it again with findGroup or getRowItem");
        }
        return item;
    }
}
