package dev.pergola.mark.internal;

import dev.pergola.internal.Unexported;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.ValueLabels;
import dev.pergola.scene.TextNode;
import java.util.function.UnaryOperator;

/** Lets the built-in types write the labels that a user has set up, without that being exported. */
public final class ValueLabelAccess {
    private static final Unexported WRITE = Unexported.method(ValueLabels.class, "write", UnaryOperator.class);
    private static final Unexported ROOM =
            Unexported.method(ValueLabels.class, "room", String.class, boolean.class, LayoutContext.class);
    private static final Unexported NODE =
            Unexported.method(ValueLabels.class, "node", String.class, LayoutContext.class);

    private ValueLabelAccess() {}

    public static String write(ValueLabels labels, UnaryOperator<String> fields) {
        return (String) WRITE.call(labels, fields);
    }

    public static double room(ValueLabels labels, String text, boolean horizontal, LayoutContext context) {
        return (double) ROOM.call(labels, text, horizontal, context);
    }

    public static TextNode node(ValueLabels labels, String text, LayoutContext context) {
        return (TextNode) NODE.call(labels, text, context);
    }
}
