package dev.pergola.java2d.internal.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The structure tree of a document, and the index that leads from each page's content back into it. */
final class TagTree {
    final Tag document = new Tag("Document", null);

    private final PdfFile file;
    private final int root;
    private final StringBuilder index = new StringBuilder();
    private int keys;
    private int page;
    private String language = "";
    private final List<Tag> owners = new ArrayList<>();

    /** The rows on this page. They are written with it, so that a long table takes little memory. */
    private final List<Tag> rows = new ArrayList<>();

    TagTree(PdfFile file) {
        this.file = file;
        root = file.reserve();
        document.object = file.reserve();
    }

    /** The language is empty if it is that of the document. */
    void startPage(int object, String language) {
        this.page = object;
        this.language = language;
    }

    /** Puts a tag in the tree, behind all that is there, unless it is there already. */
    Tag join(Tag tag) {
        if (tag.object == 0 && tag.parent != null) {
            join(tag.parent).kids.add(tag);
            tag.object = file.reserve();
            tag.page = page;
            tag.language = tag.parent == document ? language : "";
            if (tag.type.equals("TR")) {
                rows.add(tag);
            }
        }
        return tag;
    }

    /** Gives a tag the next stretch of the page's content, and returns the number of that. */
    int mark(Tag tag) {
        join(tag).kids.add(new Tag.Mark(page, owners.size()));
        owners.add(tag);
        return owners.size() - 1;
    }

    /** Gives a tag an annotation, and returns the key under which the annotation finds it. */
    int annotate(Tag tag, int annotation) {
        join(tag).kids.add("<</Type/OBJR/Pg " + PdfFile.ref(page) + "/Obj " + PdfFile.ref(annotation) + ">>");
        return key(tag.object);
    }

    /** Returns the key under which the page finds the tags of its content. */
    int endPage() {
        StringJoiner list = new StringJoiner(" ", "[", "]");
        owners.forEach(tag -> list.add(PdfFile.ref(tag.object)));
        owners.clear();
        rows.forEach(this::writeRow);
        rows.clear();
        return key(file.add(list.toString()));
    }

    /** Writes what is left, and returns the root. */
    int finish() {
        write(document);
        int parents = file.add("<</Nums[" + index + "]>>");
        return file.put(
                root,
                "<</Type/StructTreeRoot/K " + PdfFile.ref(document.object) + "/ParentTree " + PdfFile.ref(parents)
                        + "/ParentTreeNextKey " + keys + ">>");
    }

    private int key(int object) {
        index.append(keys).append(' ').append(PdfFile.ref(object)).append(' ');
        return keys++;
    }

    private void writeRow(Tag row) {
        write(row);
        row.kids.clear();
    }

    private void write(Tag tag) {
        StringBuilder entries = new StringBuilder(
                "<</S/" + tag.type + "/P " + PdfFile.ref(tag.parent == null ? root : tag.parent.object) + "/K[");
        for (Object kid : tag.kids) {
            if (kid instanceof Tag child) {
                entries.append(PdfFile.ref(child.object));
                if (!child.type.equals("TR")) {
                    write(child);
                }
            } else if (kid instanceof Tag.Mark mark) {
                entries.append(
                        mark.page() == tag.page
                                ? mark.number()
                                : "<</Type/MCR/Pg " + PdfFile.ref(mark.page()) + "/MCID " + mark.number() + ">>");
            } else {
                entries.append(kid);
            }
            entries.append(' ');
        }
        entries.append(']')
                .append(tag.page == 0 ? "" : "/Pg " + PdfFile.ref(tag.page))
                .append(tag.alt.isEmpty() ? "" : "/Alt" + file.string(tag.alt))
                .append(tag.language.isEmpty() ? "" : "/Lang" + file.string(tag.language))
                .append(tag.attributes.isEmpty() ? "" : "/A<<" + tag.attributes + ">>")
                .append(tag.box == null ? "" : "/A<</O/Layout/BBox" + Content.box(tag.box) + ">>");
        file.put(tag.object, entries.append(">>"));
    }
}
