package dev.pergola.io.internal.cell;

import dev.pergola.io.DateOrder;
import java.time.LocalDate;

/** Reads a column that is known to hold dates, where a period or a number is a date too. A number's size tells which kind. */
public final class DeclaredDateScanner extends DateScanner {
    private static final long SERIAL_ZERO = LocalDate.of(1899, 12, 30).toEpochDay();
    // Spreadsheets wrongly treat 1900 as a leap year; this is the serial number of its 29 February.
    public static final int FALSE_LEAP_DAY = 60;
    private static final int SERIAL_LIMIT = 110_000;

    private final CellKinds kinds = new CellKinds(MissingWords.USUAL);

    public DeclaredDateScanner(DateOrder order, int firstYear) {
        super(order, firstYear);
    }

    /** Returns the epoch milliseconds of a serial number that counts days from 1900, to the nearest {@code step}. */
    public static long serialMillis(double serial, int step) {
        double days = serial < FALSE_LEAP_DAY ? serial + 1 : serial;
        return SERIAL_ZERO * MILLIS_PER_DAY + Math.round(days * MILLIS_PER_DAY / step) * step;
    }

    @Override
    public double parse(CharSequence cell) {
        double date = super.parse(cell);
        if (!Double.isNaN(date) || CellStrings.digit(cell.charAt(cell.length() - 1)) < 0) {
            return date;
        }
        String month = cell.length() <= "12.2024".length() ? DateSpellings.dottedMonth(cell) : null;
        if (month != null) {
            return super.parse(month);
        }
        double number = kinds.number(cell);
        if (!Double.isNaN(number)) {
            return fromNumber(number);
        }
        String firstDay = DateSpellings.period(cell);
        return firstDay == null ? Double.NaN : super.parse(firstDay);
    }

    private double fromNumber(double number) {
        if (number >= 1e8 && number < 1e14) {
            instants++;
            return Math.rint(number < 1e11 ? number * 1000 : number);
        }
        int whole = (int) number;
        if (whole == number && whole >= 1500 && whole <= 2400) {
            return midnight(whole, 1, 1);
        }
        if (number >= 1 && number < SERIAL_LIMIT) {
            // Serial numbers in text are rounded, so their milliseconds mean nothing.
            return (double) serialMillis(number, 1000);
        }
        if (whole == number && whole >= 1500_01 && whole <= 2400_12) {
            return midnight(whole / 100, whole % 100, 1);
        }
        if (whole == number && whole >= 1500_01_01 && whole <= 2400_12_31) {
            return midnight(whole / 10_000, whole / 100 % 100, whole % 100);
        }
        return Double.NaN;
    }

    private static double midnight(int year, int month, int day) {
        long epochDay = IsoDay.epochDay(year, month, day);
        return epochDay == TimeScanner.INVALID ? Double.NaN : (double) (epochDay * MILLIS_PER_DAY);
    }
}
