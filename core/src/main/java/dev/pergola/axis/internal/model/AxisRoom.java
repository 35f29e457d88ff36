package dev.pergola.axis.internal.model;

/**
 * The pixels that an axis may use.
 *
 * @param length along the plot
 * @param depth outwards from the plot
 * @param before beyond the left or top end
 * @param after beyond the right or bottom end
 */
public record AxisRoom(double length, double depth, double before, double after) {
    public AxisRoom depth(double other) {
        return new AxisRoom(length, Math.max(0, other), before, after);
    }
}
