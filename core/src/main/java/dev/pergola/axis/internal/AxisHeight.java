package dev.pergola.axis.internal;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.tick.TickChoice;

/** Works out the height that an axis down the side needs. */
public final class AxisHeight {
    private AxisHeight() {}

    /** Returns the height of plot in which every category in range keeps its name; 0 for numbers and dates. */
    public static double of(AxisModel axis) {
        if (!axis.isCategorical()) {
            return 0;
        }
        Scale scale = TickChoice.of(axis, 1).scale();
        return Math.ceil((scale.max() - scale.min()) * (axis.font().height() + 4));
    }
}
