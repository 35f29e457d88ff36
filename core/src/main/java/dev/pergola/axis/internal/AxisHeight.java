package dev.pergola.axis.internal;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Categories;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.tick.TickChoice;

/** Works out the height that an axis down the side needs. */
public final class AxisHeight {
    /** A longer run of years or dates is read from round ticks. */
    private static final int LONGEST_RUN = 60;

    private AxisHeight() {}

    /** Returns the height of plot in which every category in range keeps its name; 0 for numbers and dates. */
    public static double of(AxisModel axis) {
        if (!axis.isCategorical()) {
            return 0;
        }
        Scale scale = TickChoice.of(axis, 1).scale();
        Categories names = axis.extent().categories;
        boolean run = names.isRegular() || (names.areDates() && names.isRising());
        return Math.ceil(Math.min(scale.max() - scale.min(), run ? LONGEST_RUN : Double.MAX_VALUE)
                * (axis.font().height() + 4));
    }
}
