package dev.pergola.scene;

import dev.pergola.Chainable;
import dev.pergola.internal.Checks;
import dev.pergola.internal.Numbers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a line is drawn, such as {@code Pen.of(Color.BLACK, 1.5).dashed()}. Corners are always round. */
public final class Pen extends Chainable<Pen> {
    /** Draws nothing. */
    public static final Pen NONE = of(Color.TRANSPARENT, 0);

    private Color color = Color.BLACK;
    private double width;
    private List<Double> dashes = List.of();
    private boolean roundEnds;

    private Pen() {}

    /** Returns a solid pen with square-cut ends and a width in pixels. */
    public static Pen of(Color color, double width) {
        return new Pen().color(color).width(width);
    }

    /** Returns the colour. */
    public Color color() {
        return color;
    }

    /** Sets the colour. */
    public Pen color(Color color) {
        return with(copy -> copy.color = Objects.requireNonNull(color, "color"));
    }

    /** Returns the width in pixels. */
    public double width() {
        return width;
    }

    /** Sets the width in pixels. */
    public Pen width(double width) {
        return with(copy -> copy.width = Checks.notNegative("width", width));
    }

    /** Returns the lengths of dashes and gaps in turn; empty for a solid line. */
    public List<Double> dashes() {
        return dashes;
    }

    /** Sets the lengths in pixels of dashes and gaps in turn; none gives a solid line. */
    public Pen dashPattern(double... lengths) {
        List<Double> checked = new ArrayList<>();
        for (double length : lengths) {
            checked.add(Checks.positive("dash length", length));
        }
        return with(copy -> copy.dashes = List.copyOf(checked));
    }

    /** Does as {@link #dashPattern(double...)}, for a collection. */
    public Pen dashPattern(Collection<? extends Number> lengths) {
        return dashPattern(Numbers.toArray(lengths));
    }

    /** Draws dashes in proportion to the present width. */
    public Pen dashed() {
        return dashPattern(2 + 2 * width, 2 + width);
    }

    /** Draws dots in proportion to the present width. */
    public Pen dotted() {
        return dashPattern(Math.max(1, width), 1 + Math.max(1, width));
    }

    /** Rounds the ends of lines and dashes. */
    public Pen roundEnds() {
        return with(copy -> copy.roundEnds = true);
    }

    /** Returns whether ends are rounded. */
    public boolean hasRoundEnds() {
        return roundEnds;
    }

    /** Returns whether drawing with this pen changes anything. */
    public boolean isVisible() {
        return width > 0 && color.isVisible();
    }

    /** Returns the nearest coordinate at which an upright or level line of this width covers whole pixels. */
    public double snap(double coordinate) {
        return Math.max(1, Math.round(width)) % 2 == 1 ? Math.floor(coordinate + 1e-6) + 0.5 : Math.rint(coordinate);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pen pen
                && color.equals(pen.color)
                && width == pen.width
                && dashes.equals(pen.dashes)
                && roundEnds == pen.roundEnds;
    }

    @Override
    public int hashCode() {
        return Objects.hash(color, width, dashes, roundEnds);
    }

    @Override
    public String toString() {
        return width + "px " + color + (dashes.isEmpty() ? "" : " " + dashes);
    }
}
