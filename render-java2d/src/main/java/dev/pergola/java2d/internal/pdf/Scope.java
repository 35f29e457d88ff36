package dev.pergola.java2d.internal.pdf;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the nodes of a group go in the structure tree. {@link Tagger} derives each from the one round it. */
final class Scope {
    /** What the nodes are to a reader. */
    enum Kind {
        /** Parts of a page: each text is a paragraph, and the shapes are a figure. */
        LOOSE,
        /** Text and shapes that the figure's description stands for. Titles and captions are read beside it. */
        FIGURE,
        /** The same, where even a label is part of the picture. */
        PLOT,
        /** The text of a paragraph or heading. Shapes are frames and rules. */
        LINE,
        /** The text of a cell or list item, which may also hold paragraphs and figures. */
        BODY,
        /** What lies between the rows and cells of a table, or the entries of a legend that has no figure. */
        BETWEEN,
        ARTIFACT
    }

    Kind kind = Kind.LOOSE;

    /** What takes paragraphs, figures, lists and tables. */
    Tag block;

    /** The figure that takes the shapes, or the tag that takes the text. */
    Tag tag;

    /** The list or table of contents that takes items. */
    @Nullable
    Tag list;

    @Nullable
    TableTags table;

    /** Whether rows are those of a table's header. */
    boolean header;

    boolean inRow;

    /** The operator that begins an artefact here. */
    String artifact = "/Artifact BMC";

    /** The nearest chart, table, canvas or figure in one; null at the top of a page. */
    @Nullable
    Scope part;

    /** Captions that were painted before what they stand under. */
    final List<Tag> captions = new ArrayList<>(0);

    Scope(Tag block, Tag tag) {
        this.block = block;
        this.tag = tag;
    }

    Scope inner() {
        Scope inner = new Scope(block, tag);
        inner.kind = kind;
        inner.list = list;
        inner.table = table;
        inner.header = header;
        inner.inRow = inRow;
        inner.artifact = artifact;
        inner.part = part;
        return inner;
    }

    Scope asPart() {
        part = this;
        return this;
    }

    Scope as(Kind newKind) {
        kind = newKind;
        return this;
    }

    /** Sends the nodes to a tag, which ends any list or table for them. */
    Scope into(Tag newTag, Kind newKind) {
        tag = newTag;
        block = newKind == Kind.BODY ? newTag : block;
        list = null;
        table = null;
        header = false;
        inRow = false;
        return as(newKind);
    }

    boolean isFigure() {
        return kind == Kind.FIGURE || kind == Kind.PLOT;
    }
}
