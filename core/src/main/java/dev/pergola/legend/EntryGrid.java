package dev.pergola.legend;

import dev.pergola.label.LabelBox;
import dev.pergola.layout.Drawing;
import dev.pergola.scene.Color;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Entries in a given number of aligned columns. */
final class EntryGrid {
    private final LegendStyle style;
    private final List<Item> items;
    private final double[] iconWidths;
    private final double[] nameWidths;
    private final double[] heights;

    private EntryGrid(LegendStyle style, List<Item> items, int columns, double nameLimit) {
        this.style = style;
        this.items = items;
        heights = new double[ceilDiv(items.size(), columns)];
        iconWidths = new double[style.upright() ? ceilDiv(items.size(), heights.length) : columns];
        nameWidths = new double[iconWidths.length];
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            int column = column(i);
            iconWidths[column] = Math.max(iconWidths[column], item.iconSize().width());
            nameWidths[column] = Math.max(
                    nameWidths[column], Math.min(nameLimit, item.name().size().width()));
            heights[row(i)] = Math.max(heights[row(i)], height(item));
        }
    }

    /** Returns the grid with the fewest rows that fits, or the fewest columns if the legend is upright. */
    static Optional<EntryGrid> arrange(LegendStyle style, List<Item> items, Size room) {
        return arrange(style, items, room, Double.POSITIVE_INFINITY);
    }

    /** Returns whether the entries would fit if no name were wider than a limit. */
    static boolean wouldFit(LegendStyle style, List<Item> items, Size room, double nameLimit) {
        return arrange(style, items, room, nameLimit).isPresent();
    }

    private static Optional<EntryGrid> arrange(LegendStyle style, List<Item> items, Size room, double nameLimit) {
        double narrowest = Double.POSITIVE_INFINITY;
        double lowest = Double.POSITIVE_INFINITY;
        for (Item item : items) {
            narrowest = Math.min(
                    narrowest,
                    item.iconSize().width()
                            + Math.min(nameLimit, item.name().size().width()));
            lowest = Math.min(
                    lowest,
                    Math.max(item.iconSize().height(), item.name().size().height()));
        }
        int most = (int) Math.min(items.size(), room.width() / style.columnGap() + 1);
        for (int step = 0; step < most; step++) {
            int columns = style.upright() ? step + 1 : most - step;
            int rows = ceilDiv(items.size(), columns);
            // Most counts of columns fail even for the smallest entry, which takes no measuring.
            if (ceilDiv(items.size(), rows) * (narrowest + style.columnGap()) > room.width() + style.columnGap() + 1
                    || rows * (lowest + style.rowGap()) > room.height() + style.rowGap() + 1) {
                continue;
            }
            EntryGrid grid = new EntryGrid(style, items, columns, nameLimit);
            if (grid.fitsIn(room)) {
                // Use the fewest columns that give the same number of rows, so that the last row is fullest.
                int fewest = ceilDiv(items.size(), grid.heights.length);
                EntryGrid even =
                        fewest == grid.iconWidths.length ? grid : new EntryGrid(style, items, fewest, nameLimit);
                return Optional.of(even.fitsIn(room) ? even : grid);
            }
        }
        return Optional.empty();
    }

    Block toBlock(int hidden) {
        double[] lefts = new double[iconWidths.length];
        for (int column = 1; column < lefts.length; column++) {
            lefts[column] = lefts[column - 1] + width(column - 1) + style.columnGap();
        }
        double[] tops = new double[heights.length];
        for (int row = 1; row < tops.length; row++) {
            tops[row] = tops[row - 1] + heights[row - 1] + style.rowGap();
        }
        double[] bands = new double[heights.length];
        for (int i = 0; i < items.size(); i++) {
            bands[row(i)] = Math.max(bands[row(i)], band(items.get(i)));
        }
        List<Block.Part> parts = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            int column = column(i);
            double drop = Math.min((bands[row(i)] - band(item)) / 2, heights[row(i)] - height(item));
            double top = tops[row(i)] + Math.floor(drop);
            Rect icon = Rect.of(item.iconSize())
                    .plus(
                            lefts[column]
                                    + Math.floor((iconWidths[column]
                                                    - item.iconSize().width())
                                            / 2),
                            top + Math.floor((band(item) - item.iconSize().height()) / 2));
            String series = item.icon().series();
            Rect box = new Rect(
                    lefts[column], top, indent(column) + item.name().size().width(), height(item));
            List<Block.Part> entry = new ArrayList<>();
            entry.add(new Block.Part(icon, item.icon()::draw));
            entry.add(Block.Part.of(item.name(), lefts[column] + indent(column), top + nameTop(item)));
            if (!series.isEmpty()) {
                entry.add(new Block.Part(box, (drawing, at) -> record(drawing, series, at)));
            }
            parts.add(Block.Part.entry(series, box, entry));
        }
        return new Block(size(), parts, bands[0], hidden, items.stream().anyMatch(Item::shortened));
    }

    /** Tells the scene where a series is listed, and dims the entry while the series is hidden. */
    private static void record(Drawing drawing, String series, Rect box) {
        drawing.legendEntry(series, box);
        if (drawing.context().hiddenSeries().contains(series)) {
            drawing.add(ShapeNode.of(box.grow(1))
                    .fill(drawing.context()
                            .theme()
                            .plotBackground(Color.TRANSPARENT)
                            .backgroundSeen()
                            .opacity(0.7)));
        }
    }

    private boolean fitsIn(Size room) {
        Size size = size();
        return size.width() <= room.width() && size.height() <= room.height();
    }

    private Size size() {
        double width = -style.columnGap();
        for (int column = 0; column < iconWidths.length; column++) {
            width += width(column) + style.columnGap();
        }
        double height = -style.rowGap();
        for (double row : heights) {
            height += row + style.rowGap();
        }
        return new Size(width, height);
    }

    private int row(int index) {
        return style.upright() ? index % heights.length : index / iconWidths.length;
    }

    private int column(int index) {
        return style.upright() ? index / heights.length : index % iconWidths.length;
    }

    private double width(int column) {
        return indent(column) + nameWidths[column];
    }

    private double indent(int column) {
        return iconWidths[column] == 0 ? 0 : iconWidths[column] + style.iconGap();
    }

    /** Returns the height in which the icon and the first line of the name are centred. */
    private double band(Item item) {
        return Math.max(item.iconSize().height(), firstLine(item));
    }

    private double firstLine(Item item) {
        double height = item.name().size().height();
        return height > 0 && height < 2 * style.lineHeight() ? height : style.lineHeight();
    }

    private double nameTop(Item item) {
        return Math.floor((band(item) - firstLine(item)) / 2);
    }

    private double height(Item item) {
        return Math.max(band(item), nameTop(item) + item.name().size().height());
    }

    private static int ceilDiv(int count, int divisor) {
        return (count + divisor - 1) / divisor;
    }

    /** A measured entry. */
    record Item(Icon icon, Size iconSize, LabelBox name, boolean shortened) {}
}
