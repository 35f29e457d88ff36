package dev.pergola.axis.internal.tick;

import dev.pergola.Chainable;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Break;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.scale.Transform;
import dev.pergola.axis.internal.spec.DateStep;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A scale with the rising values at which it is marked. */
public final class Ticks extends Chainable<Ticks> {
    /** More ticks than any image has room for. */
    private static final int MOST = 10_000;

    private Scale scale;
    private double[] values;
    private @Nullable DateStep dateStep;
    private List<Break> breaks = List.of();
    private int omitted;
    private boolean sequence;

    Ticks(Scale scale, DoubleStream values) {
        this.scale = scale;
        this.values = values.filter(scale::holds).toArray();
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

    public DoubleStream values() {
        return Arrays.stream(values);
    }

    @Nullable
    DateStep dateStep() {
        return dateStep;
    }

    Ticks dateStep(DateStep step) {
        return with(copy -> copy.dateStep = step);
    }

    /** Returns the stretches that the scale skips, rising. */
    public List<Break> breaks() {
        return breaks;
    }

    Ticks breaks(List<Break> skipped) {
        return with(copy -> copy.breaks = skipped);
    }

    /** Returns how many categories in range have no tick. */
    public int omitted() {
        return omitted;
    }

    Ticks omitting(int categories) {
        return with(copy -> copy.omitted = categories);
    }

    /** Returns whether these mark categories that follow a rule, so that the others can be read off them. */
    public boolean isSequence() {
        return sequence;
    }

    Ticks asSequence() {
        return with(copy -> copy.sequence = true);
    }

    /** Returns the same ticks on a scale of another range, less those that are outside it. */
    public Ticks on(Scale other) {
        return at(other, values());
    }

    /** Returns ticks of the same step at other values. */
    Ticks at(Scale other, DoubleStream places) {
        return with(copy -> {
            copy.scale = other;
            copy.values = places.filter(other::holds).toArray();
        });
    }
}
