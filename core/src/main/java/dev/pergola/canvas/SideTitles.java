package dev.pergola.canvas;

import dev.pergola.label.Label;
import dev.pergola.label.LabelBox;
import dev.pergola.label.Orientation;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.layout.internal.Roles;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.Side;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The further titles along the sides of a canvas, such as the one name of an axis that its charts share. */
final class SideTitles {
    /** The share of the width or height that the titles of one side may take. */
    private static final double MOST_PER_SIDE = 0.125;

    private final List<Placed> placed = new ArrayList<>();
    private Rect inside;

    /** Stacks the titles from the edges inwards. */
    SideTitles(List<Title> titles, LayoutContext context, Rect bounds) {
        Theme theme = context.theme();
        double gap = Math.rint(theme.font().size() / 2.0);
        inside = bounds;
        // Top and bottom titles get the corners.
        List<Title> ordered = titles.stream()
                .sorted(Comparator.comparing(title -> title.side().isVertical()))
                .toList();
        for (Title title : ordered) {
            Side side = title.side();
            double most = MOST_PER_SIDE * (side.isVertical() ? bounds.width() : bounds.height());
            double used = Insets.between(bounds, inside).get(side);
            LabelBox box = title.label()
                    .orElse(theme.subtitleFont().bold(), theme.textColor())
                    .orElse(orientation(side))
                    .orElse(Anchor.CENTER)
                    .fit(context, inside.strip(side, Math.floor(most - used)).size());
            double thickness =
                    side.isVertical() ? box.size().width() : box.size().height();
            placed.add(new Placed(side, box, inside.strip(side, thickness)));
            inside = inside.without(side, thickness > 0 ? thickness + gap : 0);
        }
    }

    /** Returns what the titles leave. */
    Rect inside() {
        return inside;
    }

    void draw(Drawing drawing) {
        placed.forEach(title -> Roles.group(
                drawing, "side-title", Role.PARAGRAPH, group -> title.box().draw(group, alongGrid(title))));
    }

    /** Narrows the room of a top or bottom title to the grid, unless the title needs the corners. */
    private Rect alongGrid(Placed title) {
        Rect room = title.room();

        return !title.side().isVertical() && title.box().size().width() <= inside.width()
                ? new Rect(inside.x(), room.y(), inside.width(), room.height())
                : room;
    }

    private static Orientation orientation(Side side) {
        return switch (side) {
            case LEFT -> Orientation.UPWARD;
            case RIGHT -> Orientation.DOWNWARD;
            case TOP, BOTTOM -> Orientation.HORIZONTAL;
        };
    }

    /** A title and its side. */
    record Title(Side side, Label label) {}

    private record Placed(Side side, LabelBox box, Rect room) {}
}
