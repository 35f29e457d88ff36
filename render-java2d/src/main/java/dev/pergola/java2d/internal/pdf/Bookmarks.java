package dev.pergola.java2d.internal.pdf;

import java.util.ArrayList;
import java.util.List;

/** The outline of a document, or one heading in it with those below. */
final class Bookmarks {
    private final List<Bookmarks> children = new ArrayList<>();
    private final int level;
    private final String entries;

    Bookmarks() {
        this(0, "/Type/Outlines");
    }

    private Bookmarks(int level, String entries) {
        this.level = level;
        this.entries = entries;
    }

    /** Adds a heading under the last one of a higher rank. The title is a PDF string. */
    void add(int headingLevel, String title, String destination) {
        Bookmarks last = children.isEmpty() ? null : children.get(children.size() - 1);
        if (last != null && last.level < headingLevel) {
            last.add(headingLevel, title, destination);
        } else {
            children.add(new Bookmarks(headingLevel, "/Title" + title + "/Dest" + destination));
        }
    }

    /** Writes the outline, if there is one, and returns the entries for the catalog. */
    String writeTo(PdfFile file) {
        return children.isEmpty()
                ? ""
                : "/PageMode/UseOutlines/Outlines " + PdfFile.ref(write(file, file.reserve(), ""));
    }

    private int write(PdfFile file, int object, String neighbours) {
        int[] items = children.stream().mapToInt(child -> file.reserve()).toArray();
        for (int i = 0; i < items.length; i++) {
            children.get(i)
                    .write(
                            file,
                            items[i],
                            "/Parent " + PdfFile.ref(object)
                                    + (i == 0 ? "" : "/Prev " + PdfFile.ref(items[i - 1]))
                                    + (i == items.length - 1 ? "" : "/Next " + PdfFile.ref(items[i + 1])));
        }
        // A negative count folds a heading up.
        String below = items.length == 0
                ? ""
                : "/First " + PdfFile.ref(items[0]) + "/Last " + PdfFile.ref(items[items.length - 1]) + "/Count "
                        + (level == 0 ? items.length : -items.length);
        return file.put(object, "<<" + entries + neighbours + below + ">>");
    }
}
