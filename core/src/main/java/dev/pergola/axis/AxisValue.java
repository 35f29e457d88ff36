package dev.pergola.axis;

import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.spec.Locator;
import dev.pergola.internal.Checks;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Objects;

/**
 * A place along an axis: a number, a date or the name of a category. Among categories from a numeric column, such as
 * years, a number is one of its values; among others it counts them from 0.
 *
 * <pre>{@code
 * bars.reference(Reference.x(AxisValue.of("North")).label("Pilot region"));
 * }</pre>
 */
public final class AxisValue {
    static {
        AxisAccess.installAxisValue(new AxisAccess.AxisValueSecrets() {
            @Override
            public Locator locator(AxisValue value) {
                return value.locator();
            }
        });
    }

    private final Locator locator;

    private AxisValue(Locator locator) {
        this.locator = locator;
    }

    /** Returns the place of a number. */
    public static AxisValue of(double number) {
        Checks.finite("an axis value", number);
        return new AxisValue(axis -> axis.locateNumber(number));
    }

    /** Returns the place of the start of a day, in the axis's zone. */
    public static AxisValue of(LocalDate date) {
        return of(date.atStartOfDay());
    }

    /** Returns the place of a time on the clock of the axis's zone. */
    public static AxisValue of(LocalDateTime dateTime) {
        Objects.requireNonNull(dateTime, "dateTime");
        return new AxisValue(
                axis -> axis.locateInstant(dateTime.atZone(axis.zone()).toInstant()));
    }

    /** Returns the place of a moment. */
    public static AxisValue of(Instant instant) {
        Objects.requireNonNull(instant, "instant");
        return new AxisValue(axis -> axis.locateInstant(instant));
    }

    /** Returns the place of a category. */
    public static AxisValue of(String category) {
        Objects.requireNonNull(category, "category");
        return new AxisValue(axis -> axis.locateCategory(category));
    }

    Locator locator() {
        return locator;
    }
}
