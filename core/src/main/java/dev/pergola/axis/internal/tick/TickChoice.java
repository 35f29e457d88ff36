package dev.pergola.axis.internal.tick;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.data.Values;

/** Chooses the range and the ticks of an axis of any kind. */
public final class TickChoice {
    private TickChoice() {}

    public static Ticks of(AxisModel axis, double length) {
        Scale exact = axis.spec().exact;
        if (exact != null) {
            Extent reaching = axis.extent()
                    .reaching(Values.of(exact.min(), exact.max()))
                    .edit(e -> {
                        e.tight = true;
                        e.roomBelow = 0;
                        e.roomAbove = 0;
                    });
            return of(
                            new AxisModel(axis.side(), axis.spec().edit(s -> s.exact = null), reaching, axis.context()),
                            length)
                    .on(exact);
        }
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
