package dev.pergola.io.internal.cell;

import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.format.SignStyle;
import java.time.temporal.ChronoField;
import java.util.Locale;

/** Translates C strptime patterns. */
public final class Strptime {
    private Strptime() {}

    public static DateTimeFormatter formatter(String pattern) {
        DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
        append(builder, pattern);
        return builder.toFormatter(Locale.US).withResolverStyle(ResolverStyle.STRICT);
    }

    private static void append(DateTimeFormatterBuilder builder, String pattern) {
        int at = 0;
        while (at < pattern.length()) {
            char c = pattern.charAt(at++);
            if (c == ' ') {
                builder.appendPattern("' '[' ']");
            } else if (c != '%') {
                builder.appendLiteral(c);
            } else if (at == pattern.length()) {
                throw new IllegalArgumentException("The pattern \"" + pattern + "\" ends in a lone %");
            } else {
                // Numbers with nothing between them can only be told apart by their width.
                boolean packed = pattern.startsWith("%", at + 1) || (at >= 3 && pattern.charAt(at - 3) == '%');
                directive(builder, pattern.charAt(at++), packed ? 2 : 1);
            }
        }
    }

    private static void directive(DateTimeFormatterBuilder builder, char letter, int fewestDigits) {
        switch (letter) {
            case 'Y' -> builder.appendValue(ChronoField.YEAR, 4);
            case 'y' -> builder.appendValueReduced(ChronoField.YEAR, 2, 2, DateScanner.FIRST_SHORT_YEAR);
            case 'm' -> builder.appendValue(ChronoField.MONTH_OF_YEAR, fewestDigits, 2, SignStyle.NOT_NEGATIVE);
            case 'd', 'e' -> builder.appendValue(ChronoField.DAY_OF_MONTH, fewestDigits, 2, SignStyle.NOT_NEGATIVE);
            case 'j' -> builder.appendValue(ChronoField.DAY_OF_YEAR, 1, 3, SignStyle.NOT_NEGATIVE);
            case 'H' -> builder.appendValue(ChronoField.HOUR_OF_DAY, fewestDigits, 2, SignStyle.NOT_NEGATIVE);
            case 'I' -> builder.appendValue(ChronoField.CLOCK_HOUR_OF_AMPM, fewestDigits, 2, SignStyle.NOT_NEGATIVE);
            case 'M' -> builder.appendValue(ChronoField.MINUTE_OF_HOUR, fewestDigits, 2, SignStyle.NOT_NEGATIVE);
            case 'S' -> builder.appendValue(ChronoField.SECOND_OF_MINUTE, fewestDigits, 2, SignStyle.NOT_NEGATIVE);
            case 'f' -> builder.appendFraction(ChronoField.NANO_OF_SECOND, 1, 9, false);
            case 's' -> builder.appendValue(ChronoField.INSTANT_SECONDS);
            case 'b', 'B', 'h' -> builder.appendPattern("[MMMM][MMM]");
            case 'a', 'A' -> builder.appendPattern("[EEEE][EEE]");
            case 'p' -> builder.appendPattern("a");
            case 'z' -> builder.parseLenient().appendOffset("+HH", "Z").parseStrict();
            case 'Z' -> builder.appendPattern("z");
            case 'F' -> append(builder, "%Y-%m-%d");
            case 'D' -> append(builder, "%m/%d/%y");
            case 'T' -> append(builder, "%H:%M:%S");
            case 'R' -> append(builder, "%H:%M");
            case '%' -> builder.appendLiteral('%');
            default ->
                throw new IllegalArgumentException("%" + letter + " is not a supported strptime directive; use "
                        + "%Y %y %m %d %e %j %H %I %M %S %f %s %b %B %h %a %A %p %z %Z %F %D %T %R or %%");
        }
    }
}
