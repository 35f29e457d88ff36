package dev.pergola.axis.internal.tick;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Break;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.spec.AxisSpec;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Chooses the ticks of an axis that shares the scale of the one it faces. */
public final class OppositeTicks {
    private static final int HALVINGS = 64;

    private OppositeTicks() {}

    /** Returns the first axis's ticks, unless the second has a step, a fiscal year or a zone of its own. */
    public static Ticks of(AxisModel first, Ticks ticks, AxisModel second, double length) {
        AxisSpec a = first.spec();
        AxisSpec b = second.spec();
        Scale scale = ticks.scale();
        if (ticks.count() == 0) {
            return ticks;
        }
        if (!Double.isNaN(b.step) && (b.conversion != null || b.step != a.step)) {
            Step step = Step.of(BigDecimal.valueOf(b.step));
            if (b.conversion != null) {
                return converted(second, ticks, b.conversion, step);
            }
            Ticks.requireFew((scale.max() - scale.min() - Break.skipped(ticks.breaks())) / b.step, b.step, second);
            return LinearTicks.multiples(second, scale, ticks.breaks(), step, length);
        }
        if (second.extent().kind != Extent.Kind.DATE
                || (Objects.equals(a.dateStep, b.dateStep)
                        && Objects.equals(a.fiscalYear, b.fiscalYear)
                        && first.zone().equals(second.zone()))) {
            return ticks;
        }
        return DateTicks.on(second, scale, ticks.breaks(), length);
    }

    private static Ticks converted(AxisModel axis, Ticks ticks, DoubleUnaryOperator conversion, Step step) {
        Scale scale = ticks.scale();
        double atMin = conversion.applyAsDouble(scale.min());
        double atMax = conversion.applyAsDouble(scale.max());
        if (!Double.isFinite(atMax - atMin)) {
            throw axis.refusal("A derived axis with a step needs a conversion that is finite from " + scale.min()
                    + " to " + scale.max());
        }
        Ticks.requireFew(Math.abs(atMax - atMin) / step.size(), step.size(), axis);
        DoubleStream values = step.multiples(Math.min(atMin, atMax), Math.max(atMin, atMax))
                .map(own -> solve(conversion, own, scale, atMin < atMax))
                // A discontinuous conversion may skip the wanted value, so check each solution.
                .filter(value ->
                        Math.abs(Math.IEEEremainder(conversion.applyAsDouble(value), step.size())) < 1e-4 * step.size())
                .filter(value -> ticks.breaks().stream().noneMatch(each -> each.hides(value)))
                .sorted()
                .distinct();
        return new Ticks(scale, values).breaks(ticks.breaks());
    }

    private static double solve(DoubleUnaryOperator conversion, double wanted, Scale scale, boolean rising) {
        double low = scale.min();
        double high = scale.max();
        for (int i = 0; i < HALVINGS; i++) {
            double middle = new Scale(scale.transform(), low, high).valueAt(0.5);
            if (conversion.applyAsDouble(middle) < wanted == rising) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
