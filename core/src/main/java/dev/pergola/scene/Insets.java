package dev.pergola.scene;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Distances in from the four sides of a rectangle, in pixels.
 *
 * @param top the distance from the top
 * @param right the distance from the right
 * @param bottom the distance from the bottom
 * @param left the distance from the left
 */
public record Insets(double top, double right, double bottom, double left) {
    /** No distance on any side. */
    public static final Insets NONE = all(0);

    /** Returns the same distance on every side. */
    public static Insets all(double distance) {
        return new Insets(distance, distance, distance, distance);
    }

    /** Returns a distance on one side only. */
    public static Insets on(Side side, double distance) {
        return new Insets(
                side == Side.TOP ? distance : 0,
                side == Side.RIGHT ? distance : 0,
                side == Side.BOTTOM ? distance : 0,
                side == Side.LEFT ? distance : 0);
    }

    /** Returns the distances from an outer rectangle to an inner one. */
    public static Insets between(Rect outer, Rect inner) {
        return new Insets(
                inner.y() - outer.y(),
                outer.right() - inner.right(),
                outer.bottom() - inner.bottom(),
                inner.x() - outer.x());
    }

    /** Returns the distance on one side. */
    public double get(Side side) {
        return switch (side) {
            case TOP -> top;
            case RIGHT -> right;
            case BOTTOM -> bottom;
            case LEFT -> left;
        };
    }

    /** Returns the sums, side by side. */
    public Insets plus(Insets other) {
        return new Insets(top + other.top, right + other.right, bottom + other.bottom, left + other.left);
    }

    /** Returns the larger distance on each side. */
    public Insets max(Insets other) {
        return new Insets(
                Math.max(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom),
                Math.max(left, other.left));
    }

    // A record's own equals and hashCode are linked at run time, which slows a JVM's first chart.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Insets insets
                && Double.compare(top, insets.top) == 0
                && Double.compare(right, insets.right) == 0
                && Double.compare(bottom, insets.bottom) == 0
                && Double.compare(left, insets.left) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(top, right, bottom, left);
    }
}
