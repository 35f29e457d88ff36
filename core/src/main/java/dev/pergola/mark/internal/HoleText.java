package dev.pergola.mark.internal;

import dev.pergola.label.Label;
import dev.pergola.label.TextAlign;
import dev.pergola.label.TextFit;
import dev.pergola.layout.Drawing;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Font;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;

/** The text in the hole of a ring. Its first line is large, as it is usually a total, and the rest explain it. */
public final class HoleText {
    private HoleText() {}

    /** Writes text within a reach of the centre. In half a ring or less, it stands on the ring's side of the centre. */
    public static void draw(Drawing drawing, String text, Polar polar, double reach) {
        double radius = reach * polar.radius();
        Rect room = Anchor.CENTER.place(new Size(1.6 * radius, 1.15 * radius), polar.center());
        if (polar.sweep() < 250) {
            Point middle = polar.point(0.5, 0.36 * reach);
            boolean level = Math.abs(middle.x() - polar.center().x()) < 0.1 * radius && polar.sweep() >= 180;
            room = level
                    ? Anchor.CENTER.place(new Size(1.38 * radius, 0.72 * radius), middle)
                    : Anchor.CENTER.place(new Size(0.7 * radius, 0.55 * radius), polar.point(0.5, 0.53 * reach));
        }
        Theme theme = drawing.context().theme();
        String[] parts = text.split("\\R", 2);
        Font usual = theme.font().bold();
        double longestWord = TextFit.wrap(parts[0], usual, 1, drawing.context()).stream()
                .mapToDouble(word -> drawing.context().width(word, usual))
                .max()
                .orElse(1);
        double growth = Math.min(
                2.6,
                Math.min(Math.max(1, radius / 3.2 / usual.size()), 0.97 * room.width() / Math.max(1, longestWord)));
        Font large = usual.size((int) Math.max(Theme.SMALLEST_FONT_SIZE, growth * usual.size()));
        Label label = parts.length == 1
                ? Label.of(text).orElse(large, theme.textColor())
                : Label.of(parts[1])
                        .orElse(theme.font(), theme.mutedColor())
                        .header(Label.of(parts[0])
                                .font(font -> large)
                                .color(theme.textColor())
                                .align(TextAlign.CENTER));
        label.anchor(Anchor.CENTER).shrinkToFit().draw(drawing, room);
    }
}
