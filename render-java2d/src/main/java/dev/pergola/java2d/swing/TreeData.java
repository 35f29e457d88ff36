package dev.pergola.java2d.swing;

import dev.pergola.data.Aggregate;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.java2d.swing.internal.GroupAggregates;
import dev.pergola.java2d.swing.internal.RowHierarchy;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One dataset in a tree, with its items and which of its rows are checked. At first all are. */
final class TreeData {
    // The columns that the tree shows.
    static final int NAME = 0;
    static final int COUNT = 1;
    static final int FIRST_AGGREGATE = 2;

    final RowHierarchy nesting;
    final GroupAggregates summaries;
    final TreeItem root;
    /** By position in the nesting, so that a group is one range. */
    final BitSet checked = new BitSet();

    /** The column that names the rows, if they are not numbered. */
    @Nullable
    Column rowLabels;

    TreeData(Dataset data, List<String> nestBy, List<Aggregate> aggregates, Function<TreeData, TreeItem> newRoot) {
        nesting = new RowHierarchy(data, nestBy);
        summaries = new GroupAggregates(nesting, aggregates);
        checked.set(0, data.rowCount());
        root = newRoot.apply(this);
        root.expanded = root.hasChildren();
    }

    int[] checkedRows() {
        BitSet rows = new BitSet();
        checked.stream().forEach(position -> rows.set(nesting.row(position)));
        return rows.stream().toArray();
    }
}
