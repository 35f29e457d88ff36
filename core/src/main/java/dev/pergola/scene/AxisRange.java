package dev.pergola.scene;

import dev.pergola.internal.Checks;

/**
 * A stretch of an axis in data units: numbers as they are, dates as epoch milliseconds, and categories as their places
 * from 0, each reaching half a place to either side.
 */
public record AxisRange(double min, double max) {
    /** Checks that both ends are finite, and that min is below max. */
    public AxisRange {
        if (!(Checks.finite("min", min) < Checks.finite("max", max))) {
            throw new IllegalArgumentException("min must be below max, not " + min + " and " + max);
        }
    }
}
