package dev.pergola.io.internal.xlsx;

import dev.pergola.io.NumberStyle;
import dev.pergola.io.internal.cell.DeclaredDateScanner;
import dev.pergola.io.internal.cell.NumberAffixes;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Locale;

/**
 * Writes a workbook's numbers as the text that their formats stand for, unrounded.
 *
 * @param daysAfter1900 where the workbook's serial numbers start
 */
record XlsxNumbers(int daysAfter1900, NumberStyle style) {
    static final int DAYS_TO_1904 = 1462;

    private static final int END_OF_1900 = 366;
    private static final int END_OF_9999 = 2_958_466;

    String text(double number, XlsxFormat format) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        BigDecimal decimal = BigDecimal.valueOf(number);
        boolean onCalendar = number >= 0 && number + daysAfter1900 < END_OF_9999;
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

    /** A number in a time format is a date only past 1900. A smaller one is a sum of times, or a time past midnight. */
    boolean isDate(double number, XlsxFormat format) {
        return format.meaning() == XlsxFormat.Meaning.DATE
                || (format.meaning() == XlsxFormat.Meaning.TIME && number > END_OF_1900);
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
        Instant instant = Instant.ofEpochMilli(DeclaredDateScanner.serialMillis(serial + daysAfter1900, 1));
        LocalDateTime when = LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
        return when.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? when.toLocalDate().toString()
                : when.toString();
    }

    /** Writes a time of day or a duration. */
    private static String time(double days, XlsxFormat format) {
        int step = format.detail().equals(XlsxFormat.FRACTIONS) ? 1 : 1000;
        Duration time = Duration.ofMillis(Math.round(days * Duration.ofDays(1).toMillis() / step) * step);
        String fraction = BigDecimal.valueOf(time.toMillisPart(), 3)
                .stripTrailingZeros()
                .toPlainString()
                .substring(1);
        return String.format(Locale.ROOT, "%02d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart())
                + fraction;
    }
}
