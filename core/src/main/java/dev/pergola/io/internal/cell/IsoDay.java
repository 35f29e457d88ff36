package dev.pergola.io.internal.cell;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;

/** The commonest form of date, {@code yyyy-mm-dd}, as a count of days from 1970 that gives its exact text again. */
public final class IsoDay {
    // From the last day of February in the year -400.
    private static final int DAYS_TO_1970 = 865_566;

    /** Stands for text of any other form, and for a day that the calendar does not have. */
    public static final long NONE = TimeScanner.INVALID;

    static final int LENGTH = 10;

    private IsoDay() {}

    /** Returns the day that is all of a stretch of text, or {@link #NONE}. */
    public static long pack(char[] text, int from, int to) {
        if (to - from != LENGTH || text[from + 4] != '-' || text[from + 7] != '-') {
            return NONE;
        }
        return day(
                twoDigits(text[from], text[from + 1]),
                twoDigits(text[from + 2], text[from + 3]),
                twoDigits(text[from + 5], text[from + 6]),
                twoDigits(text[from + 8], text[from + 9]));
    }

    /** Returns the text that was packed. */
    public static String text(long day) {
        return LocalDate.ofEpochDay(day).toString();
    }

    /** Returns the day that a cell starts with, or {@link #NONE}. */
    public static long atStartOf(CharSequence cell) {
        if (cell.length() < LENGTH || cell.charAt(4) != '-' || cell.charAt(7) != '-') {
            return NONE;
        }
        return day(twoDigits(cell, 0), twoDigits(cell, 2), twoDigits(cell, 5), twoDigits(cell, 8));
    }

    private static long day(int century, int year, int month, int day) {
        return century < 0 || year < 0 ? NONE : epochDay(century * 100 + year, month, day);
    }

    private static int twoDigits(CharSequence cell, int at) {
        return twoDigits(cell.charAt(at), cell.charAt(at + 1));
    }

    private static int twoDigits(char first, char second) {
        int tens = first - '0';
        int ones = second - '0';
        return tens < 0 || tens > 9 || ones < 0 || ones > 9 ? -1 : tens * 10 + ones;
    }

    /** Returns the day's number from 1970, or {@link #NONE} if the calendar has no such day. */
    public static long epochDay(int year, int month, int day) {
        if (month < 1
                || month > 12
                || day < 1
                || (day > 28 && day > Month.of(month).length(Year.isLeap(year)))) {
            return NONE;
        }
        // Counting years from March puts the leap day last. LocalDate gives the same, with many more branches.
        int months = (year + 400) * 12 + month - 3;
        int years = months / 12;
        return 365L * years
                + years / 4
                - years / 100
                + years / 400
                + (153 * (months % 12) + 2) / 5
                + day
                - DAYS_TO_1970;
    }
}
