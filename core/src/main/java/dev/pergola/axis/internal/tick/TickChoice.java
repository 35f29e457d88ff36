package dev.pergola.axis.internal.tick;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.spec.AxisSpec;

/** Chooses the range and the ticks of an axis of any kind. */
public final class TickChoice {
    private TickChoice() {}

    public static Ticks of(AxisModel axis, double length) {
        return switch (axis.extent().kind) {
            case CATEGORY -> CategoryTicks.of(axis, length);
            case DATE -> DateTicks.of(axis, length);
            case NUMBER ->
                axis.spec().spacing == AxisSpec.Spacing.LINEAR
                        ? LinearTicks.of(axis, length)
                        : NonlinearTicks.of(axis, length);
        };
    }
}
