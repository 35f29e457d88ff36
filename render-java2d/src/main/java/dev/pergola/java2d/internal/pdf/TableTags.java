package dev.pergola.java2d.internal.pdf;

import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Role;
import dev.pergola.scene.internal.SceneAccess;
import dev.pergola.scene.internal.Structure;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The rows and cells of the part of a table that is on one page. */
final class TableTags {
    private final Tag table;

    /** Whether the table began on an earlier page, which has its header. */
    private final boolean continued;

    private final TagTree tree;
    private final int rows;
    private int row = -1;
    private int column;
    private @Nullable Tag rowTag;
    private boolean inHeader;

    /** For each column, the first row that no cell covers yet. */
    private int[] free = {};

    private boolean regular = true;

    TableTags(TagTree tree, Tag table, GroupNode part) {
        this.tree = tree;
        this.table = table;
        continued = table.object != 0;
        rows = rows(part);
    }

    private int rows(GroupNode group) {
        int count = 0;
        for (Node node : group.children()) {
            if (node instanceof GroupNode inner && !isRepeated(inner) && inner.role() != Role.DECORATION) {
                count += inner.role() == Role.ROW ? 1 : rows(inner);
            }
        }
        return count;
    }

    /** Returns whether a row only repeats what the table had on the page before. */
    boolean isRepeated(GroupNode group) {
        return continued
                && group.role() == Role.ROW
                && SceneAccess.structure(group).continued();
    }

    boolean hasRows() {
        return row >= 0;
    }

    void startRow(boolean header) {
        row++;
        column = 0;
        inHeader = header && !continued && table.last("TBody").kids.isEmpty();
        rowTag = tree.join(new Tag("TR", table.last(inHeader ? "THead" : "TBody")));
        // A head needs a body, even if the table is empty.
        tree.join(table.last("TBody"));
    }

    void endRow() {
        table.columns = table.columns == 0 ? column : table.columns;
        regular &= column == free.length && column == table.columns;
        rowTag = null;
    }

    /** Returns whether all rows so far have a cell for each column, and no cells overlap. */
    boolean isRegular() {
        return regular;
    }

    /** Returns the tag of the row's next cell, or null if another cell spans its place. */
    @Nullable
    Tag cell(boolean names, Structure structure) {
        int first = column++;
        if (first < free.length && free[first] > row) {
            return null;
        }
        int across = structure.columnSpan();
        int down = Math.min(structure.rowSpan(), rows - row);
        free = Arrays.copyOf(free, Math.max(free.length, first + across));
        for (int i = first; i < first + across; i++) {
            regular &= free[i] <= row;
            free[i] = row + down;
        }
        Tag cell = new Tag(names ? "TH" : "TD", rowTag);
        String attributes = (!names ? "" : inHeader ? "/Scope/Column" : "/Scope/Row")
                + (across > 1 ? "/ColSpan " + across : "")
                + (down > 1 ? "/RowSpan " + down : "");
        cell.attributes = attributes.isEmpty() ? "" : "/O/Table" + attributes;
        return tree.join(cell);
    }
}
