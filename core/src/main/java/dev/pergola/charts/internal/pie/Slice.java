package dev.pergola.charts.internal.pie;

import java.util.List;

/**
 * A slice of a pie, with the slices of the second ring that lie on it.
 *
 * @param color its place in the palette, or {@link #OTHER}
 * @param row the first row behind it
 */
public record Slice(String name, double value, int color, int row, List<Slice> parts) {
    public static final int OTHER = -1;

    public static double total(List<Slice> slices) {
        return slices.stream().mapToDouble(Slice::value).sum();
    }

    /** Returns the slice that is made of some parts. */
    public static Slice of(String name, int color, List<Slice> parts) {
        return new Slice(
                name,
                total(parts),
                color,
                parts.stream().mapToInt(Slice::row).min().orElseThrow(),
                parts);
    }

    public Slice parts(List<Slice> changed) {
        return new Slice(name, value, color, row, changed);
    }
}
