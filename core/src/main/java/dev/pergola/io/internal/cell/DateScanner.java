package dev.pergola.io.internal.cell;

import dev.pergola.data.internal.CalendarNames;
import dev.pergola.io.DateOrder;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;

/** Reads dates in the common numeric and worded forms, with a time and an offset if there are any. */
public class DateScanner extends DateParser {
    /** The first of the hundred years that two digits can mean, as for strptime. */
    public static final int FIRST_SHORT_YEAR = 1969;

    private static final List<String> WEEKDAYS =
            Arrays.stream(DayOfWeek.values()).map(DayOfWeek::name).toList();
    private static final List<String> ORDINALS = List.of("st", "nd", "rd", "th");
    private static final long INVALID = TimeScanner.INVALID;
    private static final int NAMED = 0;
    private static final char SIGN = '年';
    private static final int FIRST_DISPUTED_YEAR = 30;
    private static final String YEAR_AND_MONTH_SIGNS = "年月년월";

    private final DateOrder order;
    private final int firstYear;
    private final TextCursor in = new TextCursor();
    private final TimeScanner time = new TimeScanner(in);
    private final int[] fields = new int[3];
    // The digits in each field, or NAMED for a month's name.
    private final int[] widths = new int[3];
    private char mark;
    private boolean ordered;
    private boolean shortYear;
    private int yearDigits;

    /** Takes the first of the hundred years that two digits can mean. */
    public DateScanner(DateOrder order, int firstYear) {
        this.order = order;
        this.firstYear = firstYear;
    }

    /** Returns a scanner that takes ISO 8601 dates only. */
    public static DateScanner iso() {
        return new DateScanner(DateOrder.YEAR_FIRST, FIRST_SHORT_YEAR) {
            @Override
            public double parse(CharSequence cell) {
                boolean iso = cell.length() >= 7 && cell.charAt(4) == '-' && CellStrings.digit(cell.charAt(6)) >= 0;
                return iso && CellStrings.digit(cell.charAt(2)) >= 0 ? super.parse(cell) : Double.NaN;
            }
        };
    }

    @Override
    public boolean dependedOnStyle() {
        return ordered;
    }

    @Override
    public double parse(CharSequence cell) {
        ordered = false;
        shortYear = false;
        long day = IsoDay.atStartOf(cell);
        in.start(cell, day == INVALID ? 0 : IsoDay.LENGTH);
        day = day == INVALID ? date() : day;
        long millis = day == INVALID ? INVALID : time.read();
        if (millis == INVALID) {
            String respelt = DateSpellings.plain(cell);
            return respelt == null ? Double.NaN : parse(respelt);
        }
        if (time.hadOffset) {
            instants++;
            offsets.add(day * MILLIS_PER_DAY + millis, (int) time.offset * 60);
        }
        if (shortYear) {
            noteShortYear();
        }
        return (double) (day * MILLIS_PER_DAY + millis);
    }

    @Override
    public double parseIsoDay(long day) {
        ordered = false;
        return (double) (day * MILLIS_PER_DAY);
    }

    private void noteShortYear() {
        shortYears++;
        shortYearsSeen.set(yearDigits);
        // Spreadsheets put these in the last century, and strptime in this one.
        disputedYears += fields[2] >= FIRST_DISPUTED_YEAR && fields[2] < FIRST_SHORT_YEAR % 100 ? 1 : 0;
        maybeYearFirst +=
                ordered && widths[0] == 2 && IsoDay.epochDay(2000 + fields[0], fields[1], fields[2]) != INVALID ? 1 : 0;
    }

    private long date() {
        if (in.peek() > '9' && in.word(WEEKDAYS, 3) >= 0) {
            separator();
        }
        if (!field(0)) {
            return INVALID;
        }
        mark = separator();
        if (!field(1)) {
            return INVALID;
        }
        char secondMark = separator();
        if (in.atEnd()) {
            return mark != 0 && (secondMark == 0 || secondMark == SIGN) ? month() : INVALID;
        }
        if (!field(2) || widths[2] == NAMED) {
            return INVALID;
        }
        if (mark == 0 || secondMark == 0) {
            // As in 31JAN2024.
            return widths[0] != NAMED && widths[1] == NAMED && widths[2] == 4 ? day(2, 1, 0) : INVALID;
        }
        if (mark == SIGN || (mark == '.' && widths[0] == 4)) {
            in.takeAny("日일.");
        }
        if (widths[0] == NAMED) {
            return widths[1] == NAMED ? INVALID : day(2, 0, 1);
        }
        if (widths[1] == NAMED) {
            return widths[0] == 4 || (order == DateOrder.YEAR_FIRST && widths[2] != 4) ? day(0, 1, 2) : day(2, 1, 0);
        }
        return mark == secondMark && mark != ' ' && mark != ',' ? numericDay() : INVALID;
    }

    private boolean field(int index) {
        fields[index] = in.number();
        widths[index] = in.digitCount;
        if (widths[index] == NAMED) {
            fields[index] = CalendarNames.month(in.letters());
            return fields[index] > 0;
        }
        if (index < 2 && in.peek() > '9') {
            in.word(ORDINALS, 2);
        }
        return widths[index] <= 4;
    }

    /** Reads what parts two fields, and returns its mark; NUL if nothing does. */
    private char separator() {
        char c = in.peek();
        boolean punctuated = (c == '-' || c == '/' || c == '.' || c == ',') && in.take(c);
        boolean signed = c > 'z' && in.takeAny(YEAR_AND_MONTH_SIGNS);
        boolean spaced = in.skipSpaces();
        if (punctuated || signed) {
            return signed ? SIGN : c;
        }
        return spaced ? ' ' : '\0';
    }

    private long numericDay() {
        if (widths[0] == 4) {
            return day(0, 1, 2);
        }
        // 1.2.10 is more likely a version than a date.
        if (mark == '.' && widths[2] < 4 && widths[0] + widths[1] < 4) {
            return INVALID;
        }
        ordered = true;
        return switch (order) {
            case DAY_FIRST -> day(2, 1, 0);
            case MONTH_FIRST -> day(2, 0, 1);
            case YEAR_FIRST -> day(0, 1, 2);
        };
    }

    /** Makes a date of the fields at the given positions. */
    private long day(int year, int month, int day) {
        shortYear = widths[year] == 2;
        if ((widths[year] != 4 && !shortYear) || widths[month] > 2 || widths[day] > 2) {
            return INVALID;
        }
        int fullYear = shortYear ? firstYear + Math.floorMod(fields[year] - firstYear, 100) : fields[year];
        yearDigits = fields[year];
        return IsoDay.epochDay(fullYear, fields[month], fields[day]);
    }

    /** Makes the first day of a month of two fields, which must be unlike a decimal, a fraction or a part number. */
    private long month() {
        int yearAt = widths[0] == 4 ? 0 : 1;
        int year = fields[yearAt];
        int month = fields[1 - yearAt];
        boolean numeric = mark == SIGN || (widths[1 - yearAt] == 2 && (mark == '-' || mark == '/'));
        if (widths[yearAt] != 4 || year < 1500 || year > 2400 || !(numeric || widths[1 - yearAt] == NAMED)) {
            return INVALID;
        }
        long first = IsoDay.epochDay(year, month, 1);
        if (first != INVALID && numeric && mark != SIGN && yearAt == 0 && (year + 1) % 100 == month) {
            yearSpans++;
        }
        return first;
    }
}
