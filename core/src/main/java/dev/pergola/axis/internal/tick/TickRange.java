package dev.pergola.axis.internal.tick;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.scale.Transform;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.internal.RoundNumbers;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** The values that an axis must cover, never of zero length, and which of its ends may still be rounded outwards. */
record TickRange(double min, double max, boolean minFixed, boolean maxFixed) {
    /** Below this share of their size, doubles are too coarse to place ticks between two values. */
    private static final double FINEST = 1e-12;

    /** Returns the span from the axis's fixed ends and, where it has none, the data; empty if there is neither. */
    static Optional<TickRange> of(AxisModel axis, double dataMin, double dataMax, DoubleUnaryOperator padding) {
        AxisSpec spec = axis.spec();
        boolean minFixed = spec.min != null;
        boolean maxFixed = spec.max != null;
        double min = spec.min != null ? spec.min.locate(axis) : dataMin;
        double max = spec.max != null ? spec.max.locate(axis) : dataMax;
        if (Double.isNaN(min) || Double.isNaN(max)) {
            return Optional.empty();
        }
        if (minFixed && maxFixed && min >= max && !spec.zoomed) {
            throw axis.refusal("The axis's min must be below its max");
        }
        if (max / 2 - min / 2 > Math.max(RoundNumbers.LEAST_SPAN, FINEST * Math.max(Math.abs(min), Math.abs(max)))) {
            return Optional.of(new TickRange(min, max, minFixed, maxFixed));
        }
        double middle = minFixed ? min : max;
        double pad = padding.applyAsDouble(middle);
        return Optional.of(new TickRange(
                minFixed && !maxFixed ? middle : Math.max(-Double.MAX_VALUE, middle - pad),
                maxFixed && !minFixed ? middle : Math.min(Double.MAX_VALUE, middle + pad),
                minFixed && !maxFixed,
                maxFixed && !minFixed));
    }

    /** Returns a scale with the rounded ends where they are not fixed. */
    Scale rounded(Transform transform, double roundMin, double roundMax) {
        return new Scale(
                transform,
                minFixed || !Double.isFinite(roundMin) ? min : Math.min(min, roundMin),
                maxFixed || !Double.isFinite(roundMax) ? max : Math.max(max, roundMax));
    }

    /** Returns this span widened by the pixels that the data wants free beyond it. */
    TickRange withRoom(Transform transform, Extent extent, double length) {
        double below = minFixed ? 0 : Math.min(0.3, extent.roomBelow / Math.max(1, length));
        double above = maxFixed ? 0 : Math.min(0.3, extent.roomAbove / Math.max(1, length));
        Scale data = new Scale(transform, min, max);
        double left = 1 - below - above;
        Scale wider = rounded(
                transform,
                below == 0 ? min : data.valueAt(-below / left),
                above == 0 ? max : data.valueAt(1 + above / left));
        return new TickRange(wider.min(), wider.max(), minFixed, maxFixed);
    }

    double half() {
        return max / 2 - min / 2;
    }
}
