package dev.pergola.plot;

import dev.pergola.axis.AxisValue;
import java.util.Optional;

/** A place in the data, or with one coordinate only, a line through it. */
record Place(Optional<AxisValue> x, Optional<AxisValue> y) {
    static Place of(AxisValue x, AxisValue y) {
        return new Place(Optional.of(x), Optional.of(y));
    }
}
