package dev.pergola.report;

import dev.pergola.label.Label;
import dev.pergola.label.internal.LabelAccess;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.report.internal.Flow;
import dev.pergola.report.internal.document.Block;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Takes a report's blocks in order, and gives them their fonts, anchors, numbers and tables of contents. */
final class Numbering {
    private final LayoutContext context;
    private final Theme theme;
    private final List<Block> blocks = new ArrayList<>();
    private PaperSize paper;
    private int headings;
    private int figures;
    private int tables;

    Numbering(LayoutContext context, PaperSize paper) {
        this.context = context;
        this.theme = context.theme();
        this.paper = paper;
    }

    int count() {
        return blocks.size();
    }

    PaperSize paper() {
        return paper;
    }

    void changePaper(PaperSize next) {
        if (!next.equals(paper)) {
            add(new Block.Break(next));
        }
    }

    void add(Block block) {
        if (block instanceof Block.Heading heading) {
            blocks.add(new Block.Heading(heading.level(), Flow.inRole(heading, theme), "heading-" + ++headings));
        } else if (block instanceof Block.Table table) {
            blocks.add(new Block.Table(table.table(), numbered(table.caption(), table.table())));
        } else if (block instanceof Block.Figures row) {
            List<Block.Shown> shown = new ArrayList<>();
            for (Block.Shown one : row.row()) {
                shown.add(new Block.Shown(one.figure(), one.height(), numbered(one.caption(), one.figure())));
            }
            blocks.add(new Block.Figures(List.copyOf(shown)));
        } else if (block instanceof Block.Break next) {
            paper = Objects.requireNonNullElse(next.paper(), paper);
            // Breaks in a row are one, so that no page stays empty.
            if (blocks.isEmpty() || !(blocks.get(blocks.size() - 1) instanceof Block.Break)) {
                blocks.add(next);
            } else if (next.paper() != null) {
                blocks.set(blocks.size() - 1, next);
            }
        } else if (!(block instanceof Block.Text text && text.text().isEmpty())) {
            blocks.add(block);
        }
    }

    private Label numbered(Label caption, Figure figure) {
        if (caption.isEmpty()) {
            return caption;
        }
        String number = figure instanceof DataTable
                ? context.word("report.table", ++tables)
                : context.word("report.figure", ++figures);
        return LabelAccess.ledBy(caption, number).orElse(theme.font(), theme.mutedColor());
    }

    /** Lists the headings from a block on, in each table of contents among them that has none yet. */
    void fillContents(int start) {
        List<Block.Heading> found = new ArrayList<>();
        for (Block block : blocks.subList(start, blocks.size())) {
            if (block instanceof Block.Heading heading && !heading.text().isEmpty()) {
                found.add(heading);
            }
        }
        for (int i = start; i < blocks.size(); i++) {
            if (blocks.get(i) instanceof Block.Contents contents
                    && contents.headings().isEmpty()) {
                Label title = Flow.inRole(
                        new Block.Heading(
                                1,
                                contents.title().isEmpty()
                                        ? Label.of(context.word("report.contents"))
                                        : contents.title(),
                                ""),
                        theme);
                blocks.set(i, new Block.Contents(title, List.copyOf(found)));
            }
        }
    }

    /** Returns the blocks, without tables of contents that list nothing, or a break that nothing follows. */
    List<Block> blocks() {
        blocks.removeIf(block ->
                block instanceof Block.Contents contents && contents.headings().isEmpty());
        while (!blocks.isEmpty() && blocks.get(blocks.size() - 1) instanceof Block.Break) {
            blocks.remove(blocks.size() - 1);
        }
        return List.copyOf(blocks);
    }
}
