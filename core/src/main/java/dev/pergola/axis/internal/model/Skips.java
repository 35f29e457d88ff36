package dev.pergola.axis.internal.model;

import dev.pergola.axis.internal.scale.Break;
import dev.pergola.axis.internal.scale.DatePeriods;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.OpenTimes;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.axis.internal.spec.DateStep;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Distinct;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Works out what an axis skips: its breaks, and nights and weekends.
 *
 * @param periods what the axis's dates stand for, if they are regular
 */
record Skips(AxisSpec spec, Extent extent, @Nullable DatePeriods periods, ZoneId zone) {
    private static final double LONGEST = 500 * 365.25 * 86_400_000;

    private static final double WEEK = 7 * 86_400_000.0;

    /** Narrows a break so that the bars next to it stay whole, and widens it to take in whole the bars that it hides. */
    Break besideBars(Break given) {
        if (!extent.centered) {
            return given;
        }
        double from = given.from();
        double to = given.to();
        double keptBelow = Double.NEGATIVE_INFINITY;
        double keptAbove = Double.POSITIVE_INFINITY;
        for (Values values : extent.data()) {
            for (int i = 0; i < values.size(); i++) {
                double value = values.get(i);
                double middle = Double.isFinite(value) && periods != null
                        ? periods.mark(periods.grain().index(value))
                        : value;
                if (given.hides(value)) {
                    from = Math.min(from, middle - extent.grain / 2);
                    to = Math.max(to, middle + extent.grain / 2);
                } else if (value <= given.from()) {
                    keptBelow = Math.max(keptBelow, middle + extent.grain / 2);
                } else if (value >= given.to()) {
                    keptAbove = Math.min(keptAbove, middle - extent.grain / 2);
                }
            }
        }
        return new Break(Math.max(from, keptBelow), Math.min(to, keptAbove));
    }

    boolean areInVain() {
        return days().isEmpty() != spec.skippedDays.isEmpty() || hours().size() < spec.skippedHours.size();
    }

    /** Returns the days to skip; none among weeks or longer periods, which stand for their weekends too. */
    private Set<DayOfWeek> days() {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        if (periods == null || periods.grain().length() < WEEK) {
            spec.skippedDays.forEach(days::addAll);
        }
        return days;
    }

    /** Returns the hours to skip; none among dates, which stand for whole days. */
    private List<AxisSpec.Hours> hours() {
        return extent.resolution.isDateBased() || (periods != null && periods.areDays())
                ? List.of()
                : spec.skippedHours;
    }

    /** Returns the open times of an axis that reaches from one time to another. */
    OpenTimes openTimes(double min, double max, Function<String, RuntimeException> refusal) {
        if (spec.closedUp && !(spec.skippedDays.isEmpty() && spec.skippedHours.isEmpty() && extent.spans.isEmpty())) {
            throw refusal.apply(
                    extent.spans.isEmpty()
                            ? "closedUp() skips all time without data, so it cannot be combined with skipped days or hours"
                            : "closedUp() would change the lengths of these bars; use skipWeekends() or skipHours()");
        }
        if (spec.closedUp) {
            return OpenTimes.only(times());
        }
        if (days().size() == DayOfWeek.values().length) {
            throw refusal.apply("Every day of the week is skipped");
        }
        if (max - min > LONGEST) {
            throw refusal.apply("Days and hours cannot be skipped over more than 500 years");
        }
        // An axis keeps room beyond its data.
        double beyond = Math.max(WEEK, max - min);
        List<Break> closed = closed(min - beyond, max + beyond);
        double[] bars = extent.centered && periods == null ? times() : new double[0];
        return OpenTimes.except(
                closed,
                each -> betweenBars(each, bars),
                time -> periods == null || !(extent.centered || periods.areDays())
                        ? time
                        : periods.mark(periods.next(time)));
    }

    private double[] times() {
        return Distinct.rising(extent.data().stream().flatMapToDouble(values -> Arrays.stream(values.toArray())));
    }

    private List<Break> closed(double min, double max) {
        Set<DayOfWeek> days = days();
        List<AxisSpec.Hours> hours = hours();
        List<Break> closed = new ArrayList<>();
        LocalDate last = DateStep.at(max, zone).toLocalDate();
        for (LocalDate day = DateStep.at(min, zone).toLocalDate(); day.isBefore(last); day = day.plusDays(1)) {
            if (days.contains(day.getDayOfWeek())) {
                closed.add(new Break(at(day, LocalTime.MIDNIGHT), at(day.plusDays(1), LocalTime.MIDNIGHT)));
            }
            for (AxisSpec.Hours each : hours) {
                // A reading at closing time is the day's last, but a bar that starts then is of the night.
                closed.add(new Break(
                        at(day, each.from()) + (extent.centered ? 0 : 1),
                        at(each.to().isAfter(each.from()) ? day : day.plusDays(1), each.to())));
            }
        }
        closed.removeIf(each -> each.from() >= each.to());
        return Break.within(closed, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** A time that the clock jumps over is the moment of the jump. */
    private double at(LocalDate day, LocalTime time) {
        LocalDateTime local = day.atTime(time);
        ZoneOffsetTransition change = zone.getRules().getTransition(local);
        return (double) (change != null && change.isGap()
                        ? change.getInstant()
                        : local.atZone(zone).toInstant())
                .toEpochMilli();
    }

    /** Bars stand astride their times, so the axis shrinks from the edge of one to the edge of the next. */
    private Break betweenBars(Break closed, double[] bars) {
        if (!extent.centered) {
            return closed;
        }
        if (periods != null) {

            return new Break(periods.edge(periods.next(closed.from())), periods.edge(periods.next(closed.to())));
        }
        int before = firstFrom(bars, closed.from()) - 1;
        int after = firstFrom(bars, closed.to());
        return new Break(
                before < 0 ? closed.from() : Math.max(closed.from(), bars[before] + extent.grain / 2),
                after == bars.length ? closed.to() : Math.min(closed.to(), bars[after] - extent.grain / 2));
    }

    private static int firstFrom(double[] rising, double time) {
        int found = Arrays.binarySearch(rising, time);
        return found >= 0 ? found : -found - 1;
    }
}
