package dev.pergola.scene.internal;

import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Node;
import java.util.ArrayList;
import java.util.List;

/** A group as a painter sees it, without the groups that only carry a role. */
public final class PaintOrder {
    private PaintOrder() {}

    /**
     * Returns a group's children, with each group that has no name and no clip replaced by its own. Markers and lines of
     * different series then follow one another, and can be painted in one batch.
     */
    public static List<Node> children(GroupNode group) {
        List<Node> nodes = new ArrayList<>(group.children().size());
        addChildren(group, nodes);
        return nodes;
    }

    private static void addChildren(GroupNode group, List<Node> nodes) {
        for (Node child : group.children()) {
            if (child instanceof GroupNode inner
                    && inner.name().isEmpty()
                    && inner.clip().isEmpty()) {
                addChildren(inner, nodes);
            } else {
                nodes.add(child);
            }
        }
    }
}
