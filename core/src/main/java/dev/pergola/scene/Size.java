package dev.pergola.scene;

/**
 * An extent, in pixels.
 *
 * @param width the extent from left to right
 * @param height the extent from top to bottom
 */
public record Size(double width, double height) {
    /** No extent at all. */
    public static final Size ZERO = new Size(0, 0);
}
