package dev.pergola.legend;

import dev.pergola.label.LabelBox;
import dev.pergola.label.internal.FairShares;
import dev.pergola.scene.Size;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Puts the sections of a legend under or beside each other, and each header with its content. */
final class SectionFit {
    /** The share of a row that a header may take and still stand beside its entries. */
    private static final double INLINE_HEADER = 1 / 3.0;

    private final LegendStyle style;

    SectionFit(LegendStyle style) {
        this.style = style;
    }

    Block fit(List<Section> sections, Size room) {
        List<Block> alone = sections.stream().map(section -> fit(section, room)).toList();
        if (alone.size() <= 1) {
            return alone.isEmpty() ? Block.nothing(0) : alone.get(0);
        }
        double across = style.em(2.5);
        double down = style.em(style.upright() ? 1.2 : 0.6);
        Block row = alone.stream().reduce(Block.nothing(0), (a, b) -> a.before(b, across, room.height()));
        if (!style.upright() && row.fitsIn(room)) {
            return row;
        }
        double[] heights = share(alone, Size::height, room.height(), down);
        double[] widths = share(alone, Size::width, room.width(), across);
        Block stacked = Block.nothing(0);
        Block abreast = Block.nothing(0);
        Block firstOnly = alone.get(0);
        for (int i = 0; i < sections.size(); i++) {
            stacked = stacked.above(refit(sections.get(i), alone.get(i), new Size(room.width(), heights[i])), down);
        }
        if (stacked.hidden() == 0) {
            return stacked;
        }
        for (int i = 0; i < sections.size(); i++) {
            Block block = refit(sections.get(i), alone.get(i), new Size(widths[i], room.height()));
            abreast = abreast.before(block, across, room.height());
            firstOnly =
                    firstOnly.above(Block.nothing(i == 0 ? 0 : sections.get(i).count()), 0);
        }
        return fullest(stacked, fullest(abreast, firstOnly));
    }

    private static double[] share(List<Block> blocks, ToDoubleFunction<Size> extent, double room, double gap) {
        return FairShares.fair(
                blocks.stream().map(Block::size).mapToDouble(extent).toArray(), room - gap * (blocks.size() - 1));
    }

    private Block refit(Section section, Block block, Size room) {
        return block.fitsIn(room) ? block : fit(section, room);
    }

    private Block fit(Section section, Size room) {
        if (section.header().isEmpty()) {
            return content(section, room);
        }
        if (style.upright()) {
            return orWithoutHeader(headerAbove(section, room), section, room);
        }
        Block beside = headerBeside(section, room);
        // A header beside the entries saves a row, unless it makes them take more rows or lose text.
        boolean isOneRow = beside.isWhole() && beside.size().height() <= beside.firstRow() + style.lineHeight();
        Block best = beside;
        if (!isOneRow) {
            Block above = headerAbove(section, room);
            boolean isNoTaller = beside.size().height() < above.size().height();
            best = isNoTaller ? fullest(beside, above) : fullest(above, beside);
        }
        return orWithoutHeader(best, section, room);
    }

    private Block headerBeside(Section section, Size room) {
        LabelBox whole = style.header(section.header(), LegendStyle.ANY_ROOM);
        double gap = style.em(1);
        Block content = content(section, new Size(room.width() - whole.size().width() - gap, room.height()));
        boolean isModest = whole.size().width() <= INLINE_HEADER * room.width() || content.isWhole();
        return isModest && !content.isBlank() && whole.size().height() <= room.height()
                ? Block.of(whole).before(content, gap, room.height())
                : Block.nothing(section.count());
    }

    private Block headerAbove(Section section, Size room) {
        Size headerRoom = new Size(room.width(), Math.min(room.height(), Math.max(style.em(2), room.height() / 3)));
        Block header = Block.of(style.header(section.header(), headerRoom));
        double gap = style.rowGap();
        Block content = content(
                section, new Size(room.width(), room.height() - header.size().height() - gap));
        return content.isBlank() ? content : header.above(content, gap);
    }

    /** Gives up the header if that is what it takes to show every entry, or any. */
    private Block orWithoutHeader(Block withHeader, Section section, Size room) {
        if (withHeader.hidden() == 0) {
            return withHeader;
        }
        Block bare = content(section, room);
        return bare.hidden() == 0 || (withHeader.isBlank() && !bare.isBlank())
                ? Block.of(style.header(section.header(), Size.ZERO)).above(bare, 0)
                : withHeader;
    }

    private Block content(Section section, Size room) {
        Block bar = section.bar() == null ? Block.nothing(0) : section.bar().fit(style, room);
        double gap = bar.isBlank() ? 0 : style.em(0.7);
        Size left = new Size(room.width(), room.height() - bar.size().height() - gap);
        return bar.above(EntryFit.fit(style, section.entries(), left), gap);
    }

    /** Returns the layout that leaves out less, or the first if they leave out the same. */
    private static Block fullest(Block first, Block second) {
        boolean isFuller = second.hidden() < first.hidden() || (second.isWhole() && !first.isWhole());
        return isFuller ? second : first;
    }
}
