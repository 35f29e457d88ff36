package dev.pergola.axis.internal.tick;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.spec.LabelDirection;
import dev.pergola.scene.Font;
import java.util.List;
import java.util.function.Supplier;

/** Tells whether the labels of ticks have room side by side. */
final class TickFit {
    private TickFit() {}

    /** Returns the first candidate whose labels have room side by side; failing that, the one with the fewest. */
    static Ticks first(List<Supplier<Ticks>> candidates, AxisModel axis, double length) {
        Ticks sparsest = null;
        for (Supplier<Ticks> candidate : candidates) {
            Ticks ticks = candidate.get();
            if (ticks.count() > 0 && fits(ticks, axis, length)) {
                return ticks;
            }
            if (sparsest == null || sparsest.count() == 0 || (ticks.count() > 0 && ticks.count() < sparsest.count())) {
                sparsest = ticks;
            }
        }
        return sparsest == null ? Ticks.none() : sparsest;
    }

    static boolean fits(Ticks ticks, AxisModel axis, double length) {
        double[] values = ticks.values().toArray();
        Font font = axis.font();
        boolean parallel = axis.direction() == LabelDirection.PARALLEL;
        List<String> texts = parallel ? TickText.of(axis, ticks, values) : List.of();
        double previousEnd = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < values.length; i++) {
            double extent = parallel ? axis.width(texts.get(i)) + font.size() : font.height() + 3;
            double center = ticks.scale().fraction(values[i]) * length;
            if (center - extent / 2 < previousEnd) {
                return false;
            }
            previousEnd = center + extent / 2;
        }
        return true;
    }
}
