package dev.pergola.axis.internal;

import dev.pergola.scene.Font;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A scale with the rising values at which it is marked. */
public final class Ticks {
    /** More ticks than any image has room for. */
    private static final int MOST = 10_000;

    private final Scale scale;
    private final double[] values;
    private final @Nullable DateStep dateStep;

    Ticks(Scale scale, DoubleStream values) {
        this(scale, values, null);
    }

    Ticks(Scale scale, DoubleStream values, @Nullable DateStep dateStep) {
        this.scale = scale;
        this.values = values.filter(scale::holds).toArray();
        this.dateStep = dateStep;
    }

    static Ticks none() {
        return new Ticks(new Scale(Transform.LINEAR, 0, 1), DoubleStream.empty());
    }

    static void requireFew(double count, Object step, AxisModel axis) {
        if (!(count <= MOST)) {
            throw axis.refusal(String.format(
                    Locale.ROOT,
                    "A step of %s gives %.0f ticks, over the limit of %d; choose a longer step",
                    step,
                    count,
                    MOST));
        }
    }

    /** Returns about how many intervals look right: more on a long axis, but further apart too. */
    static double idealIntervals(AxisModel axis, double length) {
        return Math.max(1.5, Math.sqrt(length / axis.font().size()));
    }

    public Scale scale() {
        return scale;
    }

    public int count() {
        return values.length;
    }

    public double value(int index) {
        return values[index];
    }

    DoubleStream values() {
        return Arrays.stream(values);
    }

    @Nullable
    DateStep dateStep() {
        return dateStep;
    }

    /** Returns the same ticks on a scale of another range, less those that are outside it. */
    public Ticks on(Scale other) {
        return new Ticks(other, values(), dateStep);
    }

    /** Returns the first candidate whose labels have room side by side; failing that, the one with the fewest. */
    static Ticks firstThatFits(List<Supplier<Ticks>> candidates, AxisModel axis, double length) {
        Ticks sparsest = null;
        for (Supplier<Ticks> candidate : candidates) {
            Ticks ticks = candidate.get();
            if (ticks.count() > 0 && ticks.fit(axis, length)) {
                return ticks;
            }
            if (sparsest == null || sparsest.count() == 0 || (ticks.count() > 0 && ticks.count() < sparsest.count())) {
                sparsest = ticks;
            }
        }
        return sparsest == null ? none() : sparsest;
    }

    boolean fit(AxisModel axis, double length) {
        Font font = axis.font();
        boolean parallel = axis.direction() == LabelDirection.PARALLEL;
        List<String> texts = parallel ? TickText.of(axis, this, values) : List.of();
        double previousEnd = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < values.length; i++) {
            double extent = parallel
                    ? TickLabels.widest(texts.get(i).lines().toList(), font, axis.context()) + font.size()
                    : font.height() + 3;
            double center = scale.fraction(values[i]) * length;
            if (center - extent / 2 < previousEnd) {
                return false;
            }
            previousEnd = center + extent / 2;
        }
        return true;
    }
}
