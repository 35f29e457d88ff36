package dev.pergola.axis.internal.scale;

/**
 * Maps the values from {@code min} to {@code max} onto a line. Sums are taken in halves, so that a range as wide as a
 * double allows does not overflow.
 */
public record Scale(Transform transform, double min, double max) {
    /** Returns the value a fraction of the way from min to max. */
    public double valueAt(double fraction) {
        return transform.inverse(transform.forward(min) * (1 - fraction) + transform.forward(max) * fraction);
    }

    /** Returns whether a value is in range, allowing for rounding. */
    public boolean holds(double value) {
        double fraction = fraction(value);
        return value == min || (fraction >= -1e-9 && fraction <= 1 + 1e-9);
    }

    public double fraction(double value) {
        return (transform.forward(value) / 2 - transform.forward(min) / 2) / halfSpan();
    }

    public double halfSpan() {
        return transform.forward(max) / 2 - transform.forward(min) / 2;
    }
}
