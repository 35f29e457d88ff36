package dev.pergola.axis;

import dev.pergola.Chainable;
import dev.pergola.axis.internal.spec.BracketSpec;
import dev.pergola.label.Label;
import dev.pergola.scene.Color;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A named stretch of an axis. Brackets that would collide move to a further row.
 *
 * <pre>{@code
 * chart.leftAxis(a -> a.bracket(Bracket.of(90, 100, "Complex").style(BracketStyle.CURLY)));
 * }</pre>
 */
public final class Bracket extends Chainable<Bracket> {
    private final AxisValue from;
    private final AxisValue to;
    private final Label label;
    private @Nullable AxisValue labelAt;
    private @Nullable BracketStyle style;
    private @Nullable Color color;

    private Bracket(AxisValue from, AxisValue to, Label label) {
        this.from = Objects.requireNonNull(from, "from");
        this.to = Objects.requireNonNull(to, "to");
        this.label = Objects.requireNonNull(label, "label");
    }

    /** Returns a bracket between two numbers, in either order. */
    public static Bracket of(double from, double to, String label) {
        return of(AxisValue.of(from), AxisValue.of(to), label);
    }

    /** Returns a bracket between two places. On a category axis it takes in both categories whole. */
    public static Bracket of(AxisValue from, AxisValue to, String label) {
        return of(from, to, Label.of(label));
    }

    /** Returns a bracket between two places, with a styled label. */
    public static Bracket of(AxisValue from, AxisValue to, Label label) {
        return new Bracket(from, to, label);
    }

    /** Puts the label at a place of its own instead of the middle. */
    public Bracket labelAt(AxisValue place) {
        return with(copy -> copy.labelAt = Objects.requireNonNull(place, "place"));
    }

    /** Sets the shape, in place of the axis's {@link Axis#bracketStyle}. */
    public Bracket style(BracketStyle style) {
        return with(copy -> copy.style = Objects.requireNonNull(style, "style"));
    }

    /** Sets the colour of the shape and the label. */
    public Bracket color(Color color) {
        return with(copy -> copy.color = Objects.requireNonNull(color, "color"));
    }

    BracketSpec spec() {
        return new BracketSpec(
                from.locator(), to.locator(), labelAt == null ? null : labelAt.locator(), label, style, color, false);
    }
}
