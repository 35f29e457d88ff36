package dev.pergola.axis.internal.tick;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.axis.internal.spec.DateStep;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.internal.Meaning;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds the values between the ticks of an axis, for minor ticks and gridlines. */
public final class MinorTicks {
    /** With fewer pixels to a power of ten, the lines of its multiples merge. */
    private static final double LEAST_DECADE = 40;

    private static final double[] CLOCK_UNITS = {86_400, 3600, 60};

    private MinorTicks() {}

    /** Returns the places of minor gridlines. Among categories they are the borders. */
    public static DoubleStream lines(AxisModel axis, Ticks ticks, double length) {
        Scale scale = ticks.scale();
        DateStep step = ticks.dateStep();
        DoubleStream values;
        if (axis.isCategorical()) {
            values = IntStream.range(1, axis.extent().categories.size()).mapToDouble(i -> i - 0.5);
        } else if (step != null && axis.spec().minorParts == 0) {
            values = DateTicks.placed(axis, scale, ticks.breaks(), finer(step), length)
                    .values();
        } else if (axis.spec().spacing == AxisSpec.Spacing.LOG && 2 * scale.halfSpan() * LEAST_DECADE > length) {
            values = Arrays.stream(NonlinearTicks.powers(axis, scale.min(), scale.max(), 1));
        } else {
            values = of(axis, ticks);
        }
        double[] major = ticks.values().toArray();
        return values.filter(value -> Arrays.binarySearch(major, value) < 0);
    }

    /** Divides each step into as many parts as the axis says, or else into round ones. */
    public static DoubleStream of(AxisModel axis, Ticks ticks) {
        int count = ticks.count();
        if (count < 2 || axis.spec().minorParts == 1) {
            return DoubleStream.empty();
        }
        if (axis.spec().spacing == AxisSpec.Spacing.LOG) {
            return Arrays.stream(NonlinearTicks.powers(
                    axis, ticks.scale().min(), ticks.scale().max(), 1, 2, 3, 4, 5, 6, 7, 8, 9));
        }
        DoubleStream.Builder values = DoubleStream.builder();
        // One interval beyond each end covers a range that does not end on a tick.
        for (int i = 0; i <= count; i++) {
            double from = i == 0 ? 2 * ticks.value(0) - ticks.value(1) : ticks.value(i - 1);
            double to = i == count ? 2 * from - ticks.value(count - 2) : ticks.value(i);
            int parts = axis.spec().minorParts > 0 ? axis.spec().minorParts : roundParts(to - from, axis.extent());
            if (ticks.breaks().stream().noneMatch(each -> each.from() < to && each.to() > from)) {
                IntStream.range(1, parts).forEach(part -> values.add(from + (to - from) / parts * part));
            }
        }
        return values.build();
    }

    /** Returns how many parts of a step are round: five of 10, four of 20, three of 15 minutes, nine from 10 to 100. */
    private static int roundParts(double step, Extent extent) {
        boolean clock = extent.duration
                || (extent.source != null
                        && Meaning.drawn(extent.source) instanceof ContinuousColumn numbers
                        && numbers.isTimeOfDay());
        double amount = step
                / Arrays.stream(CLOCK_UNITS)
                        .filter(unit -> clock && step >= unit)
                        .findFirst()
                        .orElse(1);
        if (clock && step >= 60 && amount == 1) {
            return 4;
        }
        long digits = Math.round(1000 * amount / StrictMath.pow(10, Math.floor(Math.log10(amount) + 1e-9)));
        if (digits == 1000 || digits == 2500) {
            return 5;
        }
        return digits == 1500 ? 3 : digits > 2000 && digits % 1000 == 0 ? (int) (digits / 1000) : 4;
    }

    /** Returns the calendar step that divides another. */
    private static DateStep finer(DateStep step) {
        for (int parts : new int[] {5, 4, 3, 2}) {
            if (step.amount() % parts == 0 && !(parts == 5 && step.amount() % 15 == 0)) {
                return new DateStep(step.amount() / parts, step.unit());
            }
        }
        return step.amount() > 1
                ? new DateStep(1, step.unit())
                : switch (step.unit()) {
                    case YEARS -> DateStep.QUARTER;
                    case MONTHS -> new DateStep(1, ChronoUnit.WEEKS);
                    case WEEKS -> DateStep.DAY;
                    case DAYS -> new DateStep(6, ChronoUnit.HOURS);
                    case HOURS -> new DateStep(15, ChronoUnit.MINUTES);
                    case MINUTES -> new DateStep(15, ChronoUnit.SECONDS);
                    case SECONDS -> new DateStep(200, ChronoUnit.MILLIS);
                    default -> step;
                };
    }
}
