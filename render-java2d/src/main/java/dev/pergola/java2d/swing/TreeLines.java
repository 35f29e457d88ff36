package dev.pergola.java2d.swing;

import dev.pergola.data.Aggregate;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.java2d.swing.internal.PlainText;
import dev.pergola.java2d.swing.internal.SwingWords;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.table.AbstractTableModel;

/** The items that show in a tree, from the top down, as the model of a table. */
@SuppressWarnings("serial")
final class TreeLines extends AbstractTableModel {

    TreeData data;
    boolean rootVisible = true;
    boolean checkBoxesVisible = true;

    private final List<String> nestBy;
    private final List<Aggregate> aggregates;
    private List<TreeItem> shown = List.of();
    private ItemOrder order = ItemOrder.UNSORTED;
    private Locale locale = Locale.US;

    TreeLines(Dataset rows, List<String> nestBy, List<Aggregate> aggregates) {
        this.nestBy = List.copyOf(nestBy);
        this.aggregates = aggregates;
        data = new TreeData(rows, this.nestBy, aggregates, this::root);
        refresh();
    }

    /** Returns other rows, nested and named as the present ones are. */
    TreeData nest(Dataset rows) {
        TreeData nested = new TreeData(rows, nestBy, aggregates, this::root);
        nested.rowLabels = data.rowLabels == null ? null : rows.column(data.rowLabels.name());
        return nested;
    }

    List<TreeItem> shown() {
        return shown;
    }

    /** Returns how many steps an item's line is indented. */
    int indent(TreeItem item) {
        return rootVisible ? item.depth : item.depth - 1;
    }

    boolean isHiddenRoot(TreeItem item) {
        return item.depth == 0 && !rootVisible;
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

    /** Returns the item itself, or the collapsed group that hides it; empty for a root that is hidden. */
    Optional<TreeItem> nearestShown(TreeItem item) {
        return lineOf(item) >= 0 ? Optional.of(item) : item.getParent().flatMap(this::nearestShown);
    }

    /** Follows a change of order or of what is expanded. */
    void refresh() {
        List<TreeItem> items = new ArrayList<>(shown.size());
        if (rootVisible) {
            list(data.root, items);
        } else {
            data.root.getChildren().forEach(child -> list(child, items));
        }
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

    @Override
    public int getRowCount() {
        return shown.size();
    }

    @Override
    public int getColumnCount() {
        return TreeData.FIRST_AGGREGATE + data.summaries.titles().size();
    }

    @Override
    public String getColumnName(int column) {
        String title = switch (column) {
            case TreeData.NAME ->
                Stream.concat(data.nesting.keys().stream(), Stream.ofNullable(data.rowLabels))
                        .map(Column::name)
                        .collect(Collectors.joining(" / "));
            case TreeData.COUNT -> word("count");
            default -> data.summaries.titles().get(column - TreeData.FIRST_AGGREGATE);
        };
        // A header without text has no height.
        return title.isEmpty() ? " " : PlainText.label(title);
    }

    @Override
    public String getValueAt(int line, int column) {
        TreeItem item = item(line);
        return switch (column) {
            case TreeData.NAME -> item.getLabel();
            case TreeData.COUNT -> item.isRow() ? "" : ValueFormat.number().format(item.getRowCount(), locale);
            default -> data.summaries.text(item.depth, item.group, column - TreeData.FIRST_AGGREGATE, locale);
        };
    }

    private TreeItem root(TreeData rows) {
        return new TreeItem(this, rows, null, 0);
    }
}
