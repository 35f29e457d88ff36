package dev.pergola.time;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import org.junit.jupiter.api.Test;

class FiscalYearTest {
    @Test
    void yearIsNamedForItsEndUnlessAsked() {
        LocalDate first = LocalDate.of(2022, 7, 1);
        assertEquals(2023, FiscalYear.EDUCATION.year(first));
        assertEquals(2022, FiscalYear.EDUCATION.year(first.minusDays(1)));
        assertEquals(2022, FiscalYear.EDUCATION.namedForStartYear().year(first));
        assertEquals(2022, FiscalYear.CALENDAR.year(first));
        assertEquals(FiscalYear.US_BUSINESS, FiscalYear.startingIn(Month.APRIL));
    }

    @Test
    void quartersFollowTheCalendar() {
        LocalDate leapDay = LocalDate.of(2024, 2, 29);
        assertEquals(3, FiscalYear.EDUCATION.quarter(leapDay));
        assertEquals(4, FiscalYear.US_BUSINESS.quarter(leapDay));
        assertEquals(2, FiscalYear.US_FEDERAL.quarter(leapDay));
        assertEquals(LocalDate.of(2023, 10, 1), FiscalYear.US_FEDERAL.startOfYear(leapDay));
        assertEquals(
                LocalDate.of(2023, 12, 1), FiscalYear.startingIn(Month.JUNE).startOfQuarter(leapDay));
    }

    @Test
    void periodsStartWhereTheCalendarSays() {
        LocalDate thursday = LocalDate.of(2024, 2, 29);
        assertEquals(thursday, CalendarPeriod.DAY.start(thursday));
        assertEquals(LocalDate.of(2024, 2, 26), CalendarPeriod.WEEK.start(thursday));
        assertEquals(
                LocalDate.of(2024, 2, 25), CalendarPeriod.week(DayOfWeek.SUNDAY).start(thursday));
        assertEquals(LocalDate.of(2024, 2, 1), CalendarPeriod.MONTH.start(thursday));
        assertEquals(LocalDate.of(2024, 1, 1), CalendarPeriod.QUARTER.start(thursday));
        assertEquals(
                LocalDate.of(2023, 7, 1),
                CalendarPeriod.year(FiscalYear.EDUCATION).start(thursday));
    }
}
