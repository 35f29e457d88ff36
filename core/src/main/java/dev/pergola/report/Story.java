package dev.pergola.report;

import dev.pergola.internal.Counts;
import dev.pergola.label.Label;
import dev.pergola.layout.LayoutContext;
import dev.pergola.report.internal.document.Block;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What was added to a report, in order. Steps are linked backwards, so that adding one copies nothing. */
final class Story {
    static final Story EMPTY = new Story(null, null, null, null);

    private final @Nullable Story before;
    private final @Nullable Block block;

    /** Another report, and its paper. */
    private final @Nullable Story part;

    private final @Nullable PaperSize paper;

    private Story(@Nullable Story before, @Nullable Block block, @Nullable Story part, @Nullable PaperSize paper) {
        this.before = before;
        this.block = block;
        this.part = part;
        this.paper = paper;
    }

    Story then(Block next) {
        return new Story(this, next, null, null);
    }

    Story then(Story other, @Nullable PaperSize itsPaper) {
        return new Story(this, null, other, itsPaper);
    }

    /** Gives a caption to the table, or to each of the figures, that was added last. */
    Story captioned(List<Label> captions) {
        int count =
                block instanceof Block.Figures figures ? figures.row().size() : block instanceof Block.Table ? 1 : 0;
        if (count == 0) {
            throw new IllegalStateException("The caption \"" + captions.get(0) + "\" must follow a figure or a table");
        }
        if (captions.size() != count) {
            throw new IllegalArgumentException(
                    "The caption \"" + captions.get(0) + "\" follows " + Counts.of(count, "figure")
                            + ", and each takes one, not " + captions.size() + " in all; \"\" leaves a figure without");
        }
        if (block instanceof Block.Table table) {
            return new Story(before, new Block.Table(table.table(), captions.get(0)), null, null);
        }
        List<Block.Shown> row = new ArrayList<>();
        for (Block.Shown shown : ((Block.Figures) Objects.requireNonNull(block)).row()) {
            row.add(new Block.Shown(shown.figure(), shown.height(), captions.get(row.size())));
        }
        return new Story(before, new Block.Figures(List.copyOf(row)), null, null);
    }

    /** Returns the blocks with their fonts, anchors and numbers, for a report that starts on some paper. */
    List<Block> blocks(LayoutContext context, PaperSize first) {
        Numbering numbering = new Numbering(context, first);
        addTo(numbering);
        return numbering.blocks();
    }

    private void addTo(Numbering numbering) {
        Deque<Story> steps = new ArrayDeque<>();
        for (Story step = this; step != null; step = step.before) {
            steps.push(step);
        }
        int start = numbering.count();
        for (Story step : steps) {
            if (step.block != null) {
                numbering.add(step.block);
            } else if (step.part != null) {
                PaperSize outer = numbering.paper();
                numbering.changePaper(Objects.requireNonNullElse(step.paper, outer));
                step.part.addTo(numbering);
                numbering.changePaper(outer);
            }
        }
        numbering.fillContents(start);
    }
}
