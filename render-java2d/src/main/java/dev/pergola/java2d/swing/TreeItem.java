package dev.pergola.java2d.swing;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One line of a {@link DatasetTree}: the root, which stands for all rows, a group of rows, or a single row. An item
 * belongs to its tree, and shows that tree's present state until the tree gets other data.
 */
public final class TreeItem {
    /** The state of an item's check box. */
    public enum CheckState {
        /** None of the item's rows is checked. */
        UNCHECKED,
        /** Some of the item's rows are checked. */
        MIXED,
        /** All of the item's rows are checked. */
        CHECKED
    }

    final TreeLines lines;
    final TreeData data;
    final int depth;
    final int group;
    boolean expanded;
    /** Where the item was last shown; {@link TreeLines#lineOf} knows whether it still is. */
    int line;

    private final @Nullable TreeItem parent;
    private @Nullable Children children;

    TreeItem(TreeLines lines, TreeData data, @Nullable TreeItem parent, int group) {
        this.lines = lines;
        this.data = data;
        this.parent = parent;
        this.depth = parent == null ? 0 : parent.depth + 1;
        this.group = group;
    }

    /** Returns the text in the first column: a group's category, or a row's label or its number counted from 1. */
    public String getLabel() {
        if (depth == 0) {
            return lines.word("allRows");
        }
        Column labels = isRow() ? data.rowLabels : key();
        if (labels == null) {
            return lines.word("row", firstRow() + 1);
        }
        return labels.isMissing(firstRow()) ? lines.word("missing") : labels.text(firstRow());
    }

    /** Returns the group that holds this item; empty for the root. */
    public Optional<TreeItem> getParent() {
        return Optional.ofNullable(parent);
    }

    /** Returns the items directly inside this one, in the order they are shown in. */
    public List<TreeItem> getChildren() {
        if (isRow()) {
            return List.of();
        }
        List<TreeItem> unsorted = unsortedChildren();
        ItemOrder order = lines.order();
        if (children == null || children.order != order) {
            children = new Children(unsorted, order, order.sorted(unsorted));
        }
        return children.sorted;
    }

    /** Returns whether this is a single row of the dataset, not a group. */
    public boolean isRow() {
        return depth == data.nesting.rowDepth();
    }

    /** Returns the number of the dataset's rows that this item stands for. */
    public int getRowCount() {
        return end() - start();
    }

    /** Returns the dataset's rows that this item stands for, in ascending order. */
    public int[] getRows() {
        return IntStream.range(start(), end()).map(data.nesting::row).sorted().toArray();
    }

    /** Returns whether the item's children show whenever it does. */
    public boolean isExpanded() {
        return expanded;
    }

    /** Returns how many of the item's rows are checked. */
    public CheckState getCheckState() {
        int checked = data.checked.get(start(), end()).cardinality();
        if (checked == getRowCount()) {
            return CheckState.CHECKED;
        }
        return checked == 0 ? CheckState.UNCHECKED : CheckState.MIXED;
    }

    /** Returns the label. */
    @Override
    public String toString() {
        return getLabel();
    }

    int start() {
        return data.nesting.start(depth, group);
    }

    int end() {
        return data.nesting.start(depth, group + 1);
    }

    int firstRow() {
        return data.nesting.row(start());
    }

    CategoricalColumn key() {
        return data.nesting.keys().get(depth - 1);
    }

    String category() {
        return key().label(firstRow());
    }

    boolean hasChildren() {
        return !isRow() && getRowCount() > 0;
    }

    /** Returns the child that holds a position of the nesting. */
    TreeItem childAt(int position) {
        List<TreeItem> unsorted = unsortedChildren();
        return unsorted.get(data.nesting.group(depth + 1, position) - unsorted.get(0).group);
    }

    /** Returns whether this is a group whose children are single rows. */
    boolean holdsRows() {
        return depth == data.nesting.rowDepth() - 1;
    }

    /** Takes the children as they were sorted in the background. */
    void sorted(ItemOrder order, List<TreeItem> sorted) {
        children = new Children(unsortedChildren(), order, sorted);
    }

    /** Returns the children, if anything has needed them yet. */
    List<TreeItem> madeChildren() {
        return children == null ? List.of() : children.unsorted;
    }

    List<TreeItem> unsortedChildren() {
        if (children == null) {
            List<TreeItem> made = hasChildren()
                    ? IntStream.rangeClosed(
                                    data.nesting.group(depth + 1, start()), data.nesting.group(depth + 1, end() - 1))
                            .mapToObj(child -> new TreeItem(lines, data, this, child))
                            .toList()
                    : List.of();
            children = new Children(made, null, made);
        }
        return children.unsorted;
    }

    private record Children(
            List<TreeItem> unsorted, @Nullable ItemOrder order, List<TreeItem> sorted) {}
}
