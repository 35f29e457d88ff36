package dev.pergola.scene;

/**
 * A place, in pixels.
 *
 * @param x the distance from the left edge
 * @param y the distance from the top edge
 */
public record Point(double x, double y) {
    /** Returns this point moved right by {@code dx} and down by {@code dy}. */
    public Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    /** Returns the straight distance to another point. */
    public double distanceTo(Point other) {
        return Math.hypot(other.x - x, other.y - y);
    }
}
