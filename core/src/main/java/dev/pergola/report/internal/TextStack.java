package dev.pergola.report.internal;

import dev.pergola.label.Label;
import dev.pergola.label.LabelBox;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.layout.internal.Roles;
import dev.pergola.scene.Font;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Labels one under the other, with a gap on one side if there are any: the titles of a table, or its notes. */
final class TextStack {
    private static final double BETWEEN = 3;

    private final List<LabelBox> boxes = new ArrayList<>();
    private final double above;
    private final double height;

    TextStack(LayoutContext context, Size room, double above, double below, Label... labels) {
        double used = 0;
        for (Label label : labels) {
            LabelBox box =
                    label.fit(context, new Size(room.width(), Math.max(0, room.height() - above - below - used)));
            boxes.add(box);
            used += step(box);
        }
        this.above = above;
        this.height = used == 0 ? 0 : above + used - BETWEEN + below;
    }

    /** Returns a table's titles, as large as those of a chart that shares a page. */
    static TextStack titles(Label title, Label subtitle, LayoutContext context, Size room) {
        Theme theme = context.theme();

        return new TextStack(
                context,
                room,
                0,
                Math.rint(0.5 * theme.font().size()),
                title.orElse(titleFont(theme), theme.textColor()).shrinkToFit(),
                subtitle.orElse(theme.subtitleFont(), theme.mutedColor()).shrinkToFit());
    }

    static Font titleFont(Theme theme) {
        return theme.hasTitleFont()
                ? theme.titleFont()
                : theme.titleFont()
                        .size((theme.titleFont().size() + theme.font().size() + 1) / 2);
    }

    static TextStack notes(LayoutContext context, Size room, Label... labels) {
        Theme theme = context.theme();
        return new TextStack(
                context,
                room,
                Math.rint(0.6 * theme.font().size()),
                0,
                Arrays.stream(labels)
                        .map(label -> label.orElse(theme.smallFont(), theme.mutedColor())
                                .shrinkToFit())
                        .toArray(Label[]::new));
    }

    private static double step(LabelBox box) {
        return box.size().height() == 0 ? 0 : box.size().height() + BETWEEN;
    }

    double height() {
        return height;
    }

    /** Draws a title and its subtitle from the top of a room, and returns what is left of it. */
    Rect drawTitles(Drawing drawing, Rect room) {
        return draw(drawing, "title", Role.HEADING, room);
    }

    /** Draws each label as a paragraph, from the top of a room. */
    void drawNotes(Drawing drawing, Rect room) {
        draw(drawing, "notes", Role.PARAGRAPH, room);
    }

    /** Draws a numbered caption from the top of a room. */
    void drawCaption(Drawing drawing, Rect room) {
        draw(drawing, "caption", Role.CAPTION, room);
    }

    private Rect draw(Drawing drawing, String name, Role ofFirst, Rect room) {
        drawing.group(name, group -> {
            double top = room.y() + above;
            for (int i = 0; i < boxes.size(); i++) {
                LabelBox box = boxes.get(i);
                Rect strip = new Rect(room.x(), top, room.width(), box.size().height());
                Roles.group(group, i == 0 ? ofFirst : Role.PARAGRAPH, text -> box.draw(text, strip));
                top += step(box);
            }
        });
        return room.without(Side.TOP, height);
    }
}
