package dev.pergola.report.internal.document;

import dev.pergola.label.Label;
import dev.pergola.layout.Figure;
import dev.pergola.report.DataTable;
import dev.pergola.report.PaperSize;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing in a {@link Document}, under the one before. Its labels have the fonts and colours of their roles. */
public sealed interface Block {
    /** A heading of level 1 or 2, which a link of {@code "#" + anchor} finds. */
    record Heading(int level, Label text, String anchor) implements Block {}

    /** A paragraph. */
    record Text(Label text) implements Block {}

    /** A bulleted or numbered list. */
    record Items(boolean numbered, List<Label> items) implements Block {}

    /** One figure, or several side by side in equal widths. */
    record Figures(List<Shown> row) implements Block {}

    /**
     * A figure in a row.
     *
     * @param height in pixels; 0 for what it needs
     * @param caption goes under it, number included; it may be empty
     */
    record Shown(Figure figure, double height, Label caption) {}

    /** A table, under a caption that has its number and may be empty. */
    record Table(DataTable table, Label caption) implements Block {}

    /** A table of contents under a title. */
    record Contents(Label title, List<Heading> headings) implements Block {}

    /** The start of a page. With a paper it starts a section, whose pages have that size. */
    record Break(@Nullable PaperSize paper) implements Block {}
}
