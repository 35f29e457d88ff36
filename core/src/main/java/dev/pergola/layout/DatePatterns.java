package dev.pergola.layout;

import dev.pergola.internal.Cache;
import dev.pergola.internal.LocaleData;
import java.time.Month;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A locale's patterns for dates, under the keys of {@code date.properties}. Java 17 has only patterns for whole dates,
 * so the shorter ones are made by taking a field out, with the words and signs that belong to it.
 */
final class DatePatterns {
    private static final Cache<Locale, Map<String, String>> KNOWN = new Cache<>(256);
    private static final Pattern QUOTED = Pattern.compile("'[^']*'");

    private final String pattern;

    /** The pattern with its quoted words blanked, in which every letter is a field. */
    private final String fields;

    private DatePatterns(String pattern) {
        this.pattern = pattern;
        fields = QUOTED.matcher(pattern)
                .replaceAll(words -> "'".repeat(words.group().length()));
    }

    /** Returns none for a locale of which the JDK has no data. */
    static Map<String, String> of(Locale locale) {
        return KNOWN.get(LocaleData.forNumbers(locale), DatePatterns::derive);
    }

    private static Map<String, String> derive(Locale locale) {
        DatePatterns whole = localized(FormatStyle.MEDIUM, locale);
        boolean unknown = whole.pattern.equals(localized(FormatStyle.MEDIUM, Locale.ROOT).pattern)
                && january(locale).equals(january(Locale.ROOT));
        if (!whole.fields.contains("MMM")) {
            // A month in figures could be taken for a day.
            whole = new DatePatterns(localized(FormatStyle.LONG, locale).pattern.replace("MMMM", "MMM"));
        }
        if (unknown || whole.start('y') < 0 || whole.start('M') < 0 || whole.start('d') < 0) {
            return Map.of();
        }
        return Map.of(
                "date.day-year", whole.pattern,
                "date.day", whole.withoutYear(),
                "date.month-year", whole.withoutDay(),
                "date.period-year", whole.start('y') < whole.start('M') ? "{1} {0}" : "{0} {1}",
                "date.weekday", localized(FormatStyle.FULL, locale).weekday());
    }

    private static DatePatterns localized(FormatStyle style, Locale locale) {
        return new DatePatterns(
                DateTimeFormatterBuilder.getLocalizedDateTimePattern(style, null, IsoChronology.INSTANCE, locale));
    }

    private static String january(Locale locale) {
        return Month.JANUARY.getDisplayName(TextStyle.FULL, locale);
    }

    private String withoutYear() {
        int first = Math.min(start('d'), start('M'));
        return start('y') < first ? pattern.substring(first) : upTo(start('d') > start('M') ? 'd' : 'M');
    }

    /** A month with no day has the form that stands alone, which differs in Slavic languages. */
    private String withoutDay() {
        int next = start('M') > start('d') ? start('M') : start('y');
        DatePatterns rest = new DatePatterns(
                next < start('d') ? upTo('M') : pattern.substring(0, start('d')) + pattern.substring(next));
        StringBuilder alone = new StringBuilder(rest.pattern);
        for (int i = 0; i < alone.length(); i++) {
            if (rest.fields.charAt(i) == 'M' && rest.fields.contains("MMM")) {
                alone.setCharAt(i, 'L');
            }
        }
        return alone.toString();
    }

    /** Returns the pattern as far as a field, and the sign that a figure needs, as in "d." and "M月". */
    private String upTo(char field) {
        int end = fields.lastIndexOf(field) + 1;
        boolean figure = end - start(field) < 3;
        while (figure && end < fields.length() && isSuffix(fields.charAt(end))) {
            end++;
        }
        return pattern.substring(0, end);
    }

    private static boolean isSuffix(char c) {
        return c == '.' || (c > 'z' && Character.isLetter(c));
    }

    /** Returns a pattern for the weekday, before or after a {0} that stands for the date. */
    private String weekday() {
        boolean last = Math.max(start('E'), start('c')) > start('d');
        Matcher comma = Pattern.compile(last ? "([,،]) ?[Ec]" : "[Ec]([,،])").matcher(fields);
        String between = (comma.find() ? comma.group(1) : "") + " ";
        return last ? "{0}" + between + "EEE" : "EEE" + between + "{0}";
    }

    private int start(char field) {
        return fields.indexOf(field);
    }
}
