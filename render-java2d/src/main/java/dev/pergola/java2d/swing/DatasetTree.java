package dev.pergola.java2d.swing;

import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.internal.Checks;
import dev.pergola.java2d.swing.DatasetTreeEvent.Kind;
import dev.pergola.java2d.swing.TreeItem.CheckState;
import dev.pergola.java2d.swing.internal.Nesting;
import java.awt.BorderLayout;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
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
    private final Map<Integer, Comparator<? super TreeItem>> comparators = new HashMap<>();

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
        lines = new TreeLines(new Nesting(Objects.requireNonNull(data, "data"), nestBy), List.of(aggregates));
        table = new TreeTable(this, lines);
        table.setRowSorter(new HeaderSorter(lines, this::sort));
        add(new JScrollPane(table));
        setLocale(Locale.US);
        addPropertyChangeListener("locale", event -> localeChanged());
        addPropertyChangeListener("enabled", event -> {
            table.setEnabled(isEnabled());
            table.getTableHeader().setEnabled(isEnabled());
        });
        table.getAccessibleContext().setAccessibleName(String.join(", ", nestBy));
    }

    /** Returns the table inside, for its look: fonts, colours, row height and column widths. Leave its models be. */
    public JTable getTable() {
        return table;
    }

    /** Returns the item at the top, which stands for all rows. */
    public TreeItem getRoot() {
        return lines.root;
    }

    /** Returns the group with these categories, outermost first, if there is one. The missing category is "". */
    public Optional<TreeItem> findGroup(String... categories) {
        Optional<TreeItem> found = Optional.of(lines.root);
        for (String category : categories) {
            found = found.filter(group -> group.depth < lines.nesting.keys().size()).stream()
                    .flatMap(group -> group.getChildren().stream())
                    .filter(child -> child.category().equals(category))
                    .findFirst();
        }
        return found;
    }

    /** Returns the item of one of the dataset's rows, counted from 0. */
    public TreeItem getRowItem(int row) {
        int position = lines.nesting.position(Checks.within("row", row, 0, lines.root.getRowCount() - 1));
        TreeItem item = lines.root;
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
        return lines.checkedRows();
    }

    /** Returns the checked rows, with all columns and in the data's order. */
    public Dataset getCheckedData() {
        Dataset data = lines.nesting.data();
        return lines.root.getCheckState() == CheckState.CHECKED ? data : data.rows(getCheckedRows());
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
                    .ifPresent(lead -> table.scrollRectToVisible(table.getCellRect(lead.line, TreeLines.NAME, true)));
        }
    }

    /** Sorts the items inside every group, unless a listener vetoes it. {@code UNSORTED} is the data's order. */
    public void sort(int column, SortOrder order) {
        sort(new SortKey(column, Objects.requireNonNull(order, "order")));
    }

    /** Returns the column and direction of sorting; empty while items are in the data's order. */
    public Optional<SortKey> getSortKey() {
        return Optional.of(lines.order().key).filter(key -> key.getSortOrder() != SortOrder.UNSORTED);
    }

    /** Sets a column's ascending order, in place of numbers and dates by value and text by the locale's collation. */
    public void setComparator(int column, Comparator<? super TreeItem> comparator) {
        comparators.put(checkColumn(column), Objects.requireNonNull(comparator, "comparator"));
        order(lines.order().key);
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
        if (item.hasChildren() && item.expanded != expanded && fire(expanded ? Kind.EXPAND : Kind.COLLAPSE, item)) {
            item.expanded = expanded;
            table.selection.refreshLines();
            fire(expanded ? Kind.EXPANDED : Kind.COLLAPSED, item);
        }
    }

    /** Reports many items as one change, so that a chart is made again only once. */
    void setChecked(List<TreeItem> items, boolean checked) {
        CheckState wanted = checked ? CheckState.CHECKED : CheckState.UNCHECKED;
        List<TreeItem> allowed = items.stream()
                .filter(item -> item.getCheckState() != wanted && fire(Kind.CHECK, item))
                .toList();
        if (!allowed.isEmpty()) {
            allowed.forEach(item -> lines.checked.set(item.start(), item.end(), checked));
            table.repaint();
            fire(Kind.CHECKED, allowed.get(0));
        }
    }

    /** Returns whether no listener consumed the event. */
    boolean fire(Kind kind, @Nullable TreeItem item) {
        return fire(new DatasetTreeEvent(this, kind, item, null));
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

    private void sort(SortKey key) {
        checkColumn(key.getColumn());
        if (!key.equals(lines.order().key) && fire(new DatasetTreeEvent(this, Kind.SORT, null, key))) {
            order(key);
            fire(new DatasetTreeEvent(this, Kind.SORTED, null, key));
        }
    }

    private void order(SortKey key) {
        lines.order(new ItemOrder(key, comparators.get(key.getColumn()), getLocale()));
        table.selection.refreshLines();
        table.getTableHeader().repaint();
    }

    private void localeChanged() {
        lines.locale(getLocale());
        for (TableColumn column : Collections.list(table.getColumnModel().getColumns())) {
            column.setHeaderValue(lines.getColumnName(column.getModelIndex()));
        }
        order(lines.order().key);
    }

    private int checkColumn(int column) {
        return Checks.within("column", column, 0, lines.getColumnCount() - 1);
    }

    private TreeItem own(TreeItem item) {
        if (item.lines != lines) {
            throw new IllegalArgumentException("The item \"" + item + "\" belongs to another tree");
        }
        return item;
    }
}
