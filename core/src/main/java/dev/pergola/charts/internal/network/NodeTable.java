package dev.pergola.charts.internal.network;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.data.internal.Meaning;
import dev.pergola.internal.Counts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;

/** The user's table of nodes. An id may repeat, if its rows agree in the columns that are shown. */
final class NodeTable {
    private final Dataset data;
    private final Map<String, Integer> rows = new HashMap<>();
    private int blanks;

    NodeTable(Dataset data, String id, List<String> shown) {
        this.data = data;
        CategoricalColumn ids = Meaning.labelled(data.column(id)).toCategories();
        for (int row = 0; row < ids.size(); row++) {
            blanks += ids.isMissing(row) ? 1 : 0;
            Integer first = ids.isMissing(row) ? null : rows.putIfAbsent(ids.label(row), row);
            for (String name : first == null ? List.<String>of() : shown) {
                Column column = data.column(name);
                if (!column.text(row).equals(column.text(Objects.requireNonNull(first)))) {
                    throw new IllegalArgumentException("The node \"" + ids.label(row) + "\" has two values of \""
                            + column.name() + "\", in rows " + first + " and " + row + " of the nodes, counted from 0");
                }
            }
        }
    }

    Dataset data() {
        return data;
    }

    Set<String> ids() {
        return rows.keySet();
    }

    /** Returns a node's row; -1 if it has none. */
    int row(String id) {
        return rows.getOrDefault(id, -1);
    }

    void report(List<String> nodes, BiConsumer<String, String> warn) {
        List<String> absent = nodes.stream().filter(node -> row(node) < 0).toList();
        if (!absent.isEmpty()) {
            warn.accept(
                    "nodes-unmatched",
                    "The table of nodes has no row for " + Counts.of(absent.size(), "node")
                            + " of the links, such as \"" + absent.get(0) + "\"");
        }
        if (blanks > 0) {
            warn.accept(
                    "rows-skipped",
                    Counts.of(blanks, "row of the nodes has no id, and is", "rows of the nodes have no id, and are")
                            + " not drawn");
        }
    }
}
