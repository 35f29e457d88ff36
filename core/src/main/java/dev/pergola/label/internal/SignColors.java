package dev.pergola.label.internal;

import dev.pergola.scene.Color;
import dev.pergola.style.Theme;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The colours of gains and losses, or of pros and cons. */
public record SignColors(Color positive, Color negative) {
    private static final double VISIBLE_CONTRAST = 2.6;

    public SignColors {
        Objects.requireNonNull(positive, "color");
        Objects.requireNonNull(negative, "color");
    }

    /** Returns the colours that the user chose, or else the ends of the theme's diverging gradient. */
    public static SignColors orDefault(@Nullable SignColors chosen, Theme theme) {
        return chosen != null
                ? chosen
                : new SignColors(theme.diverging().at(1), theme.diverging().at(0));
    }

    /** Returns a shade of a fill that shows as a thin line, as a near-white one would not. */
    public static Color ink(Color fill, Theme theme) {
        return Shades.withContrast(fill, VISIBLE_CONTRAST, theme);
    }
}
