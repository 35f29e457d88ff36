package dev.pergola.report.internal;

import dev.pergola.label.Label;
import dev.pergola.label.Picture;
import dev.pergola.label.internal.LabelAccess;
import dev.pergola.label.internal.Shades;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.layout.internal.Roles;
import dev.pergola.report.internal.document.Document;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Font;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;

/** A report's title page: the logo at the head, the titles over a rule above the middle, and the author under it. */
final class Cover {
    /** Where the rule lies, as a share of the height. */
    private static final double RULE = 0.46;

    private Cover() {}

    static void draw(Drawing drawing, Document document, Rect room) {
        LayoutContext context = drawing.context();
        Theme theme = context.theme();
        double em = theme.font().size();
        double gap = Math.floor(Math.min(2 * em, room.height() / 30));
        Rect upper = room.strip(Side.TOP, Math.floor(RULE * room.height()));
        Rect head = upper.strip(Side.TOP, Math.floor(Math.min(5 * em, room.height() / 8)));
        Picture logo = document.logo();
        if (logo != null) {
            Picture sized = LabelAccess.inRole(logo, new Size(head.width() / 3, head.height()), 1);
            drawing.group("logo", group -> sized.anchor(Anchor.TOP_LEFT).draw(group, head));
        }
        Rect over = upper.without(Side.TOP, head.height() + gap).without(Side.BOTTOM, gap);
        Font large = theme.titleFont().size((int) Math.max(
                theme.titleFont().size(), Math.min(3.6 * em, Math.min(room.width() / 12, room.height() / 14))));
        TextStack titles = new TextStack(
                context,
                over.size(),
                0,
                0,
                document.title().orElse(large, theme.textColor()).shrinkToFit(),
                document.subtitle()
                        .orElse(theme.font().size((int) Math.max(em, 0.45 * large.size())), theme.mutedColor())
                        .shrinkToFit());
        titles.drawTitles(drawing, over.strip(Side.BOTTOM, titles.height()));
        Roles.decorate(
                drawing,
                ShapeNode.rule(
                        new Point(room.x(), upper.bottom()),
                        new Point(room.right(), upper.bottom()),
                        Pen.of(Shades.accent(theme), 3)));
        Label.of(document.about().author())
                .orElse(theme.font().size((int) (1.25 * em)), theme.textColor())
                .draw(drawing, room.without(Side.TOP, upper.height() + gap));
    }
}
