package dev.pergola.mark.internal;

import dev.pergola.label.internal.Shades;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;

/** Colours text for the shape that it stands on. */
public final class Inks {
    private Inks() {}

    /** Returns text in black or white on a plain fill, and with a rim of the ground's colour on a hatch or gradient. */
    public static TextNode on(ShapeNode shape, TextNode text, Theme theme) {
        return shape.paint().isPresent()
                ? text.color(theme.textColor()).halo(theme.background().opacity(1))
                : text.color(Shades.textOn(shape.fill(), theme));
    }
}
