package dev.pergola.truth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** What a viewer makes of an axis's printed numbers: a line through the first and last, which all others must fit. */
record Ruler(List<Panel.Tick> ticks, DoubleUnaryOperator bend) {
    /** Labels, gridlines and the edges of bars are each moved onto whole pixels. */
    static final double SLACK = 1.6;

    static Ruler of(List<Panel.Tick> ticks, boolean log) {
        assertTrue(ticks.size() >= 2, "An axis cannot be read from " + ticks);
        Ruler ruler = new Ruler(ticks, log ? Math::log : value -> value);
        ticks.forEach(tick -> assertEquals(ruler.pixel(value(tick)), tick.pixel(), SLACK, tick + " among " + ticks));
        return ruler;
    }

    double pixel(double value) {
        return first().pixel() + (last().pixel() - first().pixel()) * share(value);
    }

    /** Fails unless a pixel is that of a value. Beyond the printed ticks their rounding weighs more. */
    void shows(double value, double pixel, String what) {
        double reach = Math.max(1, Math.abs(2 * share(value) - 1));
        assertEquals(pixel(value), pixel, SLACK * reach, what + " should lie at " + value + " by " + ticks);
    }

    /** Returns the value at a pixel of an axis that is not bent. */
    double valueAt(double pixel) {
        return value(first())
                + (value(last()) - value(first())) * (pixel - first().pixel()) / (last().pixel() - first().pixel());
    }

    boolean rises() {
        return value(last()) > value(first());
    }

    private double share(double value) {
        double from = bend.applyAsDouble(value(first()));
        return (bend.applyAsDouble(value) - from) / (bend.applyAsDouble(value(last())) - from);
    }

    private Panel.Tick first() {
        return ticks.get(0);
    }

    private Panel.Tick last() {
        return ticks.get(ticks.size() - 1);
    }

    private static double value(Panel.Tick tick) {
        return Printed.read(tick.text())
                .orElseThrow(() -> new AssertionError(tick + " is not a number"))
                .value();
    }
}
