package dev.pergola.axis.internal.tick;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.scale.Transform;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Chooses round ticks, and a range that ends on them, for an evenly spaced number axis. */
final class LinearTicks {
    private static final double SLIGHT_OVERSHOOT = 0.16;

    private final AxisModel axis;
    private final Span data;
    private final Span roomy;

    private LinearTicks(AxisModel axis, Span data, double length) {
        this.axis = axis;
        this.data = data;
        this.roomy = data.withRoom(Transform.LINEAR, axis.extent(), length);
    }

    static Ticks of(AxisModel axis, double length) {
        return span(axis)
                .map(span -> new LinearTicks(axis, span, length).choose(length))
                .orElseGet(Ticks::none);
    }

    static Optional<Span> span(AxisModel axis) {
        Extent extent = axis.extent();
        double min = extent.fromZero ? Math.min(0, extent.min) : extent.min;
        double max = extent.fromZero ? Math.max(0, extent.max) : extent.max;
        return Span.of(axis, min, min == 0 && max == 0 && extent.fromZero ? 1 : max, value -> {
            double size = Math.abs(value);
            return size < 1e-280 || (extent.whole && size < 3000) ? 1 : size / 10;
        });
    }

    /** Returns whether ticks should be whole numbers: the data is, and the span has room for two. */
    static boolean wantsWhole(AxisModel axis, Span span) {
        return axis.extent().whole && !axis.extent().isEmpty() && Math.floor(span.max()) > Math.ceil(span.min());
    }

    private Ticks choose(double length) {
        if (!Double.isNaN(axis.spec().step)) {
            return stepped(Step.of(BigDecimal.valueOf(axis.spec().step)));
        }
        double ideal = Ticks.idealIntervals(axis, length);
        List<Supplier<Ticks>> candidates = Step.near(roomy.half() / ideal * 2, wantsWhole(axis, data)).stream()
                .map(step -> Map.entry(step, cost(step, ideal)))
                .sorted(Map.Entry.comparingByValue())
                .<Supplier<Ticks>>map(entry -> () -> ticks(entry.getKey()))
                .toList();
        return TickFit.first(candidates, axis, length);
    }

    private Ticks stepped(Step step) {
        Ticks.requireFew(roomy.half() / step.size() * 2, axis.spec().step, axis);
        if (!data.minFixed()) {
            return ticks(step);
        }
        BigDecimal start = BigDecimal.valueOf(data.min());
        int count = (int) Math.ceil(data.half() / step.size() * 2 - 1e-9);
        double[] values = IntStream.rangeClosed(0, count)
                .mapToDouble(i ->
                        start.add(step.exact().multiply(BigDecimal.valueOf(i))).doubleValue())
                .toArray();
        return new Ticks(roomy.rounded(Transform.LINEAR, data.min(), values[count]), Arrays.stream(values));
    }

    private Ticks ticks(Step step) {
        Scale scale = scale(step);
        return new Ticks(scale, step.multiples(scale.min(), scale.max()));
    }

    private Scale scale(Step step) {
        if (axis.extent().tight) {
            return roomy.rounded(Transform.LINEAR, roomy.min(), roomy.max());
        }
        double below = step.times(step.floor(data.min()));
        double above = step.times(step.ceiling(data.max()));
        // Data that only just passes a tick does not earn a whole further step, unless the user chose the step.
        double slight = axis.spec().setsStep() ? 0 : SLIGHT_OVERSHOOT * step.size();
        double pad = slight / 2;
        return roomy.rounded(
                Transform.LINEAR,
                below != 0 && below + step.size() - data.min() < slight ? data.min() - pad : below,
                above != 0 && data.max() - (above - step.size()) < slight ? data.max() + pad : above);
    }

    private double cost(Step step, double ideal) {
        Scale scale = scale(step);
        double intervals = scale.halfSpan() / step.size() * 2;
        double empty = 1 - roomy.half() / scale.halfSpan();
        boolean missesMin = data.minFixed() && step.floor(data.min()) != step.ceiling(data.min());
        boolean missesMax = data.maxFixed() && step.floor(data.max()) != step.ceiling(data.max());
        long inside = step.floor(scale.max()) - step.ceiling(scale.min()) + 1;
        double grains = step.size() / axis.extent().grain;
        return Math.abs(StrictMath.log(intervals / ideal))
                + (Math.abs(grains - Math.rint(grains)) > 1e-6 ? 0.8 : 0)
                + 2 * empty
                + (step.isQuarter() ? 0.3 : 0)
                + (missesMin ? 0.4 : 0)
                + (missesMax ? 0.4 : 0)
                + (inside < 2 ? 5 : 0);
    }
}
