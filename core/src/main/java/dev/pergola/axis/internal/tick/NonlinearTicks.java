package dev.pergola.axis.internal.tick;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.scale.Symlog;
import dev.pergola.axis.internal.scale.Transform;
import dev.pergola.style.internal.FormatAccess;
import dev.pergola.style.internal.UnitLadder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Chooses the range and ticks of the number axes that are not evenly spaced: log, symlog, square root and uneven. */
public final class NonlinearTicks {
    private static final int[] STRIDES = {1, 2, 3, 5, 10, 20, 50, 100, 200};

    /** A round end is near if it adds less than this share of the data's length. */
    private static final double NEAR = 0.08;

    /** The share of an interval by which the last tick of a square-root axis may stop short of the end, to be round. */
    private static final double LAST_SLACK = 0.4;

    private static final double PAD = 0.035;

    private NonlinearTicks() {}

    static Ticks of(AxisModel axis, double length) {
        Extent extent = axis.extent();
        Optional<Ticks> ticks = switch (axis.spec().spacing) {
            case UNEVEN -> uneven(axis);
            case LOG ->
                TickRange.of(axis, extent.minPositive, extent.max, value -> Math.abs(value) / 2)
                        .map(span -> log(axis, span, length));

            case SQRT -> LinearTicks.span(axis).map(span -> sqrt(axis, span, length));
            default -> LinearTicks.span(axis).map(span -> symlog(axis, span, length));
        };
        return ticks.orElseGet(Ticks::none);
    }

    private static Optional<Ticks> uneven(AxisModel axis) {
        double[] points = axis.spec().unevenPoints;

        return TickRange.of(axis, points[0], points[points.length - 1], value -> 1)
                .map(span -> new Ticks(new Scale(axis.transform(), span.min(), span.max()), Arrays.stream(points)));
    }

    private static Ticks log(AxisModel axis, TickRange data, double length) {
        if (data.min() <= 0) {
            throw axis.refusal("A log axis cannot reach " + data.min() + "; give a range above 0, or use symlog()");
        }
        // The shortest bar needs some length.
        double lowest = axis.extent().fromZero ? data.min() * 0.9 : data.min();
        TickRange roomy = data.withRoom(Transform.LOG, axis.extent(), length);
        double decades = Math.log10(data.max()) - Math.log10(data.min());
        double ideal = Ticks.idealIntervals(axis, length);
        List<Supplier<Ticks>> candidates = new ArrayList<>();
        if (decades < 0.7) {
            for (Step step : Step.near(
                    data.half() / ideal * 4,
                    LinearTicks.wantsWhole(axis, data),
                    axis.format(),
                    data.min(),
                    data.max())) {
                Scale scale = roomy.rounded(
                        Transform.LOG,
                        Math.max(lowest / 2, step.times(step.floor(lowest))),
                        step.times(step.ceiling(data.max())));
                candidates.add(() -> new Ticks(scale, step.multiples(scale.min(), scale.max())));
            }
        }
        for (int[] multiples : new int[][] {{1, 2, 5}, {1, 3}}) {
            if (decades >= 0.7 && multiples.length * decades <= (multiples.length == 3 ? 1.5 : 1.1) * ideal) {
                candidates.add(
                        () -> closely(axis, roomy, lowest, data.max(), powers(axis, lowest, data.max(), 1, multiples)));
            }
        }
        for (int stride : STRIDES) {
            if (decades / stride <= 1.6 * ideal) {
                candidates.add(
                        () -> closely(axis, roomy, lowest, data.max(), powers(axis, lowest, data.max(), stride, 1)));
            }
        }
        return TickFit.first(candidates, axis, length);
    }

    /** Ends a log scale on the next tick if it is near, and otherwise at the data, provided that two ticks remain. */
    private static Ticks closely(AxisModel axis, TickRange roomy, double min, double max, double[] marks) {
        // Bars of a count of 1 start below it, where no count can be.
        boolean counts = axis.extent().whole && !roomy.minFixed() && max >= 2;
        Ticks whole = spanning(roomy, Transform.LOG, min, max, marks);
        whole = counts ? new Ticks(whole.scale(), whole.values().filter(tick -> tick >= 1)) : whole;
        Scale loose = whole.scale();
        Scale data = new Scale(Transform.LOG, min, max);
        if (axis.extent().filled) {
            Ticks tight = whole.on(roomy.rounded(Transform.LOG, min, max));
            if (tight.count() >= 2) {
                return tight;
            }
        }
        // Bars stand on the low end, so it needs a label.
        int last = whole.count() - 1;
        boolean lowIsFar = !axis.extent().fromZero
                && last > 0
                && data.fraction(loose.min()) < -NEAR
                && whole.value(1) / min < min / whole.value(0);
        boolean highIsFar = last > 0
                && data.fraction(loose.max()) > 1 + NEAR
                && max / whole.value(last - 1) < whole.value(last) / max;
        Ticks close = whole.on(roomy.rounded(
                Transform.LOG,
                lowIsFar ? data.valueAt(-PAD) : loose.min(),
                highIsFar ? data.valueAt(1 + PAD) : loose.max()));
        return close.count() >= 2 ? close : whole;
    }

    /** Marks the roundest number near each of some evenly spaced places. */
    private static Ticks sqrt(AxisModel axis, TickRange data, double length) {
        Scale exact = new Scale(Transform.SQRT, data.min(), data.max());
        boolean whole = LinearTicks.wantsWhole(axis, data);
        double reach = axis.extent().tight ? 0 : NEAR;
        Scale scale = data.withRoom(Transform.SQRT, axis.extent(), length)
                .rounded(
                        Transform.SQRT,
                        data.min() == 0
                                ? 0
                                : Step.roundest(
                                        exact.valueAt(-2 * reach), data.min(), data.min(), whole, axis.format()),
                        data.max() == 0
                                ? 0
                                : Step.roundest(
                                        data.max(), exact.valueAt(1 + 2 * reach), data.max(), whole, axis.format()));
        List<Supplier<Ticks>> candidates = new ArrayList<>();
        for (int count = (int) Math.ceil(Math.min(30, Ticks.idealIntervals(axis, length))); count >= 1; count--) {
            int intervals = count;
            candidates.add(() -> new Ticks(
                    scale,
                    IntStream.rangeClosed(0, intervals)
                            .mapToDouble(i -> Step.roundest(
                                    i == 0
                                            ? scale.min()
                                            : scale.valueAt((i - (i == intervals ? LAST_SLACK : 0.2)) / intervals),
                                    i == intervals ? scale.max() : scale.valueAt((i + 0.2) / intervals),
                                    scale.valueAt((double) i / intervals),
                                    whole,
                                    axis.format()))
                            .distinct()));
        }
        return TickFit.first(candidates, axis, length);
    }

    private static Ticks symlog(AxisModel axis, TickRange data, double length) {
        Symlog symlog = (Symlog) axis.transform();
        double largest = Math.max(-data.min(), data.max());
        int first = (int) Math.min(Math.rint(Math.log10(symlog.linear())), Math.floor(Math.log10(largest)));
        TickRange roomy = data.withRoom(symlog, axis.extent(), length);
        List<Supplier<Ticks>> candidates = new ArrayList<>();
        for (int stride : STRIDES) {
            // The end of the linear part lies close to 0, so it is the first tick to go.
            for (double smallest :
                    new double[] {Symlog.powerOfTen(first), Symlog.powerOfTen(Math.min(308, first + 1))}) {
                candidates.add(() -> {
                    double[] marks = Arrays.stream(powers(axis, smallest, Math.max(largest, smallest), stride, 1))
                            .filter(power -> power >= smallest)
                            .flatMap(power -> DoubleStream.of(-power, 0, power))
                            .distinct()
                            .sorted()
                            .toArray();
                    return spanning(roomy, symlog, data.min(), data.max(), marks);
                });
            }
        }
        return TickFit.first(candidates, axis, length);
    }

    /** Ends the scale on the nearest marks outside the data. */
    private static Ticks spanning(TickRange roomy, Transform transform, double min, double max, double[] marks) {
        double below = Arrays.stream(marks).filter(mark -> mark <= min).max().orElse(min);
        double above = Arrays.stream(marks).filter(mark -> mark >= max).min().orElse(max);
        return new Ticks(roomy.rounded(transform, below, above), Arrays.stream(marks));
    }

    /** Returns the multiples of every so many powers of ten, from below min to above max. */
    public static double[] powers(AxisModel axis, double min, double max, int stride, int... multiples) {
        UnitLadder ladder = FormatAccess.unevenLadder(axis.format());
        if (ladder != null) {
            return ladder.powers(min, max, stride, multiples);
        }
        int first = Math.floorDiv((int) Math.floor(Math.log10(min)), stride);
        int last = Math.floorDiv((int) Math.floor(Math.log10(max)), stride) + 1;
        return IntStream.rangeClosed(first, last)
                .boxed()
                .flatMapToDouble(power -> Arrays.stream(multiples)
                        .mapToDouble(multiple ->
                                BigDecimal.valueOf(multiple, -power * stride).doubleValue()))
                .filter(value -> value > 0 && Double.isFinite(value))
                .toArray();
    }
}
