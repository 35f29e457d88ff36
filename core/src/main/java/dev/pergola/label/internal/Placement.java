package dev.pergola.label.internal;

import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;

/** Puts the boxes of labels and legends on the page. */
public final class Placement {
    private static final double READABLE_CONTRAST = 4.5;

    private Placement() {}

    /** Returns a box at an anchor in a room: mirrored in a right-to-left locale, and on whole pixels if it can be. */
    public static Rect place(Size size, Anchor anchor, Rect room, LayoutContext context) {
        Rect box = mirrored(anchor, context).place(size, room);
        return new Rect(
                snap(box.x(), room.x(), room.right() - size.width()),
                snap(box.y(), room.y(), room.bottom() - size.height()),
                size.width(),
                size.height());
    }

    /** Returns an anchor with left and right changed over in a right-to-left locale. */
    public static Anchor mirrored(Anchor anchor, LayoutContext context) {
        return context.isRightToLeft() ? Anchor.of(anchor.horizontal().reversed(), anchor.vertical()) : anchor;
    }

    private static double snap(double position, double least, double most) {
        double whole = Math.max(Math.ceil(least), Math.min(Math.floor(most), Math.rint(position)));
        return whole <= most ? whole : position;
    }

    /** Draws the background and the outline of a box, both inside its edges. */
    public static void frame(Drawing drawing, Rect box, Color background, Pen outline) {
        if (background.isVisible() || outline.isVisible()) {
            double inset = outline.isVisible() ? outline.width() / 2 : 0;
            drawing.add(ShapeNode.of(box.grow(-inset)).fill(background).pen(outline));
        }
    }

    /** Returns the wanted colour of text if it can be read on a box's background, and black or white if not. */
    public static Color readable(Color wanted, Color background, Theme theme) {
        if (!background.isVisible()) {
            return wanted;
        }
        Color ground = seen(background, theme);
        return wanted.contrast(ground) >= READABLE_CONTRAST ? wanted : ground.contrasting();
    }

    /** Returns the colour that a fill shows, with whatever it lets through of the theme's background. */
    public static Color seen(Color fill, Theme theme) {
        return theme.background().mix(fill.opacity(1), fill.opacity());
    }
}
