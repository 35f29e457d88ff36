package dev.pergola.scene;

import dev.pergola.internal.Checks;
import dev.pergola.internal.Printable;
import dev.pergola.scene.internal.SceneAccess;
import dev.pergola.scene.internal.Structure;
import java.lang.invoke.VarHandle;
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
    static {
        SceneAccess.installGroupNode(new SceneAccess.GroupNodeSecrets() {
            @Override
            public Structure structure(GroupNode group) {
                return group.structure;
            }

            @Override
            public GroupNode structured(GroupNode group, Structure structure) {
                GroupNode copy = group.holding(group.children);
                copy.structure = structure;
                return published(copy);
            }

            @Override
            public GroupNode holding(GroupNode group, List<? extends Node> children) {
                return published(group.holding(List.copyOf(children)));
            }
        });
    }

    private static final int NO_LAYER = -1;

    private final String name;
    private final List<Node> children;
    private @Nullable Rect clip;
    private Role role = Role.NONE;
    private String series = "";
    private int layer = NO_LAYER;
    private String description = "";
    private Structure structure = Structure.PLAIN;

    private GroupNode(String name, List<Node> children) {
        this.name = Objects.requireNonNull(name, "name");
        this.children = children;
    }

    /** Returns a group that is not clipped and has no role. The name may be empty. */
    public static GroupNode of(String name, List<? extends Node> children) {
        return new GroupNode(name, List.copyOf(children));
    }

    // Chainable would link a lambda for each call, which slows a JVM's first chart.
    private GroupNode holding(List<Node> nodes) {
        GroupNode copy = new GroupNode(name, nodes);
        copy.clip = clip;
        copy.role = role;
        copy.series = series;
        copy.layer = layer;
        copy.description = description;
        copy.structure = structure;
        return copy;
    }

    private static GroupNode published(GroupNode copy) {
        VarHandle.releaseFence();
        return copy;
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
        GroupNode copy = holding(children);
        copy.clip = clip;
        return published(copy);
    }

    /** Returns what the group means to a reader. */
    public Role role() {
        return role;
    }

    /** Sets what the group means to a reader. */
    public GroupNode role(Role role) {
        GroupNode copy = holding(children);
        copy.role = Objects.requireNonNull(role, "role");
        return published(copy);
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
        GroupNode copy = holding(children);
        copy.series = Objects.requireNonNull(name, "name");
        return published(copy);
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
        GroupNode copy = holding(children);
        copy.layer = Checks.atLeast("layer", index, 0);
        return published(copy);
    }

    /** Returns the alternative text, which a screen reader says in place of the group; empty if there is none. */
    public String description() {
        return description;
    }

    /** Sets the alternative text. */
    public GroupNode description(String description) {
        GroupNode copy = holding(children);
        copy.description = Printable.line(description);
        return published(copy);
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
