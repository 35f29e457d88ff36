package dev.pergola.time;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAdjusters;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A way of cutting the calendar into days, weeks, months, quarters or years.
 *
 * <pre>{@code
 * CalendarPeriod.quarter(FiscalYear.EDUCATION).start(LocalDate.of(2022, 8, 15)); // 2022-07-01
 * }</pre>
 */
public final class CalendarPeriod {
    /** Days. */
    public static final CalendarPeriod DAY = of(date -> date);

    /** Weeks that start on Monday. */
    public static final CalendarPeriod WEEK = week(DayOfWeek.MONDAY);

    /** Months. */
    public static final CalendarPeriod MONTH = of(TemporalAdjusters.firstDayOfMonth());

    /** Quarters of the calendar year. */
    public static final CalendarPeriod QUARTER = quarter(FiscalYear.CALENDAR);

    /** Calendar years. */
    public static final CalendarPeriod YEAR = year(FiscalYear.CALENDAR);

    private final TemporalAdjuster toStart;
    private final @Nullable ZoneId zone;

    private CalendarPeriod(TemporalAdjuster toStart, @Nullable ZoneId zone) {
        this.toStart = toStart;
        this.zone = zone;
    }

    private static CalendarPeriod of(TemporalAdjuster toStart) {
        return new CalendarPeriod(toStart, null);
    }

    /** Returns weeks that start on the given day. */
    public static CalendarPeriod week(DayOfWeek firstDay) {
        return of(TemporalAdjusters.previousOrSame(firstDay));
    }

    /** Returns the quarters of a fiscal year. */
    public static CalendarPeriod quarter(FiscalYear year) {
        return of(TemporalAdjusters.ofDateAdjuster(year::startOfQuarter));
    }

    /** Returns fiscal years. */
    public static CalendarPeriod year(FiscalYear year) {
        return of(TemporalAdjusters.ofDateAdjuster(year::startOfYear));
    }

    /** Returns a copy that finds the date of an instant in this zone, rather than in the one that they came with. */
    public CalendarPeriod zone(ZoneId zone) {
        return new CalendarPeriod(toStart, Objects.requireNonNull(zone, "zone"));
    }

    /** Returns the first day of the period that a date falls in. */
    public LocalDate start(LocalDate date) {
        return date.with(toStart);
    }

    /** Returns the first day of the period that an instant falls in, in UTC unless a {@link #zone} is set. */
    public LocalDate start(Instant instant) {
        return start(instant.atZone(ZoneOffset.UTC));
    }

    /** Returns the first day of the period that a time falls in, in its own zone unless a {@link #zone} is set. */
    public LocalDate start(ZonedDateTime time) {
        return start((zone == null ? time : time.withZoneSameInstant(zone)).toLocalDate());
    }
}
