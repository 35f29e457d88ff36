package dev.pergola.plot;

import dev.pergola.axis.internal.scale.Break;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.scale.Transform;
import dev.pergola.data.Values;
import dev.pergola.internal.Checks;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Some of the values that make up a layer's y, each with the stretch of x that it covers. */
record Reach(Values from, Values to, Values y, boolean joined) {
    Reach {
        Checks.within("number of x values", from.size(), y.size(), y.size());
        Checks.within("number of x values", to.size(), y.size(), y.size());
    }

    /**
     * Returns the least, the least positive and the greatest y that show on a scale; NaN where there is none.
     *
     * @param onAxis gives the place on the axis of one of the layer's own
     */
    Values within(Scale x, List<Break> breaks, DoubleUnaryOperator onAxis, Transform ySpacing) {
        double[] bounds = {Double.NaN, Double.NaN, Double.NaN};
        double previous = Double.NaN;
        for (int i = 0; i < y.size(); i++) {
            double start = onAxis.applyAsDouble(from.get(i));
            double end = joined ? start : onAxis.applyAsDouble(to.get(i));
            if (Math.max(start, end) >= x.min()
                    && Math.min(start, end) <= x.max()
                    && !Break.anyHides(breaks, start / 2 + end / 2)) {
                widen(bounds, y.get(i));
            }
            if (joined && i > 0) {
                widen(bounds, atEdge(x.min(), previous, start, i, x.transform(), ySpacing));
                widen(bounds, atEdge(x.max(), previous, start, i, x.transform(), ySpacing));
            }
            previous = start;
        }
        return Values.of(bounds);
    }

    /** Returns whether any stretch that has a height is in a break. */
    boolean liesIn(List<Break> breaks) {
        return !joined
                && IntStream.range(0, y.size())
                        .anyMatch(
                                i -> Math.abs(y.get(i)) > 0 && Break.anyHides(breaks, from.get(i) / 2 + to.get(i) / 2));
    }

    /** Returns the y at which the segment that ends at point i crosses an edge; NaN if it does not. */
    private double atEdge(double edge, double before, double after, int i, Transform along, Transform up) {
        if (!((before < edge && after > edge) || (before > edge && after < edge))) {
            return Double.NaN;
        }
        double share = (along.forward(edge) - along.forward(before)) / (along.forward(after) - along.forward(before));
        return up.inverse((1 - share) * up.forward(y.get(i - 1)) + share * up.forward(y.get(i)));
    }

    private static void widen(double[] bounds, double value) {
        if (Double.isFinite(value)) {
            bounds[0] = value >= bounds[0] ? bounds[0] : value;
            bounds[1] = value <= 0 || value >= bounds[1] ? bounds[1] : value;
            bounds[2] = value <= bounds[2] ? bounds[2] : value;
        }
    }
}
