package dev.pergola.axis.internal.tick;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Break;
import dev.pergola.axis.internal.scale.DatePeriods;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.scale.Transform;
import dev.pergola.axis.internal.spec.DateStep;
import dev.pergola.data.internal.DateGrain;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the calendar step of a date axis: never finer than the data's periods or the user's pattern. */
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
        return TickRange.of(
                        axis,
                        extent.min,
                        extent.max,
                        value -> axis.spec().zoomed
                                ? 5
                                : 1.1
                                        * axis.periods()
                                                .map(each -> each.grain().length())
                                                .orElse((double)
                                                        padding.getDuration().toMillis()))
                .map(span -> on(axis, span, length))
                .orElseGet(Ticks::none);
    }

    private static Ticks on(AxisModel axis, TickRange data, double length) {
        Transform open = axis.openTimes().transform();
        List<Break> breaks = axis.breaks(data.min(), data.max());
        if (breaks.isEmpty()) {
            return on(axis, scale(axis, data, open, length), breaks, length);
        }
        Scale ends = scale(
                axis,
                data,
                Break.closing(breaks, new Scale(open, data.min(), data.max()), length)
                        .transform(),
                length);
        return on(axis, Break.closing(breaks, new Scale(open, ends.min(), ends.max()), length), breaks, length);
    }

    private static Scale scale(AxisModel axis, TickRange data, Transform transform, double length) {
        TickRange roomy = data.withRoom(transform, axis.extent(), length);
        // Data that nearly fills its quarters shows them whole; bars, which overhang their dates, are left as they are.
        double near = Math.min(DateStep.QUARTER.millis() / 2.5, data.half() / 5);
        boolean fills = axis.spec().quarterBrackets
                && !axis.extent().isSlotted()
                && axis.wholePeriods().isEmpty();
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

    /** Chooses the ticks of a scale of dates, or of categories that are rising dates. */
    static Ticks on(AxisModel axis, Scale scale, double length) {
        return on(axis, scale, List.of(), length);
    }

    static Ticks on(AxisModel axis, Scale scale, List<Break> breaks, double length) {
        double span = axis.timeAt(scale.max()) - axis.timeAt(scale.min()) - Break.skipped(breaks);
        DateStep fixed = axis.spec().dateStep;
        if (fixed != null) {
            Ticks.requireFew(span / fixed.millis(), fixed, axis);
            return placed(axis, scale, breaks, fixed, length);
        }
        double ideal = 1.25 * Ticks.idealIntervals(axis, length);
        // Skipped time has no ticks.
        double open = axis.openTimes().isByRule() ? Math.min(span, 2 * scale.halfSpan()) : span;
        double written = finestWritten(axis);
        Optional<DatePeriods> periods = axis.periods()
                .filter(each -> each.grain().length() <= 1.1 * span || axis.isCategorical() || !axis.spec().zoomed);
        double grain = periods.map(each -> each.grain().length()).orElse(Math.min(span, (double)
                axis.extent().resolution.getDuration().toMillis()));
        boolean quarterly = axis.spec().fiscalYear != null || axis.spec().quarterBrackets;
        Stream<DateStep> round = periods.map(each -> steps(axis, each))
                .orElseGet(STEPS::stream)
                .filter(step ->
                        step.millis() >= 0.9 * Math.max(grain, written) && count(step, span, open) <= 2.2 * ideal)
                .filter(step -> !(quarterly && step.months() == 2))
                .limit(6)
                .sorted(Comparator.comparingDouble(step ->
                        Math.abs(StrictMath.log(count(step, span, open) / ideal)) + (step.amount() == 1 ? 0 : 0.3)));
        // Each bar has its own name if there is room for that.
        Stream<DateStep> each = periods.stream()
                .filter(own -> (axis.isCategorical() || axis.extent().isSlotted())
                        && grain >= 0.9 * written
                        && span / grain < length / 8)
                .map(own -> DateStep.of(own.grain(), 1));
        Ticks ticks = each.map(step -> placed(axis, scale, breaks, step, length))
                .filter(all -> all.count() > 0 && TickFit.fitsTightly(all, axis, length))
                .findFirst()
                .orElseGet(() -> TickFit.first(
                                round.<Supplier<Ticks>>map(step -> () -> placed(axis, scale, breaks, step, length))
                                        .toList(),
                                axis,
                                length)
                        .on(scale)
                        .breaks(breaks));
        // All of the axis may lie within one month of a pattern that writes nothing finer.
        return ticks.count() == 0 && axis.spec().dateFormat != null
                ? new Ticks(
                                scale,
                                DoubleStream.of(
                                        axis.isCategorical() ? Math.rint(scale.valueAt(0.5)) : scale.valueAt(0.5)))
                        .dateStep(DateStep.DAY)
                        .breaks(breaks)
                : ticks;
    }

    private static double count(DateStep step, double span, double open) {
        return (step.unit().isTimeBased() ? open : span) / step.millis();
    }

    static Ticks placed(AxisModel axis, Scale scale, List<Break> breaks, DateStep step, double length) {
        return breaks.isEmpty()
                ? DateTickPlacer.of(axis, scale, step)
                : TickFit.aroundBreaks(axis, scale, breaks, length, part -> DateTickPlacer.of(axis, part, step));
    }

    /** Returns the steps that suit some periods, rising. Months do not hold whole weeks, but still mark them well. */
    private static Stream<DateStep> steps(AxisModel axis, DatePeriods periods) {
        DateGrain grain = periods.grain();
        if (periods.areNumberedWeeks()) {
            return Stream.concat(
                    steps(ChronoUnit.WEEKS, 1, 2, 4, 13, 26), STEPS.stream().filter(step -> step.months() >= 12));
        }
        Stream<DateStep> own = STEPS.contains(DateStep.of(grain, 1))
                ? Stream.empty()
                : (grain.months() > 0 ? IntStream.of(1, 2, 3, 5, 10) : IntStream.of(1, 2))
                        .mapToObj(count -> DateStep.of(grain, count))
                        .filter(step -> DateTickPlacer.snaps(axis, periods, step));
        Stream<DateStep> usual = STEPS.stream()
                .filter(step -> grain.months() > 0
                        ? step.months() % grain.months() == 0 || step.months() > 10L * grain.months()
                        : !periods.areDays() || step.months() > 0 || step.millis() % grain.length() == 0);
        return Stream.concat(own, usual).distinct().sorted(Comparator.comparingDouble(DateStep::millis));
    }

    /** Returns the shortest step across which the user's pattern writes something else; 0 without one. */
    private static double finestWritten(AxisModel axis) {
        DateTimeFormatter pattern = axis.spec().dateFormat;
        if (pattern == null) {
            return 0;
        }
        // A Monday that starts a year, so that no longer period ends early.
        ZonedDateTime start = LocalDate.of(2001, 1, 1).atStartOfDay(ZoneOffset.UTC);
        return STEPS.stream()
                .filter(step -> step.months() <= 1200
                        && !pattern.format(start.plus(step.amount(), step.unit()))
                                .equals(pattern.format(start)))
                .mapToDouble(DateStep::millis)
                .findFirst()
                .orElse(0);
    }

    private static Stream<DateStep> steps(ChronoUnit unit, int... amounts) {
        return Arrays.stream(amounts).mapToObj(amount -> new DateStep(amount, unit));
    }
}
