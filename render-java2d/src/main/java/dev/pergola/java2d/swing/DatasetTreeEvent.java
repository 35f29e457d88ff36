package dev.pergola.java2d.swing;

import java.util.Optional;
import javax.swing.RowSorter.SortKey;
import org.jspecify.annotations.Nullable;

/**
 * Something that is about to happen in a {@link DatasetTree}, which consuming the event vetoes, or that has happened.
 * As elsewhere in Swing, calls cause events just as the user does.
 */
@SuppressWarnings("serial")
public final class DatasetTreeEvent extends ConsumableEvent {
    /** What an event is about: a request, which can be vetoed, or in the past tense its result. More may be added. */
    public enum Kind {
        /** The selection is about to change. The item is the one the user moved to. Can be vetoed. */
        SELECT,
        /** The selection has changed. */
        SELECTED,
        /** The item, which still has its old state, is about to be checked or unchecked. Can be vetoed. */
        CHECK,
        /** Items have been checked or unchecked. The item is the first of them. */
        CHECKED,
        /** The item is about to be expanded. Can be vetoed. */
        EXPAND,
        /** The item has been expanded. */
        EXPANDED,
        /** The item is about to be collapsed. Can be vetoed. */
        COLLAPSE,
        /** The item has been collapsed. */
        COLLAPSED,
        /** The order is about to change. The event has a sort key and no item. Can be vetoed. */
        SORT,
        /** The order has changed. */
        SORTED,
        /** The item got a double click or Enter. Unless this is vetoed, a group then expands or collapses. */
        ACTIVATE,
        /** The user asked for a context menu. Unless this is vetoed, the tree's component popup menu shows. */
        MENU
    }

    private final Kind kind;
    private final @Nullable TreeItem item;
    private final @Nullable SortKey sortKey;

    DatasetTreeEvent(DatasetTree source, Kind kind, @Nullable TreeItem item, @Nullable SortKey sortKey) {
        super(source, now());
        this.kind = kind;
        this.item = item;
        this.sortKey = sortKey;
    }

    @Override
    public DatasetTree getSource() {
        return (DatasetTree) source;
    }

    /** Returns what the event is about. */
    public Kind getKind() {
        return kind;
    }

    /** Returns the group or row concerned, if there is one. */
    public Optional<TreeItem> getItem() {
        return Optional.ofNullable(item);
    }

    /** Returns the column and the new order, if the event is about sorting. */
    public Optional<SortKey> getSortKey() {
        return Optional.ofNullable(sortKey);
    }
}
