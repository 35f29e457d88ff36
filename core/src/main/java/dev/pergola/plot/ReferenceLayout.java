package dev.pergola.plot;

import dev.pergola.label.Label;
import dev.pergola.label.LabelBox;
import dev.pergola.layout.Drawing;
import dev.pergola.plot.internal.layer.MarkCollector;
import dev.pergola.scene.Align;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Draws the lines and names of a plot's references. Names are staggered to keep clear of each other and of the lines. A
 * line that a name cannot avoid makes way for it.
 */
final class ReferenceLayout {
    private static final double LABEL_GAP = 3;
    private static final double CROWDED = 0.25;
    private static final int MOST_STAGGERED = 8;

    /** A shorter piece of a line between two names would pass for a letter. */
    private static final double SHORTEST_PIECE = 8;

    /** A line, or an area if there is no pen. */
    private record Item(
            Rect extent, boolean upright, @Nullable Pen pen, Label label) {}

    private record Name(Item item, LabelBox box, Rect room) {}

    private record Spot(Rect room, boolean orphans, long crossings, boolean staggered, long covered) {}

    private final MarkCollector collector;
    private final List<Item> items = new ArrayList<>();
    private final List<Optional<Name>> names = new ArrayList<>();

    ReferenceLayout(MarkCollector collector) {
        this.collector = collector;
    }

    void add(Rect extent, boolean upright, @Nullable Pen pen, Label label) {
        items.add(new Item(extent, upright, pen, label));
    }

    void draw(Drawing drawing) {
        items.forEach(item -> names.add(item.label.isEmpty() ? Optional.empty() : place(item, drawing)));
        List<Rect> taken =
                names.stream().flatMap(Optional::stream).map(Name::room).toList();
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            if (item.pen != null) {
                for (Rect piece : pieces(item, taken)) {
                    drawLine(drawing, piece, item.pen);
                }
            }
            names.get(i).ifPresent(name -> {
                if (item.pen != null) {
                    drawing.add(ShapeNode.of(name.room.grow(1))
                            .fill(drawing.context().theme().backgroundSeen().opacity(0.8)));
                }
                name.box.drawAt(drawing, Anchor.TOP_LEFT.on(name.room));
            });
        }
    }

    private Optional<Name> place(Item item, Drawing drawing) {
        Theme theme = drawing.context().theme();
        Rect area = collector.layout().plot();
        LabelBox box = item.label
                .orElse(theme.smallFont(), theme.textColor())
                .fit(drawing.context(), new Size(area.width() / 2, area.height() / 3));
        Size padded = new Size(box.size().width() + 2 * LABEL_GAP, box.size().height() + 2 * LABEL_GAP);
        List<Rect> along = (item.upright
                        ? List.of(Align.START, Align.END, Align.CENTER)
                        : List.of(Align.END, Align.START, Align.CENTER))
                .stream()
                        .map(align -> (item.upright ? Anchor.of(Align.CENTER, align) : Anchor.of(align, Align.START))
                                .place(padded, item.extent))
                        .toList();
        List<Spot> spots = new ArrayList<>();
        along.forEach(within -> addSpots(item, within, false, spots));
        for (int step = 1; step <= MOST_STAGGERED; step++) {
            addSpots(
                    item,
                    along.get(0)
                            .plus(item.upright ? 0 : -step * padded.width(), item.upright ? step * padded.height() : 0),
                    true,
                    spots);
        }
        spots.sort(Comparator.comparing(Spot::orphans)
                .thenComparingLong(Spot::crossings)
                .thenComparing(Spot::staggered)
                .thenComparingLong(Spot::covered));
        for (Spot spot : spots) {
            if (collector.placer().claim(spot.room)) {
                return Optional.of(new Name(item, box, spot.room));
            }
        }
        drawing.warn(
                "labels-dropped", "A reference's name is left out for lack of room", "\"" + item.label.text() + "\"");
        return Optional.empty();
    }

    /** Adds the spots within a reference and on both sides of it, at one place along it. */
    private void addSpots(Item item, Rect within, boolean staggered, List<Spot> spots) {
        Rect extent = item.extent;
        Rect after = item.upright
                ? within.plus(extent.right() - within.x(), 0)
                : within.plus(0, extent.bottom() - within.y());
        Rect before = item.upright
                ? within.plus(extent.x() - within.right(), 0)
                : within.plus(0, extent.y() - within.bottom());
        List<Rect> placings = new ArrayList<>(extent.contains(within) ? List.of(within) : List.of());
        placings.addAll(item.upright ? List.of(after, before) : List.of(before, after));
        for (Rect placing : placings) {
            Rect room = placing.grow(-LABEL_GAP);
            spots.add(new Spot(
                    room,
                    names.stream().flatMap(Optional::stream).anyMatch(other -> orphans(item, room, other)),
                    items.stream().filter(other -> strikes(other, room)).count(),
                    staggered,
                    Math.round(Math.ceil(10 * collector.coverage().share(room)))));
        }
    }

    /** Returns whether one of two names would cut the other's line just where that is named. */
    private static boolean orphans(Item item, Rect room, Name other) {
        Rect near = other.room.grow(LABEL_GAP);
        boolean abreast = item.upright
                ? room.y() < near.bottom() && near.y() < room.bottom()
                : room.x() < near.right() && near.x() < room.right();
        return abreast
                && item.upright == other.item.upright
                && (strikes(item, other.room) || strikes(other.item, room));
    }

    private static boolean strikes(Item line, Rect name) {
        Rect near = name.grow(LABEL_GAP - 1);
        return line.pen != null
                && line.pen.isVisible()
                && (line.upright
                        ? line.extent.x() > near.x() && line.extent.x() < near.right()
                        : line.extent.y() > near.y() && line.extent.y() < near.bottom());
    }

    /** Returns what is left of a line between the names that lie across it. */
    private static List<Rect> pieces(Item line, List<Rect> names) {
        Side start = line.upright ? Side.TOP : Side.LEFT;
        Side end = start.opposite();
        List<Rect> across = names.stream()
                .filter(name -> strikes(line, name))
                .map(name -> name.grow(LABEL_GAP))
                .sorted(Comparator.comparingDouble(name -> name.edge(start)))
                .toList();
        if (across.isEmpty()) {
            return List.of(line.extent);
        }
        List<Rect> pieces = new ArrayList<>();
        double from = line.extent.edge(start);
        for (int i = 0; i <= across.size(); i++) {
            double to = i < across.size() ? across.get(i).edge(start) : line.extent.edge(end);
            if (to - from >= SHORTEST_PIECE) {
                pieces.add(
                        line.upright
                                ? new Rect(line.extent.x(), from, 0, to - from)
                                : new Rect(from, line.extent.y(), to - from, 0));
            }
            from = i < across.size() ? Math.max(from, across.get(i).edge(end)) : from;
        }
        return pieces;
    }

    /** Among many marks, a rim in the colour of the ground sets the line off. */
    private void drawLine(Drawing drawing, Rect extent, Pen ink) {
        ShapeNode line = ShapeNode.rule(Anchor.TOP_LEFT.on(extent), Anchor.BOTTOM_RIGHT.on(extent), ink);
        if (ink.isVisible() && collector.coverage().share(extent) > CROWDED) {
            drawing.add(
                    line.pen(Pen.of(drawing.context().theme().backgroundSeen().opacity(0.55), ink.width() + 2)));
        }
        drawing.add(line);
    }
}
