package dev.pergola.charts.internal.treemap;

import dev.pergola.internal.Counts;
import dev.pergola.internal.Lists;
import dev.pergola.internal.TextDirection;
import dev.pergola.label.TextFit;
import dev.pergola.label.internal.Shades;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Node;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.style.Theme;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Draws a tree as nested rectangles. Headings and gaps lie over the tiles, so that they take no tile's area. */
public final class Tiles {
    private static final double PADDING = 4;
    private static final double LEAST_AREA = 3;
    private static final double PALENESS = 0.34;

    /** More headings than this, one under another, would hide the tiles. */
    private static final int MOST_HEADINGS = 4;

    private static final Color HEADING = Color.rgb(0x24292f);

    private final Hierarchy tree;
    private final PlainFrame frame;
    private final LayoutContext context;
    private final Theme theme;
    private final double leastValue;

    /** The groups' edges and headings, which lie over all the tiles. */
    private final List<Node> overlays = new ArrayList<>();

    /** What is still to be drawn, next first. Recursion would overflow in a deep tree. */
    private final Deque<Runnable> steps = new ArrayDeque<>();

    private int specks;
    private int shortened;

    private Tiles(Hierarchy tree, PlainFrame frame) {
        this.tree = tree;
        this.frame = frame;
        this.context = frame.context();
        this.theme = context.theme();
        this.leastValue = tree.value(tree.whole())
                * (LEAST_AREA / Math.max(1, frame.area().width() * frame.area().height()));
    }

    public static void draw(Hierarchy tree, PlainFrame frame) {
        Tiles tiles = new Tiles(tree, frame);
        tiles.divide(tree.whole(), frame.area(), frame.area().y());
        while (!tiles.steps.isEmpty()) {
            tiles.steps.pop().run();
        }
        tiles.overlays.forEach(frame::add);
        tree.report(frame, tiles.specks);
        if (tiles.shortened > 0) {
            frame.warn(
                    "text-shortened",
                    Counts.of(tiles.shortened, "part's name is", "parts' names are") + " shortened for lack of room");
        }
    }

    /** Lays a part's children out in a rectangle, which headings cover down to {@code free}. */
    private void divide(int part, Rect bounds, double free) {
        Hierarchy.Split split = tree.split(part, leastValue);
        DoubleStream rest = split.specks() == 0 ? DoubleStream.empty() : DoubleStream.of(split.rest());
        List<Rect> tiles = Squarify.of(
                DoubleStream.concat(split.shown().stream().mapToDouble(tree::value), rest)
                        .toArray(),
                bounds);
        if (split.specks() > 0) {
            specks += split.specks();
            frame.add(tree.specks(Outline.rect(tiles.get(tiles.size() - 1))));
        }
        for (int i = split.shown().size() - 1; i >= 0; i--) {
            int child = split.shown().get(i);
            Rect tile = tiles.get(i);
            steps.push(() -> place(child, tile, free, tiles.size() == 1));
        }
    }

    private void place(int part, Rect tile, double free, boolean alone) {
        double shorter = Math.min(tile.width(), tile.height());
        // Whole pixels make crisp gaps, but would falsify a small tile.
        Rect crisp = shorter > 8 ? tile.rounded() : tile;
        Rect room = crisp.without(Side.TOP, Math.max(0, free - crisp.y()));
        if (tree.height(part) == 0) {
            ShapeNode leaf = tree.shape(Outline.rect(crisp), part, PALENESS);
            frame.add(leaf.pen(Pen.of(theme.background(), Math.min(1, shorter / 8))));
            if (leaf.pen().isVisible()) {
                // An edge that the user asked for lies clear of the gaps, which would cover it.
                double inset = Math.min(shorter / 4, 1.5 + leaf.pen().width() / 2);
                frame.add(ShapeNode.of(crisp.grow(-inset)).pen(leaf.pen()));
            }
            nameLeaf(part, room.grow(-PADDING - leaf.pen().width()), leaf);
            return;
        }
        // An only child has the edge of its parent. No edge runs through an outer heading.
        if (tree.depth(part) == 1 || (!alone && room.height() > 0)) {
            Pen gap = Pen.of(theme.background(), Math.min(tree.depth(part) == 1 ? 4 : 2, shorter / 12));
            steps.push(() -> overlays.add(ShapeNode.of(room).pen(gap)));
        }
        divide(part, crisp, head(part, room));
    }

    /** Writes a group's heading if there is room, and returns how far down headings now reach. */
    private double head(int part, Rect room) {
        Font font =
                tree.depth(part) == 1 ? theme.font().bold() : theme.smallFont().bold();
        double height = Math.ceil(font.height() + 2 * PADDING);
        double width = room.width() - 2 * PADDING - 2;
        String name = tree.name(part);
        String value = tree.label(part);
        String full = value.isEmpty() ? name : TextDirection.join(name, " · ", value);
        Optional<String> text = context.width(full, font) <= width ? Optional.of(full) : readable(name, font, width);
        if (text.isEmpty() || room.height() < 1.6 * height || tree.depth(part) > MOST_HEADINGS) {
            frame.drop(name);
            return room.y();
        }
        shortened += text.get().startsWith(name) ? 0 : 1;
        if (!text.get().equals(full)) {
            tree.dropLabel(part, frame);
        }
        Rect band = room.strip(Side.TOP, height);
        overlays.add(ShapeNode.of(band).fill(HEADING.opacity(tree.depth(part) == 1 ? 0.82 : 0.62)));
        frame.labels()
                .add(context.text(text.get(), font)
                        .color(Color.WHITE)
                        .at(new Point(band.x() + PADDING + 1, band.centerY() + 0.5), Anchor.LEFT));
        return band.bottom();
    }

    private void nameLeaf(int part, Rect room, ShapeNode tile) {
        String name = tree.name(part);
        if (room.height() < Theme.SMALLEST_FONT_SIZE || room.width() < Theme.SMALLEST_FONT_SIZE) {
            frame.drop(name);
            return;
        }
        Font font = tree.style().font(theme.font());
        List<String> lines = wholeWords(name, font, room);
        while (lines.isEmpty() && font.size() > Theme.SMALLEST_FONT_SIZE + 1) {
            font = font.size(font.size() - 1);
            lines = wholeWords(name, font, room);
        }
        if (lines.isEmpty() && font.height() <= room.height()) {
            lines = readable(name, font, room.width()).stream().toList();
            shortened += lines.isEmpty() || lines.contains(name) ? 0 : 1;
        }
        String value = tree.label(part);
        if (lines.isEmpty()) {
            frame.drop(name);
        } else if (lines.size() * font.lineHeight() + font.height() <= room.height()
                && context.width(value, font) <= room.width()) {
            lines = Lists.plus(lines, value);
        } else {
            tree.dropLabel(part, frame);
        }
        for (int i = 0; i < lines.size(); i++) {
            frame.labels()
                    .add(context.text(lines.get(i), font)
                            .color(tree.style().color(Shades.textOn(tile.fill(), theme)))
                            .halo(tile.paint().isPresent() ? tile.fill() : Color.TRANSPARENT)
                            .at(new Point(room.x(), room.y() + i * font.lineHeight()), Anchor.TOP_LEFT));
        }
    }

    private List<String> wholeWords(String name, Font font, Rect room) {
        if (Arrays.stream(name.split("\\s+")).anyMatch(word -> context.width(word, font) > room.width())) {
            return List.of();
        }
        List<String> lines = TextFit.wrap(name, font, room.width(), context);
        return (lines.size() - 1) * font.lineHeight() + font.height() <= room.height() ? lines : List.of();
    }

    /** A stump of a few letters names nothing. */
    private Optional<String> readable(String name, Font font, double width) {
        return TextFit.shorten(name, font, Math.max(0, width), context)
                .filter(text -> text.equals(name) || text.length() > 5);
    }
}
