package dev.pergola.io.internal.xlsx;

import dev.pergola.data.internal.Unit;
import dev.pergola.io.NumberStyle;
import dev.pergola.io.internal.cell.DeclaredDateScanner;
import dev.pergola.io.internal.cell.NumberAffixes;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;

/**
 * Writes a workbook's numbers as the text that their formats stand for, unrounded.
 *
 * @param daysAfter1900 where the workbook's serial numbers start
 */
record XlsxNumbers(int daysAfter1900, NumberStyle style) {
    static final int DAYS_TO_1904 = 1462;

    private static final int END_OF_1900 = 366;
    private static final int START_OF_YEAR_1 = -693_593;
    private static final int END_OF_9999 = 2_958_466;

    String text(double number, XlsxFormat format) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        BigDecimal decimal = BigDecimal.valueOf(number);
        boolean onCalendar = number + daysAfter1900 >= START_OF_YEAR_1 && number + daysAfter1900 < END_OF_9999;
        return switch (format.meaning()) {
            case NUMBER -> digits(decimal);
            case MONEY -> digits(decimal) + " " + format.detail();
            case PERCENT -> digits(decimal.movePointRight(2)) + NumberAffixes.PERCENT;
            case PADDED_CODE -> padded(digits(decimal), format.detail());
            case DATE -> onCalendar ? date(number) : digits(decimal);
            case TIME, ELAPSED ->
                !onCalendar ? digits(decimal) : isDate(number, format) ? date(number) : time(number, format);
        };
    }

    /** A number in a time format is a date only past a year. A smaller one is a sum of times, or a time past midnight. */
    boolean isDate(double number, XlsxFormat format) {
        return format.meaning() == XlsxFormat.Meaning.DATE
                || (format.meaning() == XlsxFormat.Meaning.TIME && Math.abs(number) > END_OF_1900);
    }

    private String digits(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        String text = Math.abs(bare.precision() - bare.scale()) <= 15 ? bare.toPlainString() : bare.toString();
        return style == NumberStyle.DECIMAL_COMMA ? text.replace('.', ',') : text;
    }

    private static String padded(String digits, String zeros) {
        boolean code = digits.length() < zeros.length() && digits.chars().allMatch(Character::isDigit);
        return code ? zeros.substring(digits.length()) + digits : digits;
    }

    private String date(double serial) {
        // Only serial numbers from 0 that count from 1900 allow for its false leap day.
        long millis = DeclaredDateScanner.serialMillis(serial + daysAfter1900, 1);
        boolean plain = serial < 0 && serial + daysAfter1900 < DeclaredDateScanner.FALSE_LEAP_DAY;
        LocalDateTime when = LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), ZoneOffset.UTC)
                .minusDays(plain ? 1 : 0);
        return when.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? when.toLocalDate().toString()
                : when.toString();
    }

    /** Writes a time of day or a duration. */
    private static String time(double days, XlsxFormat format) {
        int step = format.detail().equals(XlsxFormat.FRACTIONS) ? 1 : 1000;
        long millis = Math.round(days * Duration.ofDays(1).toMillis() / step) * step;
        return Unit.DURATION.format(millis / 1000.0).replaceFirst("^(-?)(\\d:)", "$10$2");
    }
}
