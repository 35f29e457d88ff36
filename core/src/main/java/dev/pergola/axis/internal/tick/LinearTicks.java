package dev.pergola.axis.internal.tick;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Break;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.scale.Transform;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Chooses round ticks, and a range that ends on them, for an evenly spaced number axis. */
final class LinearTicks {
    /** Data that passes a tick by less than this share of a step does not earn a whole further step. */
    private static final double SLIGHT_OVERSHOOT = 0.16;

    /** Nor does data that passes it by less than half, if the empty rest would be over this share of the data's range. */
    private static final double MOST_EMPTY = 0.1;

    /** With at most this many bins per usual step, the axis aims for {@link #FOR_EDGES} times as many ticks. */
    private static final double COUNTABLE = 8;

    private static final double FOR_EDGES = 1.3;

    private final AxisModel axis;
    private final TickRange data;
    private final TickRange roomy;
    private final List<Break> breaks;
    private final double length;

    private LinearTicks(AxisModel axis, TickRange data, double length) {
        this.axis = axis;
        this.data = data;
        this.length = length;
        this.breaks = axis.breaks(data.min(), data.max());
        this.roomy = data.withRoom(Break.closing(breaks, data.half(), length), axis.extent(), length);
    }

    static Ticks of(AxisModel axis, double length) {
        Optional<TickRange> span = span(axis);
        return span.isPresent() ? new LinearTicks(axis, span.get(), length).choose() : Ticks.none();
    }

    static Optional<TickRange> span(AxisModel axis) {
        Extent extent = axis.extent();
        double min = extent.fromZero ? Math.min(0, extent.min) : extent.min;
        double max = extent.fromZero ? Math.max(0, extent.max) : extent.max;
        return TickRange.of(axis, min, min == 0 && max == 0 && extent.fromZero ? 1 : max, value -> {
            double size = Math.abs(value);
            return size < 1e-280 || (extent.whole && size < 3000) ? 1 : size / 10;
        });
    }

    /** Returns whether ticks should be whole numbers: the data is, and the span has room for two. */
    static boolean wantsWhole(AxisModel axis, TickRange span) {
        return axis.extent().whole && !axis.extent().isEmpty() && Math.floor(span.max()) > Math.ceil(span.min());
    }

    private Ticks choose() {
        if (!Double.isNaN(axis.spec().step)) {
            return stepped(Step.of(BigDecimal.valueOf(axis.spec().step)));
        }
        double grain = axis.extent().grain;
        // The edges of bins are read off the ticks, if there are few enough to count.
        double usual = Ticks.idealIntervals(axis, length);
        boolean countable = grain > 0 && 2 * roomy.half() / grain < COUNTABLE * usual;
        double ideal = countable ? FOR_EDGES * usual : usual;
        Map<Double, Supplier<Ticks>> byCost = new TreeMap<>();
        List<Step> steps = new ArrayList<>(Step.near(
                shown(roomy.half()) / ideal * 2, wantsWhole(axis, data), axis.format(), data.min(), data.max()));
        if (countable) {
            Step.between(grain).ifPresent(steps::add);
        }
        for (Step step : steps) {
            byCost.putIfAbsent(cost(step, ideal), () -> ticks(step));
        }
        return TickFit.first(List.copyOf(byCost.values()), axis, length);
    }

    private Ticks stepped(Step step) {
        Ticks.requireFew(shown(roomy.half()) / step.size() * 2, axis.spec().step, axis);
        if (!data.minFixed() || !breaks.isEmpty()) {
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
        Scale ends = scale(step);
        return breaks.isEmpty()
                ? new Ticks(ends, step.multiples(ends.min(), ends.max()))
                : multiples(
                        axis,
                        new Scale(Break.closing(breaks, ends.halfSpan(), length), ends.min(), ends.max()),
                        breaks,
                        step,
                        length);
    }

    /** Marks the multiples of a step that a scale does not skip. */
    static Ticks multiples(AxisModel axis, Scale scale, List<Break> breaks, Step step, double length) {
        return TickFit.aroundBreaks(
                axis, scale, breaks, length, part -> new Ticks(part, step.multiples(part.min(), part.max())));
    }

    /** Returns half the range, less half of what the breaks skip. Halves avoid overflow. */
    private double shown(double half) {
        return half - Break.skipped(breaks) / 2;
    }

    private Scale scale(Step step) {
        if (axis.extent().tight) {
            return roomy.rounded(Transform.LINEAR, roomy.min(), roomy.max());
        }
        return roomy.rounded(Transform.LINEAR, 0 - end(-data.min(), step), end(data.max(), step));
    }

    /** Returns the high end for data up to a value: the next tick, or just past the data if that tick is far off. */
    private double end(double value, Step step) {
        double tick = step.times(step.ceiling(value));
        double overshoot = 1 - (tick - value) / step.size();
        double half = shown(data.half());
        boolean far = tick == 0
                ? overshoot < 0.5 && -value / 2 > 3 * MOST_EMPTY * half
                : overshoot < SLIGHT_OVERSHOOT || (overshoot < 0.5 && (tick - value) / 2 > MOST_EMPTY * half);
        return far && !axis.spec().setsStep() ? value + Math.min(0.06 * half, 0.1 * step.size()) : tick;
    }

    private double cost(Step step, double ideal) {
        Scale scale = scale(step);
        double intervals = shown(scale.halfSpan()) / step.size() * 2;
        double empty = 1 - shown(roomy.half()) / shown(scale.halfSpan());
        boolean missesMin = data.minFixed() && step.floor(data.min()) != step.ceiling(data.min());
        boolean missesMax = data.maxFixed() && step.floor(data.max()) != step.ceiling(data.max());
        // Prefer a tick beyond the data, so that the extreme values lie between two ticks.
        double open = axis.extent().tight
                ? 0
                : Math.max(0, data.max() / step.size() - step.floor(scale.max()))
                        + Math.max(0, step.ceiling(scale.min()) - data.min() / step.size());
        boolean bothOpen = open > 0
                && data.max() / step.size() > step.floor(scale.max())
                && data.min() / step.size() < step.ceiling(scale.min());
        boolean bareTop =
                !breaks.isEmpty() && step.ceiling(breaks.get(breaks.size() - 1).to()) > step.floor(scale.max());
        long inside = step.floor(scale.max()) - step.ceiling(scale.min()) + 1;
        double grains = step.size() / axis.extent().grain;
        return Math.abs(StrictMath.log(intervals / ideal))
                + (Math.abs(grains - Math.rint(grains)) > 1e-6 ? 0.8 : 0)
                + 2.5 * empty
                + (data.minFixed() && data.maxFixed() ? 0 : 0.4 * open + (bothOpen ? 0.4 : 0))
                + (bareTop ? 1 : 0)
                + (step.isAwkward() ? 0.3 : 0)
                + (missesMin ? 0.4 : 0)
                + (missesMax ? 0.4 : 0)
                + (inside < 2 ? 5 : 0);
    }
}
