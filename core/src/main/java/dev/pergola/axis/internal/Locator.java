package dev.pergola.axis.internal;

import dev.pergola.axis.AxisValue;

/** Finds a place on an axis whose kind, zone and categories are known only at layout. */
@FunctionalInterface
public interface Locator {
    double locate(AxisModel axis);

    static Locator of(AxisValue value) {
        return AxisAccess.locators.apply(value);
    }

    static Locator at(double place) {
        return axis -> place;
    }
}
