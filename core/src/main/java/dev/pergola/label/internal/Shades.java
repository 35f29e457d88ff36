package dev.pergola.label.internal;

import dev.pergola.scene.Color;
import dev.pergola.style.Theme;
import java.util.stream.IntStream;

/** Moves colours towards the theme's text colour until they stand out from its ground. */
public final class Shades {
    private static final double READABLE_CONTRAST = 4.5;

    private Shades() {}

    /** A colour that is clear as a line may be too faint as text. */
    public static Color readable(Color color, Theme theme) {
        return withContrast(color, READABLE_CONTRAST, theme);
    }

    /** Returns the colour of headings and links. */
    public static Color accent(Theme theme) {
        return readable(theme.palette().color(0), theme);
    }

    static Color withContrast(Color color, double contrast, Theme theme) {
        return IntStream.rangeClosed(0, 10)
                .mapToObj(tenths -> color.mix(theme.textColor(), tenths / 10.0))
                .filter(shade -> shade.contrast(theme.background()) >= contrast)
                .findFirst()
                .orElse(theme.textColor());
    }

    /** Returns black or white, whichever reads better on a fill that may let the ground through. */
    public static Color textOn(Color fill, Theme theme) {
        return Placement.seen(fill, theme).contrasting();
    }
}
