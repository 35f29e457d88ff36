package dev.pergola.axis.internal.tick;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.scale.Transform;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.style.internal.FormatAccess;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The ticks of two independent axes that face each other, chosen together so that one set of gridlines serves both.
 */
public record PairedTicks(Ticks first, Ticks second) {
    public static PairedTicks of(AxisModel first, AxisModel second, double length) {
        Optional<TickRange> a = freeSpan(first, length);
        Optional<TickRange> b = freeSpan(second, length);
        boolean level =
                first.spec().alignZero || second.spec().alignZero || sharesZero(first.extent(), second.extent());
        if (a.isPresent() && b.isPresent()) {
            Optional<PairedTicks> joint = together(new Fit(first, a.get()), new Fit(second, b.get()), level, length);
            if (joint.isPresent()) {
                return joint.get();
            }
        }
        Ticks left = TickChoice.of(first, length);
        Ticks right = TickChoice.of(second, length);
        if (b.isPresent()) {
            return new PairedTicks(
                    left, new Fit(second, b.get()).following(left, level).orElse(right));
        }
        if (a.isPresent()) {
            return new PairedTicks(
                    new Fit(first, a.get()).following(right, level).orElse(left), right);
        }
        boolean movable = isLinear(second) && !second.spec().setsStep() && right.count() > 0 && left.count() > 0;
        Ticks moved =
                movable && FormatAccess.unevenLadder(second.format()) == null ? levelWith(left, right.scale()) : right;
        boolean splitsCounts = second.extent().whole && moved.values().anyMatch(tick -> tick != Math.rint(tick));
        return new PairedTicks(left, splitsCounts ? right : moved);
    }

    /** Returns the ticks of a further axis, on the gridlines of the first if its range is free. */
    public static Ticks following(AxisModel first, Ticks ticks, AxisModel axis, double length) {
        boolean level = first.spec().alignZero || axis.spec().alignZero || sharesZero(first.extent(), axis.extent());
        return freeSpan(axis, length)
                .flatMap(span -> new Fit(axis, span).following(ticks, level))
                .orElseGet(() -> TickChoice.of(axis, length));
    }

    /** The first axis's zero line runs across the plot, so it is the second's zero too unless that wastes much room. */
    private static boolean sharesZero(Extent first, Extent second) {
        double range = second.max - second.min;
        return first.kind == Extent.Kind.NUMBER
                && first.min < 0
                && first.max > 0
                && (second.fromZero || (second.min <= range && second.max >= -range));
    }

    private static Ticks levelWith(Ticks other, Scale scale) {
        int shownDecimals = 3 - (int) Math.floor(Math.log10(scale.halfSpan()));
        return new Ticks(
                scale,
                other.values()
                        .map(value -> BigDecimal.valueOf(
                                        scale.valueAt(other.scale().fraction(value)))
                                .setScale(shownDecimals, RoundingMode.HALF_UP)
                                .doubleValue()));
    }

    private static boolean isLinear(AxisModel axis) {
        return axis.extent().kind == Extent.Kind.NUMBER
                && axis.spec().spacing == AxisSpec.Spacing.LINEAR
                && axis.spec().breaks.isEmpty();
    }

    private static Optional<TickRange> freeSpan(AxisModel axis, double length) {
        return isLinear(axis)
                        && !axis.spec().setsScale()
                        && !axis.spec().setsStep()
                        && !axis.spec().shared
                        && axis.spec().exact == null
                ? LinearTicks.span(axis).map(span -> span.withRoom(Transform.LINEAR, axis.extent(), length))
                : Optional.empty();
    }

    private static Optional<PairedTicks> together(Fit a, Fit b, boolean level, double length) {
        double ideal = Ticks.idealIntervals(a.axis, length);
        PairedTicks best = null;
        double lowestCost = Double.POSITIVE_INFINITY;
        for (int intervals = 2; intervals <= Math.min(24, 1.6 * ideal + 1); intervals++) {
            for (int belowZero = level ? 0 : Fit.ANY; belowZero <= (level ? intervals : Fit.ANY); belowZero++) {
                Optional<Ticks> first = a.divided(intervals, belowZero);
                Optional<Ticks> second = b.divided(intervals, belowZero);
                if (first.isPresent() && second.isPresent()) {
                    double cost = 0.5 * Math.abs(StrictMath.log(intervals / ideal))
                            + a.waste(first.get())
                            + b.waste(second.get());
                    if (cost < lowestCost
                            && TickFit.fits(first.get(), a.axis, length)
                            && TickFit.fits(second.get(), b.axis, length)) {
                        lowestCost = cost;
                        best = new PairedTicks(first.get(), second.get());
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Fits an axis whose range is free to a given number of intervals. */
    private record Fit(AxisModel axis, TickRange span) {
        static final int ANY = -1;

        Optional<Ticks> following(Ticks other, boolean level) {
            int last = other.count() - 1;
            if (last < 1) {
                return Optional.empty();
            }
            double start = other.scale().fraction(other.value(0));
            double pitch = (other.scale().fraction(other.value(last)) - start) / last;
            boolean even = IntStream.rangeClosed(0, last)
                    .allMatch(i -> Math.abs(other.scale().fraction(other.value(i)) - start - i * pitch) < 1e-9);
            int belowZero = level ? other.values().boxed().toList().indexOf(0.0) : ANY;
            return divided(last, belowZero).filter(ticks -> even).map(ticks -> {
                Scale inner = ticks.scale();
                double covered = pitch * last;
                return ticks.on(new Scale(
                        Transform.LINEAR, inner.valueAt(-start / covered), inner.valueAt((1 - start) / covered)));
            });
        }

        Optional<Ticks> divided(int intervals, int belowZero) {
            double half = belowZero == ANY ? span.half() : Math.max(0, span.max()) / 2 - Math.min(0, span.min()) / 2;
            for (Step step : Step.near(
                    half / intervals * 2, LinearTicks.wantsWhole(axis, span), axis.format(), span.min(), span.max())) {
                long first = belowZero == ANY ? step.floor(span.min()) : -belowZero;
                long spare = first + intervals - step.ceiling(span.max());
                if (spare >= 0 && first <= step.floor(span.min())) {
                    if (belowZero == ANY && first != 0) {
                        first -= span.max() <= 0 ? spare : spare / 2;
                    }
                    Scale scale = new Scale(Transform.LINEAR, step.times(first), step.times(first + intervals));
                    return Double.isFinite(scale.halfSpan())
                            ? Optional.of(new Ticks(scale, step.multiples(scale.min(), scale.max())))
                            : Optional.empty();
                }
            }
            return Optional.empty();
        }

        double waste(Ticks ticks) {
            return 1.5 * (1 - span.half() / ticks.scale().halfSpan());
        }
    }
}
