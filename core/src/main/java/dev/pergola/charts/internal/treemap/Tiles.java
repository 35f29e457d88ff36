package dev.pergola.charts.internal.treemap;

import dev.pergola.internal.Lists;
import dev.pergola.label.TextFit;
import dev.pergola.label.internal.Shades;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.internal.Part;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Draws a tree as nested rectangles. Headings and gaps lie over the tiles, so that they take no tile's area. */
public final class Tiles {
    private static final double PADDING = 4;
    private static final double LEAST_AREA = 3;
    private static final double PALENESS = 0.34;

    private static final Color HEADING = Color.rgb(0x24292f);

    private final Branches branches;
    private final LayoutContext context;
    private final Theme theme;
    private final double leastValue;
    private final List<Node> marks = new ArrayList<>();
    private final List<Node> frames = new ArrayList<>();
    private final List<Node> labels = new ArrayList<>();
    private int unnamed;
    private int specks;
    private int shortened;

    private Tiles(Branches branches, LayoutContext context, Rect bounds) {
        this.branches = branches;
        this.context = context;
        this.theme = context.theme();
        this.leastValue = branches.whole().value() * (LEAST_AREA / Math.max(1, bounds.width() * bounds.height()));
    }

    public static Figure of(Branches branches) {
        return (drawing, bounds) -> {
            Tiles tiles = new Tiles(branches, drawing.context(), bounds);
            drawing.plotArea(bounds);
            tiles.divide(branches.whole(), List.of(), bounds, bounds.y());
            drawing.add(GroupNode.of(
                    "marks",
                    Stream.concat(tiles.marks.stream(), tiles.frames.stream()).toList()));
            drawing.add(GroupNode.of("labels", tiles.labels));
            branches.report(drawing, tiles.unnamed, tiles.specks);
            if (tiles.shortened > 0) {
                drawing.warn(
                        "text-shortened",
                        "The names of " + tiles.shortened + " of the parts are shortened for lack of room",
                        "plot");
            }
        };
    }

    /** Lays a part's children out in a rectangle, which headings cover down to {@code free}. */
    private void divide(Part part, List<Part> above, Rect bounds, double free) {
        Branches.Split split = Branches.split(part, leastValue);
        DoubleStream rest = split.specks() == 0 ? DoubleStream.empty() : DoubleStream.of(split.rest());
        List<Rect> tiles = Squarify.of(
                DoubleStream.concat(split.shown().stream().mapToDouble(Part::value), rest)
                        .toArray(),
                bounds);
        if (split.specks() > 0) {
            specks += split.specks();
            marks.add(Branches.specks(Outline.rect(tiles.get(tiles.size() - 1)), theme));
        }
        for (int i = 0; i < split.shown().size(); i++) {
            List<Part> path = Lists.plus(above, split.shown().get(i));
            Rect tile = tiles.get(i);
            double shorter = Math.min(tile.width(), tile.height());
            // Whole pixels make crisp gaps, but would falsify a small tile.
            Rect crisp = shorter > 8 ? tile.rounded() : tile;
            Rect room = crisp.without(Side.TOP, Math.max(0, free - crisp.y()));
            if (Branches.last(path).children().isEmpty()) {
                ShapeNode leaf = branches.shape(Outline.rect(crisp), path, PALENESS, theme);
                marks.add(leaf.pen(Pen.of(theme.background(), Math.min(1, shorter / 8))));
                nameLeaf(path, room.grow(-PADDING), leaf);
            } else {
                divide(Branches.last(path), path, crisp, head(path, room));
                frames.add(ShapeNode.of(crisp)
                        .pen(Pen.of(theme.background(), Math.min(path.size() == 1 ? 4 : 2, shorter / 12))));
            }
        }
    }

    /** Writes a group's heading if there is room, and returns how far down headings now reach. */
    private double head(List<Part> path, Rect room) {
        Font font = path.size() == 1 ? theme.font().bold() : theme.smallFont().bold();
        double height = Math.ceil(font.height() + 2 * PADDING);
        double width = room.width() - 2 * PADDING - 2;
        String name = branches.name(path);
        String full = name + " · " + branches.value(Branches.last(path));
        Optional<String> text = context.width(full, font) <= width ? Optional.of(full) : readable(name, font, width);
        if (text.isEmpty() || room.height() < 1.6 * height) {
            unnamed++;
            return room.y();
        }
        shortened += text.get().startsWith(name) ? 0 : 1;
        Rect band = room.strip(Side.TOP, height);
        frames.add(ShapeNode.of(band).fill(HEADING.opacity(path.size() == 1 ? 0.82 : 0.62)));
        labels.add(context.text(text.get(), font)
                .color(Color.WHITE)
                .at(new Point(band.x() + PADDING + 1, band.centerY() + 0.5), Anchor.LEFT));
        return band.bottom();
    }

    private void nameLeaf(List<Part> path, Rect room, ShapeNode tile) {
        String name = branches.name(path);
        if (room.height() < Theme.SMALLEST_FONT_SIZE || room.width() < Theme.SMALLEST_FONT_SIZE) {
            unnamed++;
            return;
        }
        Font font = theme.font();
        List<String> lines = wholeWords(name, font, room);
        while (lines.isEmpty() && font.size() > Theme.SMALLEST_FONT_SIZE + 1) {
            font = font.size(font.size() - 1);
            lines = wholeWords(name, font, room);
        }
        if (lines.isEmpty() && font.height() <= room.height()) {
            lines = readable(name, font, room.width()).stream().toList();
            shortened += lines.isEmpty() || lines.contains(name) ? 0 : 1;
        }
        if (lines.isEmpty()) {
            unnamed++;
        }
        String value = branches.value(Branches.last(path));
        if (!lines.isEmpty()
                && lines.size() * font.lineHeight() + font.height() <= room.height()
                && context.width(value, font) <= room.width()) {
            lines = Lists.plus(lines, value);
        }
        for (int i = 0; i < lines.size(); i++) {
            labels.add(context.text(lines.get(i), font)
                    .color(Shades.textOn(tile.fill(), theme))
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
