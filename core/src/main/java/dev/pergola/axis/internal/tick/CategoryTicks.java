package dev.pergola.axis.internal.tick;

import dev.pergola.axis.Stacking;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Categories;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Nesting;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.scale.Transform;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Gives category {@code i} the stretch from {@code i - 0.5} to {@code i + 0.5}, with a tick in its middle. Runs of numbers and dates get round ticks instead. */
final class CategoryTicks {
    private static final int MOST_NAMES = 2000;

    /** The gap between two clusters, as a share of a category. */
    private static final double CLUSTER_GAP = 0.5;

    /** The stretch of places that a gap takes; every band stops short of it. */
    private static final double SEAM = 1e-10;

    private CategoryTicks() {}

    static Ticks of(AxisModel axis, double length) {
        Extent extent = axis.extent();
        Categories categories = extent.categories;
        if (categories.isEmpty()) {
            return Ticks.none();
        }
        AxisSpec spec = axis.spec();
        double half = spec.zoomed ? 0 : 0.5;
        double end = end(extent, length);
        double min = spec.min == null ? -end : spec.min.locate(axis) - half;
        double max = spec.max == null ? categories.size() - 1 + end : spec.max.locate(axis) + half;
        if (min >= max) {
            throw axis.refusal("The axis's min must not come after its max");
        }
        Scale scale = new Scale(transform(extent), min, max);
        int first = (int) Math.max(0, Math.ceil(min));
        int count = (int) Math.max(0, Math.min(categories.size() - 1, Math.floor(max)) - first + 1);
        Ticks ticks = Ticks.none();
        if (spec.customLabels.isEmpty()
                && spec.labelEvery == 1
                && (spec.stacking == null || spec.stacking == Stacking.NEVER)) {
            if (categories.areDates() && categories.isRising()) {
                ticks = dates(axis, scale, count, length);
            } else if (categories.isRegular()) {
                ticks = numbers(axis, scale, first, count, length);
            }
        }
        if (ticks.count() > 0) {
            return ticks.asSequence().omitting(count - ticks.count());
        }
        // Names closer than a pixel could not be told apart, so the rest are never looked at.
        int stride = count <= MOST_NAMES
                ? 1
                : spec.labelEvery * (int) Math.ceil(count / Math.max(MOST_NAMES / 2.0, length) / spec.labelEvery);
        ticks = every(scale, first, count, stride);
        return ticks.omitting(count - ticks.count());
    }

    /** Returns how far the axis runs beyond its outer categories: half a slot, or just the room that a tight one asks. */
    private static double end(Extent extent, double length) {
        double room = extent.tight ? Math.max(extent.roomBelow, extent.roomAbove) : 0;
        int gaps = extent.categories.size() - 1;
        return room > 0 && gaps > 0 && length > 2 * room ? Math.min(0.5, room * gaps / (length - 2 * room)) : 0.5;
    }

    private static Ticks dates(AxisModel axis, Scale scale, int count, double length) {
        boolean regular = axis.periods()
                .filter(each -> each.grain().slots(axis.timeAt(scale.min()), axis.timeAt(scale.max())) <= count + 2L)
                .isPresent();
        // Dates with unequal gaps cannot be read off one another, so they keep their names while those can be set.
        if (!regular && axis.spec().dateStep == null && count * axis.font().height() * 1.5 < length) {
            return Ticks.none();
        }
        return DateTicks.on(axis, scale, length);
    }

    /** Marks every number if their labels fit, and else the multiples of a round step. */
    private static Ticks numbers(AxisModel axis, Scale scale, int first, int count, double length) {
        Categories numbers = axis.extent().categories;
        double gap = numbers.value(1) - numbers.value(0);
        List<Supplier<Ticks>> candidates = new ArrayList<>();
        if (count < length) {
            Ticks all = every(scale, first, count, 1).asSequence();
            if (TickFit.fitsTightly(all, axis, length)) {
                return all;
            }
        }
        double rough = gap * Math.max(2, count * axis.font().height() / Math.max(1, length));
        // Categories are named in their own unit.
        ValueFormat format = axis.extent().format.full();
        for (Step step : Stream.concat(
                        Step.near(rough, false, format, 0, 0).stream(),
                        Step.near(30 * rough, false, format, 0, 0).stream())
                .distinct()
                .toList()) {
            double stride = step.size() / gap;
            double offset = (step.times(step.ceiling(numbers.value(0))) - numbers.value(0)) / gap;
            if (stride > 1.5 && stride < count && !step.isAwkward() && isWhole(stride) && isWhole(offset)) {
                candidates.add(() -> every(scale, first, count, (int) Math.rint(stride), (int) Math.rint(offset))
                        .asSequence());
            }
        }
        // Numbers such as 1, 3, 5 have no round ones among them.
        for (long stride = 2; stride < 2L * count; stride *= 2) {
            int apart = (int) stride;
            if (count < length * apart) {
                candidates.add(() -> every(scale, first, count, apart).asSequence());
            }
        }
        return TickFit.first(candidates, axis, length);
    }

    private static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) < 1e-4;
    }

    private static Ticks every(Scale scale, int first, int count, int stride) {
        return every(scale, first, count, stride, first);
    }

    private static Ticks every(Scale scale, int first, int count, int stride, int through) {
        return new Ticks(
                scale,
                DoubleStream.iterate(
                        first + Math.floorMod(through - first, stride), i -> i < first + count, i -> i + stride));
    }

    private static Transform transform(Extent extent) {
        Categories categories = extent.categories;
        // A gap would bend the lines that run across it, which are what asks for a tight axis.
        Nesting nesting = extent.tight || categories.size() > MOST_NAMES ? null : extent.nesting;
        if (extent.weights.isEmpty() && nesting == null) {
            return Transform.LINEAR;
        }
        double largest = extent.weights.isEmpty() ? 1 : Collections.max(extent.weights.values());
        double[] shares = categories.stream()
                .mapToDouble(name -> Math.max(1e-9, extent.weights.getOrDefault(name, largest) / largest))
                .toArray();
        double gap = CLUSTER_GAP * Arrays.stream(shares).min().orElse(1);
        DoubleStream.Builder edges = DoubleStream.builder().add(-0.5);
        DoubleStream.Builder spaced = DoubleStream.builder().add(0);
        double length = 0;
        for (int i = 0; i < shares.length; i++) {
            length += shares[i];
            if (nesting != null
                    && i + 1 < shares.length
                    && !nesting.path(categories.get(i)).isBeside(nesting.path(categories.get(i + 1)))) {
                edges.add(i + 0.5 - SEAM).add(i + 0.5 + SEAM);
                spaced.add(length).add(length + gap);
                length += gap;
            } else {
                edges.add(i + 0.5);
                spaced.add(length);
            }
        }
        return Transform.piecewise(edges.build().toArray(), spaced.build().toArray());
    }
}
