package dev.pergola.axis.internal.spec;

/** Finds a place on an axis whose kind, zone and categories are known only at layout. */
@FunctionalInterface
public interface Locator {
    double locate(Places axis);

    static Locator at(double place) {
        return axis -> place;
    }
}
