package dev.pergola.legend;

import dev.pergola.label.LabelBox;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.internal.Roles;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * A laid-out piece of a legend, from its own top left corner and from left to right.
 *
 * @param firstRow the height of the first row, with which a header beside the block is level
 * @param hidden the number of entries that found no room
 * @param shortened whether any name was cut
 */
record Block(Size size, List<Part> parts, double firstRow, int hidden, boolean shortened) {
    static Block nothing(int hidden) {
        return new Block(Size.ZERO, List.of(), 0, hidden, false);
    }

    static Block of(LabelBox text) {
        return new Block(text.size(), List.of(Part.of(text, 0, 0)), text.size().height(), 0, false);
    }

    boolean isWhole() {
        return hidden == 0 && !shortened;
    }

    boolean isBlank() {
        return size.height() == 0;
    }

    boolean fitsIn(Size room) {
        return size.width() <= room.width() && size.height() <= room.height();
    }

    /** Puts another block under this one. */
    Block above(Block next, double gap) {
        return joined(0, next, 0, size.height() + (isBlank() || next.isBlank() ? 0 : gap));
    }

    /** Puts another block after this one, with their first rows level if the height allows. */
    Block before(Block next, double gap, double maxHeight) {
        double drop = isBlank() || next.isBlank() ? 0 : Math.rint((next.firstRow - firstRow) / 2);
        return joined(
                Math.max(0, Math.min(drop, Math.floor(maxHeight - size.height()))),
                next,
                size.width() + (isBlank() || next.isBlank() ? 0 : gap),
                Math.max(0, Math.min(-drop, Math.floor(maxHeight - next.size.height()))));
    }

    private Block joined(double ownY, Block next, double nextX, double nextY) {
        List<Part> all = new ArrayList<>();
        parts.forEach(part -> all.add(part.moved(0, ownY)));
        next.parts.forEach(part -> all.add(part.moved(nextX, nextY)));
        Size both = new Size(
                Math.max(size.width(), nextX + next.size.width()),
                Math.max(ownY + size.height(), nextY + next.size.height()));
        return new Block(
                both,
                all,
                isBlank() ? next.firstRow : firstRow + 2 * ownY,
                hidden + next.hidden,
                shortened || next.shortened);
    }

    /** Something to draw in a rectangle. Mirroring a legend moves the rectangles and leaves their content alone. */
    record Part(Rect box, BiConsumer<Drawing, Rect> painter) {
        static Part of(LabelBox text, double x, double y) {
            return new Part(
                    Rect.of(text.size()).plus(x, y),
                    (drawing, box) -> text.drawAt(drawing, new Point(box.x(), box.y())));
        }

        /** Returns one legend entry, made of parts whose boxes have the same origin as its own. */
        static Part entry(String series, Rect box, List<Part> parts) {
            return new Part(box, (drawing, at) -> {
                GroupNode entry = drawing.collect("", group -> {
                    for (Part part : parts) {
                        part.moved(-box.x(), -box.y()).draw(group, at);
                    }
                });
                Roles.addUnlessEmpty(drawing, entry.role(Role.LEGEND_ENTRY).series(series));
            });
        }

        /** Draws this part within a rectangle, from the right in a right-to-left locale. */
        void draw(Drawing drawing, Rect within) {
            double x = drawing.context().isRightToLeft() ? within.right() - box.right() : within.x() + box.x();
            painter.accept(drawing, new Rect(x, within.y() + box.y(), box.width(), box.height()));
        }

        Part moved(double dx, double dy) {
            return new Part(box.plus(dx, dy), painter);
        }
    }
}
