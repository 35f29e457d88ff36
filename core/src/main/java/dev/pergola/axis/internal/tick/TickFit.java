package dev.pergola.axis.internal.tick;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.model.LabelTilt;
import dev.pergola.axis.internal.scale.Break;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.spec.LabelDirection;
import dev.pergola.scene.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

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

    /** Joins the ticks of the parts of a scale between its breaks. Of two that crowd a break, the lower gives way. */
    static Ticks aroundBreaks(
            AxisModel axis, Scale scale, List<Break> breaks, double length, Function<Scale, Ticks> ticks) {
        List<Double> values = new ArrayList<>();
        Ticks part = Ticks.none();
        for (int i = 0; i <= breaks.size(); i++) {
            part = ticks.apply(new Scale(
                    scale.transform(),
                    i == 0 ? scale.min() : breaks.get(i - 1).to(),
                    i == breaks.size() ? scale.max() : breaks.get(i).from()));
            int last = values.size() - 1;
            if (last >= 0
                    && part.count() > 0
                    && !fits(part.at(scale, DoubleStream.of(values.get(last), part.value(0))), axis, length)) {
                values.remove(last);
            }
            part.values().forEach(values::add);
        }
        return part.at(scale, values.stream().mapToDouble(value -> value)).breaks(breaks);
    }

    static boolean fits(Ticks ticks, AxisModel axis, double length) {
        return fits(ticks, axis, length, axis.font(), 1);
    }

    /** Returns whether the labels have room in a smaller font, with no more between them than keeps them apart. */
    static boolean fitsTightly(Ticks ticks, AxisModel axis, double length) {
        return fits(ticks, axis, length, axis.font(2), 0.55);
    }

    private static boolean fits(Ticks ticks, AxisModel axis, double length, Font font, double gap) {
        double[] values = ticks.values().toArray();
        if (values.length > length) {
            return values.length < 2;
        }
        boolean across = axis.direction() == LabelDirection.PERPENDICULAR;
        List<String> texts = across ? List.of() : TickText.of(axis, ticks, values);
        double previousEnd = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < values.length; i++) {
            double extent =
                    across ? font.height() + (gap < 1 ? 0 : 3) : axis.width(texts.get(i), font) + gap * font.size();
            if (axis.direction() == LabelDirection.TILTED) {
                extent = Math.min(
                        extent, (font.height() + 3) / LabelTilt.of(axis).out());
            }
            double center = ticks.scale().fraction(values[i]) * length;
            if (center - extent / 2 < previousEnd) {
                return false;
            }
            previousEnd = center + extent / 2;
        }
        return true;
    }
}
