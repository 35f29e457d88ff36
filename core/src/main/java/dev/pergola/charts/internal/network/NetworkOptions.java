package dev.pergola.charts.internal.network;

import dev.pergola.Chainable;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the user has chosen for a network diagram, besides its encoding. An empty name is not set. */
public final class NetworkOptions extends Chainable<NetworkOptions> {
    public static final NetworkOptions NONE = new NetworkOptions();

    /** How nodes are placed. */
    public enum Arrangement {
        FORCE,
        LAYERS,
        CHORD
    }

    public Arrangement arrangement = Arrangement.FORCE;
    public boolean vertical;
    public boolean directed;
    public OptionalLong seed = OptionalLong.empty();
    public @Nullable Dataset nodes;
    public String id = "";
    public String label = "";
    public String group = "";
    public String color = "";
    public String size = "";
    public boolean sizeByLinks;
    public int topNames = Integer.MAX_VALUE;

    private NetworkOptions() {}

    public NetworkOptions edit(Consumer<NetworkOptions> change) {
        return with(change);
    }

    boolean hasDirection() {
        return directed || arrangement == Arrangement.LAYERS;
    }

    /** Returns whether a column is one of the table of nodes, which comes before that of links. */
    boolean isOfNodes(String column) {
        return nodes != null && !column.isEmpty() && nodes.hasColumn(column);
    }

    /** Returns a column's name if it is one of the links, and else nothing. It fails if neither table has it. */
    String ofLinks(String column, Dataset links) {
        if (column.isEmpty() || isOfNodes(column)) {
            return "";
        }
        if (nodes != null && !links.hasColumn(column)) {
            throw new IllegalArgumentException("There is no column \"" + column + "\"; the nodes have " + names(nodes)
                    + ", and the links " + names(links));
        }
        return links.column(column).name();
    }

    private static List<String> names(Dataset table) {
        return table.columns().stream().map(Column::name).toList();
    }

    void reportUnused(BiConsumer<String, String> warn) {
        if (vertical && arrangement != Arrangement.LAYERS) {
            warn.accept("advice-option-unused", "vertical() turns only a layered() network");
        }
        if (seed.isPresent() && arrangement != Arrangement.FORCE) {
            warn.accept(
                    "advice-option-unused",
                    "Layers and chords owe nothing to chance, so seed(...) has no part in them");
        }
        if (!size.isEmpty() && arrangement == Arrangement.CHORD) {
            warn.accept(
                    "advice-option-unused",
                    "A chord's arc is as long as its links are wide, so size(...) has no part in it");
        }
    }
}
