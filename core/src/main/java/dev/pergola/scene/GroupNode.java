package dev.pergola.scene;

import dev.pergola.internal.Checks;
import dev.pergola.internal.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Nodes that make up one part of a figure. It may have a name, such as {@code "legend"} or {@code "left-axis"}, and a
 * {@link Role}. A group with no name and no clip is painted just as if its children stood in its place.
 *
 * <pre>{@code
 * List<GroupNode> north = scene.root().find(GroupNode.class).stream()
 *         .filter(group -> group.role() == Role.SERIES && group.series().equals("North"))
 *         .toList();
 * }</pre>
 */
public final class GroupNode implements Node {
    private static final int NO_LAYER = -1;

    private final String name;
    private final List<Node> children;
    private final @Nullable Rect clip;
    private final Role role;
    private final String series;
    private final int layer;
    private final String description;

    private GroupNode(
            String name,
            List<Node> children,
            @Nullable Rect clip,
            Role role,
            String series,
            int layer,
            String description) {
        this.name = Objects.requireNonNull(name, "name");
        this.children = children;
        this.clip = clip;
        this.role = Objects.requireNonNull(role, "role");
        this.series = Objects.requireNonNull(series, "series");
        this.layer = layer;
        this.description = description;
    }

    /** Returns a group that is not clipped and has no role. The name may be empty. */
    public static GroupNode of(String name, List<? extends Node> children) {
        return new GroupNode(name, List.copyOf(children), null, Role.NONE, "", NO_LAYER, "");
    }

    /** Returns what part of the figure this is; empty if the group is there only for its role. */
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
        return new GroupNode(name, children, clip, role, series, layer, description);
    }

    /** Returns what the group means to a reader. */
    public Role role() {
        return role;
    }

    /** Sets what the group means to a reader. */
    public GroupNode role(Role role) {
        return new GroupNode(name, children, clip, role, series, layer, description);
    }

    /**
     * Returns the name of the series that a series group or a legend entry stands for, as {@link Datum#series()} has
     * it; empty if there is none. Groups keep the painting order, so one series may have many.
     */
    public String series() {
        return series;
    }

    /** Sets the name of the series that the group stands for. */
    public GroupNode series(String name) {
        return new GroupNode(this.name, children, clip, role, name, layer, description);
    }

    /**
     * Returns the layer of a layer group, or of a series group within one: 0 for a chart itself, and from 1 up for its
     * overlays. One layer may have many groups.
     */
    public OptionalInt layer() {
        return layer == NO_LAYER ? OptionalInt.empty() : OptionalInt.of(layer);
    }

    /** Sets the layer that the group belongs to, from 0 up. */
    public GroupNode layer(int index) {
        return new GroupNode(name, children, clip, role, series, Checks.atLeast("layer", index, 0), description);
    }

    /** Returns the alternative text, which a screen reader says in place of the group; empty if there is none. */
    public String description() {
        return description;
    }

    /** Sets the alternative text. */
    public GroupNode description(String description) {
        return new GroupNode(name, children, clip, role, series, layer, Printable.line(description));
    }

    /** Returns the nodes of one type at any depth below this group, in painting order. */
    public <T extends Node> List<T> find(Class<T> type) {
        List<T> found = new ArrayList<>();
        find(type, found);
        return List.copyOf(found);
    }

    private <T extends Node> void find(Class<T> type, List<T> found) {
        for (Node child : children) {
            if (type.isInstance(child)) {
                found.add(type.cast(child));
            }
            if (child instanceof GroupNode group) {
                group.find(type, found);
            }
        }
    }
}
