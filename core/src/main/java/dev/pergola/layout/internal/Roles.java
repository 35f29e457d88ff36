package dev.pergola.layout.internal;

import dev.pergola.layout.Drawing;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Role;
import dev.pergola.scene.internal.SceneAccess;
import dev.pergola.scene.internal.Structure;
import java.util.List;
import java.util.function.Consumer;

/** Adds groups that have a role to a drawing. */
public final class Roles {
    private Roles() {}

    /** Adds whatever {@code content} draws as a group with no name, unless it draws nothing. */
    public static void group(Drawing drawing, Role role, Consumer<Drawing> content) {
        group(drawing, "", role, content);
    }

    /** Adds whatever {@code content} draws as a named group, unless it draws nothing. */
    public static void group(Drawing drawing, String name, Role role, Consumer<Drawing> content) {
        addUnlessEmpty(drawing, drawing.collect(name, content).role(role));
    }

    /** Adds whatever {@code content} draws as a named group with a place in a document, unless it draws nothing. */
    public static void group(Drawing drawing, String name, Role role, Structure structure, Consumer<Drawing> content) {
        addUnlessEmpty(
                drawing, SceneAccess.structured(drawing.collect(name, content).role(role), structure));
    }

    public static void addUnlessEmpty(Drawing drawing, GroupNode group) {
        if (!group.children().isEmpty()) {
            drawing.add(group);
        }
    }

    /** Adds a node that means nothing to a reader, such as a rule or a ground. */
    public static void decorate(Drawing drawing, Node node) {
        drawing.add(GroupNode.of("", List.of(node)).role(Role.DECORATION));
    }
}
