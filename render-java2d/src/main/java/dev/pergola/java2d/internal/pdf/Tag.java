package dev.pergola.java2d.internal.pdf;

import dev.pergola.scene.TextNode;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element of the structure tree. It joins its parent when it gets its first content, so that none is empty. */
final class Tag {
    final String type;
    final @Nullable Tag parent;

    /** Further tags, {@link Mark}s, and references to annotations, in reading order. */
    final List<Object> kids = new ArrayList<>(1);

    /** The number of the object; 0 until the tag has joined the tree. */
    int object;

    /** The object of the page on which the tag begins. */
    int page;

    String alt = "";
    String language = "";

    /** The entries of the attribute dictionary. */
    String attributes = "";

    /** The box round a figure, in the units of the page. */
    @Nullable
    Rectangle2D box;

    /** The columns of a table. */
    int columns;

    /** Where a link leads. */
    String address = "";

    /** The last text in the tag, and its page, by which to tell whether a space must follow. */
    @Nullable
    TextNode lastText;

    int lastPage;

    /** A numbered stretch of a page's content. */
    record Mark(int page, int number) {}

    Tag(String type, @Nullable Tag parent) {
        this.type = type;
        this.parent = parent;
    }

    /** Returns the last child of a type, or a new one if there is none. */
    Tag last(String childType) {
        for (int i = kids.size() - 1; i >= 0; i--) {
            if (kids.get(i) instanceof Tag kid && kid.type.equals(childType)) {
                return kid;
            }
        }
        return new Tag(childType, this);
    }
}
