package dev.pergola.axis.internal.tick;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Categories;
import dev.pergola.axis.internal.scale.DatePeriods;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.spec.AxisCalendar;
import dev.pergola.axis.internal.spec.DateStep;
import dev.pergola.data.internal.DateGrain;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** Puts the ticks of a date step on an axis: on calendar boundaries, or under the marks of the periods that start there. */
final class DateTickPlacer {
    /** Bars at odd times, such as every 7 minutes, are named by their own times up to this many apart. */
    private static final int MOST_APART = 6;

    private DateTickPlacer() {}

    /** Returns whether ticks can snap to the periods' data points, which needs a step of whole periods. */
    static boolean snaps(AxisModel axis, DatePeriods periods, DateStep step) {
        DateGrain grain = periods.grain();
        if (axis.isCategorical()) {
            return true;
        }
        if (grain.months() > 0) {
            return step.months() > 0 && step.months() % grain.months() == 0;
        }
        if (step.months() > 0) {
            return grain.length() == DateStep.DAY.millis() || (periods.areNumberedWeeks() && step.months() % 12 == 0);
        }
        return step.millis() % grain.length() == 0
                && (periods.areDays() || (axis.extent().isSlotted() && step.millis() <= MOST_APART * grain.length()));
    }

    static Ticks of(AxisModel axis, Scale scale, DateStep step) {
        double from = axis.timeAt(scale.min());
        double to = axis.timeAt(scale.max());
        Optional<DatePeriods> periods = axis.periods().filter(each -> snaps(axis, each, step));
        DoubleStream times = periods.isPresent()
                ? marks(axis, periods.get(), step, from, to)
                : step.around(from, to, axis.calendar());
        if (axis.isCategorical()) {
            Categories dates = axis.extent().categories;
            double first = periods.map(each -> each.grain().start(each.grain().index(dates.value(0))))
                    .orElse(dates.value(0));
            times = times.filter(time -> time >= first)
                    .map(time -> dates.firstFrom(
                            periods.isEmpty()
                                    ? time
                                    : periods.get()
                                            .grain()
                                            .start(periods.get().grain().index(time))))
                    .filter(index -> index < dates.size());
        } else if (periods.isPresent()
                ? periods.get().grain().months() > 0 || step.months() == 0
                : step.months() == 0) {
            // A tick that names a period, a day or an hour must name one that is on the axis.
            times = times.map(axis.openTimes()::next);
        }
        return new Ticks(scale, times.distinct()).dateStep(step);
    }

    private static DoubleStream marks(AxisModel axis, DatePeriods periods, DateStep step, double from, double to) {
        DateGrain grain = periods.grain();
        AxisCalendar own = axis.calendar();
        if (periods.areNumberedWeeks() && step.unit() == ChronoUnit.WEEKS) {
            return LongStream.rangeClosed(grain.index(from), grain.index(to))
                    .mapToDouble(periods::mark)
                    .filter(time -> {
                        int week = DateStep.at(time, grain.zone()).get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
                        return step.amount() == 1 || (week < 53 && (week - 1) % step.amount() == 0);
                    });
        }
        if (step.millis() <= 1.01 * grain.length()) {
            return LongStream.rangeClosed(grain.index(from), grain.index(to)).mapToDouble(periods::mark);
        }
        AxisCalendar calendar = new AxisCalendar(
                periods.areDays() ? grain.zone() : own.zone(),
                axis.spec().fiscalYear == null ? grain.fiscalYear().orElse(own.year()) : own.year(),
                own.weekStart());
        return step.around(from, to, calendar).map(time -> periods.mark(periods.next(time)));
    }
}
