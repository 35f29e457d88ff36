package dev.pergola.axis.internal.spec;

import java.time.Instant;
import java.time.ZoneId;

/** Knows where numbers, dates and categories lie on one axis, and refuses those that are not of its kind. */
public interface Places {
    double locateNumber(double number);

    double locateInstant(Instant instant);

    double locateCategory(String name);

    ZoneId zone();
}
