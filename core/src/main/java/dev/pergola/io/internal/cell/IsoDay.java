package dev.pergola.io.internal.cell;

import java.time.LocalDate;

/** The commonest form of date, {@code yyyy-mm-dd}, as a count of days from 1970 that gives its exact text again. */
public final class IsoDay {
    /** Stands for text of any other form, and for a day that the calendar does not have. */
    public static final long NONE = TimeScanner.INVALID;

    static final int LENGTH = 10;

    private IsoDay() {}

    /** Returns the day that is all of a cell, or {@link #NONE}. */
    public static long pack(CharSequence cell) {
        return cell.length() == LENGTH ? atStartOf(cell) : NONE;
    }

    /** Returns the text that was packed. */
    public static String text(long day) {
        return LocalDate.ofEpochDay(day).toString();
    }

    /** Returns the day that a cell starts with, or {@link #NONE}. */
    static long atStartOf(CharSequence cell) {
        if (cell.length() < LENGTH || cell.charAt(4) != '-' || cell.charAt(7) != '-') {
            return NONE;
        }
        int century = twoDigits(cell, 0);
        int year = twoDigits(cell, 2);
        return century < 0 || year < 0
                ? NONE
                : DateScanner.epochDay(century * 100 + year, twoDigits(cell, 5), twoDigits(cell, 8));
    }

    private static int twoDigits(CharSequence cell, int at) {
        int tens = cell.charAt(at) - '0';
        int ones = cell.charAt(at + 1) - '0';
        return tens < 0 || tens > 9 || ones < 0 || ones > 9 ? -1 : tens * 10 + ones;
    }
}
