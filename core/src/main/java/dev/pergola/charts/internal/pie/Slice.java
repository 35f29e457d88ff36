package dev.pergola.charts.internal.pie;

import java.util.List;

/**
 * A slice of a pie, with the slices of the second ring that lie on it.
 *
 * @param name what it is styled by
 * @param label what readers see it called
 * @param row the first row behind it
 */
public record Slice(String name, String label, double value, int row, List<Slice> parts) {
    public static double total(List<Slice> slices) {
        return slices.stream().mapToDouble(Slice::value).sum();
    }

    /** Returns the slice that is made of some parts. */
    static Slice of(String name, String label, List<Slice> parts) {
        return new Slice(
                name,
                label,
                total(parts),
                parts.stream().mapToInt(Slice::row).min().orElseThrow(),
                parts);
    }

    Slice parts(List<Slice> changed) {
        return new Slice(name, label, value, row, changed);
    }
}
