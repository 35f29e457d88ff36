package dev.pergola.axis.internal.tick;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.scale.Transform;
import dev.pergola.axis.internal.spec.DateStep;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Chooses ticks on calendar boundaries for a date axis. */
final class DateTicks {

    private static final List<DateStep> STEPS = Stream.of(
                    steps(ChronoUnit.MILLIS, 1, 2, 5, 10, 20, 50, 100, 200, 500),
                    steps(ChronoUnit.SECONDS, 1, 2, 5, 10, 15, 30),
                    steps(ChronoUnit.MINUTES, 1, 2, 5, 10, 15, 30),
                    steps(ChronoUnit.HOURS, 1, 2, 3, 6, 12),
                    steps(ChronoUnit.DAYS, 1, 2),
                    steps(ChronoUnit.WEEKS, 1, 2),
                    steps(ChronoUnit.MONTHS, 1, 2, 3, 6),
                    steps(ChronoUnit.YEARS, 1, 2, 5, 10, 20, 25, 50, 100, 200, 500, 1000, 2000, 5000),
                    steps(ChronoUnit.YEARS, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000))
            .flatMap(steps -> steps)
            .toList();

    private DateTicks() {}

    static Ticks of(AxisModel axis, double length) {
        Extent extent = axis.extent();
        ChronoUnit padding = extent.resolution.isTimeBased() ? ChronoUnit.HOURS : extent.resolution;
        return Span.of(
                        axis,
                        extent.min,
                        extent.max,
                        value -> axis.spec().zoomed
                                ? 5
                                : 1.1 * padding.getDuration().toMillis())
                .map(span -> choose(axis, scale(axis, span, length), length))
                .orElseGet(Ticks::none);
    }

    private static Scale scale(AxisModel axis, Span data, double length) {
        Transform transform = axis.extent().openTimes.transform();
        Span roomy = data.withRoom(transform, axis.extent(), length);
        // Data that nearly fills its quarters shows them whole; bars, which overhang their dates, are left as they are.
        double near = Math.min(DateStep.QUARTER.millis() / 2.5, data.half() / 5);
        boolean fills = axis.spec().quarterBrackets && Double.isNaN(axis.extent().grain);
        double start = fills ? boundary(axis, data.min(), data.min() - near) : data.min();
        double end = fills ? boundary(axis, data.max(), data.max() + near) : data.max();
        return roomy.rounded(transform, start, end);
    }

    private static double boundary(AxisModel axis, double value, double furthest) {
        double min = Math.min(value, furthest);
        double max = Math.max(value, furthest);
        return DateStep.QUARTER
                .around(min, max, axis.calendar())
                .filter(tick -> tick >= min && tick <= max)
                .findFirst()
                .orElse(value);
    }

    private static Ticks choose(AxisModel axis, Scale scale, double length) {
        double span = scale.max() - scale.min();
        DateStep fixed = axis.spec().dateStep;
        if (fixed != null) {
            Ticks.requireFew(span / fixed.millis(), fixed, axis);
            return ticks(axis, scale, fixed);
        }
        double ideal = 1.25 * Ticks.idealIntervals(axis, length);
        double finest =
                Math.min(span, (double) axis.extent().resolution.getDuration().toMillis());
        boolean quarterly = axis.spec().fiscalYear != null || axis.spec().quarterBrackets;
        List<Supplier<Ticks>> candidates = STEPS.stream()
                .filter(step -> step.millis() >= 0.9 * finest && span / step.millis() <= 2.2 * ideal)
                .filter(step -> !(quarterly && step.equals(new DateStep(2, ChronoUnit.MONTHS))))
                .limit(6)
                .sorted(Comparator.comparingDouble(step ->
                        Math.abs(StrictMath.log(span / step.millis() / ideal)) + (step.amount() == 1 ? 0 : 0.3)))
                .<Supplier<Ticks>>map(step -> () -> ticks(axis, scale, step))
                .toList();
        return TickFit.first(candidates, axis, length).on(scale);
    }

    private static Ticks ticks(AxisModel axis, Scale scale, DateStep step) {
        DoubleStream times = step.around(scale.min(), scale.max(), axis.calendar());
        // A tick that names a day or an hour must name one that is on the axis.
        boolean fine = step.unit().compareTo(ChronoUnit.MONTHS) < 0;
        return new Ticks(scale, fine ? times.map(axis.extent().openTimes::next).distinct() : times, step);
    }

    private static Stream<DateStep> steps(ChronoUnit unit, int... amounts) {
        return Arrays.stream(amounts).mapToObj(amount -> new DateStep(amount, unit));
    }
}
