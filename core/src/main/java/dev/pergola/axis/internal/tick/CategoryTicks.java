package dev.pergola.axis.internal.tick;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.scale.Transform;
import dev.pergola.axis.internal.spec.AxisSpec;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;

/** Gives category {@code i} the stretch from {@code i - 0.5} to {@code i + 0.5}, with a tick in its middle. */
final class CategoryTicks {
    private CategoryTicks() {}

    static Ticks of(AxisModel axis) {
        Extent extent = axis.extent();
        int count = extent.categories.size();
        if (count == 0) {
            return Ticks.none();
        }
        AxisSpec spec = axis.spec();
        double half = spec.zoomed ? 0 : 0.5;
        double min = spec.min == null ? -0.5 : spec.min.locate(axis) - half;
        double max = spec.max == null ? count - 0.5 : spec.max.locate(axis) + half;
        if (min >= max) {
            throw axis.refusal("The axis's min must not come after its max");
        }
        return new Ticks(
                new Scale(transform(extent), min, max),
                IntStream.range(0, count).asDoubleStream());
    }

    private static Transform transform(Extent extent) {
        if (extent.weights.isEmpty()) {
            return Transform.LINEAR;
        }
        double largest = Collections.max(extent.weights.values());
        double[] edges = new double[extent.categories.size() + 1];
        double[] spaced = new double[edges.length];
        Arrays.setAll(edges, i -> i - 0.5);
        for (int i = 1; i < edges.length; i++) {
            double share = extent.weights.getOrDefault(extent.categories.get(i - 1), largest) / largest;
            spaced[i] = spaced[i - 1] + Math.max(1e-9, share);
        }
        return Transform.piecewise(edges, spaced);
    }
}
