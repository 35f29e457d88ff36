package dev.pergola.java2d.swing;

import dev.pergola.data.Aggregate;
import dev.pergola.data.Column;
import dev.pergola.java2d.swing.internal.Nesting;
import dev.pergola.java2d.swing.internal.PlainText;
import dev.pergola.java2d.swing.internal.Summaries;
import dev.pergola.java2d.swing.internal.SwingWords;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.swing.table.AbstractTableModel;

/** The items that show in a tree, from the top down, as the model of a table. */
@SuppressWarnings("serial")
final class TreeLines extends AbstractTableModel {
    static final int NAME = 0;
    static final int COUNT = 1;
    static final int FIRST_AGGREGATE = 2;

    final Nesting nesting;
    final Summaries summaries;
    final TreeItem root;
    /** By position in the nesting, so that a group is one range. */
    final BitSet checked = new BitSet();

    private List<TreeItem> shown = List.of();
    private ItemOrder order = ItemOrder.UNSORTED;
    private Locale locale = Locale.US;

    TreeLines(Nesting nesting, List<Aggregate> aggregates) {
        this.nesting = nesting;
        summaries = new Summaries(nesting, aggregates);
        checked.set(0, nesting.data().rowCount());
        root = new TreeItem(this, null, 0);
        root.expanded = root.hasChildren();
        refresh();
    }

    ItemOrder order() {
        return order;
    }

    void order(ItemOrder order) {
        this.order = order;
    }

    void locale(Locale locale) {
        this.locale = locale;
    }

    String word(String key, Object... arguments) {
        return SwingWords.get(locale, key, arguments);
    }

    TreeItem item(int line) {
        return shown.get(line);
    }

    /** Returns -1 for an item inside a collapsed group. */
    int lineOf(TreeItem item) {
        return item.line < shown.size() && shown.get(item.line) == item ? item.line : -1;
    }

    /** Returns the item itself, or the collapsed group that hides it. */
    TreeItem nearestShown(TreeItem item) {
        return lineOf(item) >= 0 ? item : nearestShown(item.getParent().orElseThrow());
    }

    /** Follows a change of order or of what is expanded. */
    void refresh() {
        List<TreeItem> items = new ArrayList<>();
        list(root, items);
        shown = items;
        fireTableDataChanged();
    }

    private static void list(TreeItem item, List<TreeItem> items) {
        item.line = items.size();
        items.add(item);
        if (item.expanded) {
            for (TreeItem child : item.getChildren()) {
                list(child, items);
            }
        }
    }

    int[] checkedRows() {
        BitSet rows = new BitSet();
        checked.stream().forEach(position -> rows.set(nesting.row(position)));
        return rows.stream().toArray();
    }

    @Override
    public int getRowCount() {
        return shown.size();
    }

    @Override
    public int getColumnCount() {
        return FIRST_AGGREGATE + summaries.titles().size();
    }

    @Override
    public String getColumnName(int column) {
        String title = switch (column) {
            case NAME -> nesting.keys().stream().map(Column::name).collect(Collectors.joining(" / "));
            case COUNT -> word("count");
            default -> summaries.titles().get(column - FIRST_AGGREGATE);
        };
        // A header without text has no height.
        return title.isEmpty() ? " " : PlainText.label(title);
    }

    @Override
    public String getValueAt(int line, int column) {
        TreeItem item = item(line);
        return switch (column) {
            case NAME -> item.getLabel();
            case COUNT -> item.isRow() ? "" : ValueFormat.number().format(item.getRowCount(), locale);
            default -> summaries.text(item.depth, item.group, column - FIRST_AGGREGATE, locale);
        };
    }
}
