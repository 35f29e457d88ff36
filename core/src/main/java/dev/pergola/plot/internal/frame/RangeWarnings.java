package dev.pergola.plot.internal.frame;

import dev.pergola.axis.internal.AxisLayout;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.layout.Drawing;
import java.util.Arrays;

/** Reports the values that an axis has no place for. */
public final class RangeWarnings {
    private RangeWarnings() {}

    /** Takes whether a bar was left out for lying in a break, as a bin may that holds none of the axis's own values. */
    public static void report(AxisLayout layout, boolean marksSkipped, Drawing drawing) {
        AxisModel axis = layout.axis();
        Extent extent = axis.extent();
        if (extent.units.size() > 1) {
            drawing.warn(
                    "advice-mixed-units",
                    "Columns in different units share this axis; overlayOnRight(...) or facets give each its own",
                    axis.name());
        }
        if (extent.hasInfinite) {
            drawing.warn("infinite-values", "Infinite values are left out, as gaps", axis.name());
        }
        if (axis.spec().spacing == AxisSpec.Spacing.LOG && extent.hasNotPositive) {
            drawing.warn(
                    "log-not-positive",
                    "Values of zero or below are left out of a log axis; symlog() shows them",
                    axis.name());
        }
        if (marksSkipped
                || layout.ticks().breaks().stream()
                        .anyMatch(each -> extent.data().stream()
                                .flatMapToDouble(values -> Arrays.stream(values.toArray()))
                                .anyMatch(each::hides))) {
            drawing.warn(
                    "advice-values-in-break", "Values that lie in a break of the axis cannot be read", axis.name());
        }
        if (cutsOffData(layout) && !axis.spec().zoomed) {
            drawing.warn("values-clipped", "Values beyond the axis's range are cut off", axis.name());
        }
    }

    private static boolean cutsOffData(AxisLayout layout) {
        AxisModel axis = layout.axis();
        Extent extent = axis.extent();
        double min = axis.isCategorical()
                ? 0
                : axis.spec().spacing == AxisSpec.Spacing.LOG ? extent.minPositive : extent.min;
        double max = axis.isCategorical() ? extent.categories.size() - 1 : extent.max;
        Scale scale = layout.ticks().scale();
        return axis.spec().setsScale() && min <= max && !(scale.holds(min) && scale.holds(max));
    }
}
