package dev.pergola.time;

import java.time.LocalDate;
import java.time.Month;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A year that starts on the first day of any month. It is named for the calendar year it ends in, unless
 * {@link #namedForStartYear()} says otherwise.
 *
 * <pre>{@code
 * LocalDate day = LocalDate.of(2022, 8, 15);
 * FiscalYear.EDUCATION.year(day);    // 2023
 * FiscalYear.EDUCATION.quarter(day); // 1
 * }</pre>
 */
public final class FiscalYear {
    /** Starts on 1 January. */
    public static final FiscalYear CALENDAR = startingIn(Month.JANUARY);

    /** Starts on 1 April. */
    public static final FiscalYear US_BUSINESS = startingIn(Month.APRIL);

    /** Starts on 1 July. */
    public static final FiscalYear EDUCATION = startingIn(Month.JULY);

    /** Starts on 1 October. */
    public static final FiscalYear US_FEDERAL = startingIn(Month.OCTOBER);

    private final Month firstMonth;
    private final int yearsFromStartToName;

    private FiscalYear(Month firstMonth, int yearsFromStartToName) {
        this.firstMonth = firstMonth;
        this.yearsFromStartToName = yearsFromStartToName;
    }

    /** Returns the year that starts on the first day of a month. */
    public static FiscalYear startingIn(Month firstMonth) {
        Objects.requireNonNull(firstMonth, "firstMonth");
        return new FiscalYear(firstMonth, firstMonth == Month.JANUARY ? 0 : 1);
    }

    /** Returns a copy that is named for the calendar year it starts in. */
    public FiscalYear namedForStartYear() {
        return new FiscalYear(firstMonth, 0);
    }

    /** Returns the month the year starts in. */
    public Month firstMonth() {
        return firstMonth;
    }

    /** Returns the number that the date's fiscal year is named for. */
    public int year(LocalDate date) {
        return startOfYear(date).getYear() + yearsFromStartToName;
    }

    /** Returns the date's fiscal quarter, from 1 to 4. */
    public int quarter(LocalDate date) {
        return monthsIntoYear(date) / 3 + 1;
    }

    /** Returns the first day of the date's fiscal year. */
    public LocalDate startOfYear(LocalDate date) {
        return date.withDayOfMonth(1).minusMonths(monthsIntoYear(date));
    }

    /** Returns the first day of the date's fiscal quarter. */
    public LocalDate startOfQuarter(LocalDate date) {
        return date.withDayOfMonth(1).minusMonths(monthsIntoYear(date) % 3);
    }

    private int monthsIntoYear(LocalDate date) {
        return Math.floorMod(date.getMonthValue() - firstMonth.getValue(), 12);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FiscalYear year
                && firstMonth == year.firstMonth
                && yearsFromStartToName == year.yearsFromStartToName;
    }

    @Override
    public int hashCode() {
        return firstMonth.getValue() * 2 + yearsFromStartToName;
    }

    @Override
    public String toString() {
        return "Fiscal year from " + firstMonth + ", named for its " + (yearsFromStartToName == 0 ? "start" : "end");
    }
}
