package dev.pergola.charts.internal.histogram;

import dev.pergola.axis.Domain;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Offsets;
import dev.pergola.data.internal.Zones;
import dev.pergola.plot.AxisScale;
import java.math.BigDecimal;
import java.math.MathContext;

/** What a histogram's bins ask of their axis. */
public final class BinAxis {
    private BinAxis() {}

    public static Domain domain(Observations observations, BinSlots slots, AxisScale axis) {
        Values left = Values.generate(slots.count(), bar -> placed(slots.left(bar), axis));
        Values right = Values.generate(slots.count(), bar -> placed(slots.right(bar), axis));
        Values places = Values.generate(
                slots.count(),
                bar -> Double.isNaN(slots.left(bar))
                        ? Double.NaN
                        : placed(slots.isNamed() ? slots.place(bar) : slots.left(bar), axis));
        if (observations.column() instanceof DateColumn dates) {
            return Domain.of(
                            dates.hasInstants()
                                    ? Zones.instants(dates.name(), places, Offsets.in(axis.zone()))
                                    : DateColumn.of(dates.name(), places))
                    .reaching(left.min(), right.max());
        }
        // The bar of a value at the very end of a fixed axis reaches beyond it, but the value is not cut off.
        double low = observations.values().min() >= axis.min() ? Math.max(left.min(), axis.min()) : left.min();
        double high = observations.values().max() <= axis.max() ? Math.min(right.max(), axis.max()) : right.max();
        // A tick at the far side of an overflow bar would claim an edge that it does not have.
        double hair = 1e-3 * (high - low);
        if (axis.isLinear() && slots.count() > 0 && Double.isFinite(hair)) {
            low += slots.isOverflow(0) && !Double.isNaN(left.get(0)) ? hair : 0;
            high -= slots.isOverflow(slots.count() - 1) && !Double.isNaN(left.get(slots.count() - 1)) ? hair : 0;
        }
        Domain domain = Domain.numbers().describing(observations.column()).tight();
        domain = observations.values().isWhole() && axis.isLinear()
                ? domain.reaching(low, high)
                : domain.include(low, high);
        return axis.isLinear() && slots.count() > 0 ? domain.grain(pitch(slots)) : domain;
    }

    private static double placed(double value, AxisScale axis) {
        return Double.isFinite(axis.forward(value)) ? value : Double.NaN;
    }

    private static double pitch(BinSlots slots) {
        double narrowest = Values.generate(slots.count(), slots::width).minPositive();
        // To twelve digits, as the difference of two edges has noise in the last.
        return Double.isNaN(narrowest) ? narrowest : new BigDecimal(narrowest, new MathContext(12)).doubleValue();
    }
}
