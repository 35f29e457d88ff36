package dev.pergola.axis.internal.spec;

import dev.pergola.axis.BracketStyle;
import dev.pergola.label.Label;
import dev.pergola.scene.Color;
import org.jspecify.annotations.Nullable;

/** The settings of one bracket; a null one follows from the axis. Unless it is exact, it takes its ends' slots whole. */
public record BracketSpec(
        Locator from,
        Locator to,
        @Nullable Locator labelAt,
        Label label,
        @Nullable BracketStyle style,
        @Nullable Color color,
        boolean exact) {

    public static BracketSpec of(double from, double to, String label) {
        return new BracketSpec(Locator.at(from), Locator.at(to), null, Label.of(label), null, null, false);
    }

    public static BracketSpec exactly(double from, double to, String label) {
        return new BracketSpec(Locator.at(from), Locator.at(to), null, Label.of(label), null, null, true);
    }
}
