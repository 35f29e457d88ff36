package dev.pergola.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Nodes that make up one named part of a figure, such as {@code "legend"} or {@code "left-axis"}. */
public final class GroupNode implements Node {
    private final String name;
    private final List<Node> children;
    private final @Nullable Rect clip;

    private GroupNode(String name, List<? extends Node> children, @Nullable Rect clip) {
        this.name = Objects.requireNonNull(name, "name");
        this.children = List.copyOf(children);
        this.clip = clip;
    }

    /** Returns a group that is not clipped. */
    public static GroupNode of(String name, List<? extends Node> children) {
        return new GroupNode(name, children, null);
    }

    /** Returns what part of the figure this is. */
    public String name() {
        return name;
    }

    /** Returns the nodes in painting order. */
    public List<Node> children() {
        return children;
    }

    /** Returns the rectangle outside which nothing of the group is painted, if there is one. */
    public Optional<Rect> clip() {
        return Optional.ofNullable(clip);
    }

    /** Paints nothing outside a rectangle. */
    public GroupNode clip(Rect clip) {
        return new GroupNode(name, children, clip);
    }

    /** Returns the nodes of one type at any depth below this group, in painting order. */
    public <T extends Node> List<T> find(Class<T> type) {
        List<T> found = new ArrayList<>();
        for (Node child : children) {
            if (type.isInstance(child)) {
                found.add(type.cast(child));
            }
            if (child instanceof GroupNode group) {
                found.addAll(group.find(type));
            }
        }
        return List.copyOf(found);
    }
}
