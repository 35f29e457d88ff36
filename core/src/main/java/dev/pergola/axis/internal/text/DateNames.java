package dev.pergola.axis.internal.text;

import dev.pergola.axis.internal.scale.DatePeriods;
import dev.pergola.data.DateColumn;
import dev.pergola.data.internal.DateGrain;
import dev.pergola.internal.LocaleData;
import dev.pergola.internal.Numerals;
import dev.pergola.layout.LayoutContext;
import dev.pergola.time.FiscalYear;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAccessor;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the parts of dates, and the names of periods, in a locale. */
public final class DateNames {
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private final String spelling;
    private final LayoutContext context;
    private final ZoneId zone;
    private final @Nullable FiscalYear fiscalYear;
    private final @Nullable DatePeriods periods;
    private final Map<String, DateTimeFormatter> formatters = new HashMap<>();

    /** Without a fiscal year, names follow that of the periods, or else the calendar. */
    public DateNames(
            LayoutContext context, ZoneId zone, @Nullable FiscalYear fiscalYear, @Nullable DatePeriods periods) {
        this.context = context;
        this.zone = periods != null && periods.areDays() ? periods.grain().zone() : zone;
        this.fiscalYear = fiscalYear != null || periods == null
                ? fiscalYear
                : periods.grain().fiscalYear().orElse(null);
        this.periods = periods;
        this.spelling = fiscalYear == null && periods != null ? periods.spelling() : "";
    }

    public ZonedDateTime at(double millis) {
        return Instant.ofEpochMilli((long) millis).atZone(zone);
    }

    /** Returns a writer that names each of a column's dates by itself, as finely as they differ. */
    public DoubleFunction<String> whole(DateColumn dates) {
        boolean timed = periods != null ? !periods.areDays() : dates.hasTimes() || dates.hasInstants();
        String clock = !timed
                ? ""
                : allMultiples(dates, 60_000) ? "HH:mm" : allMultiples(dates, 1000) ? "HH:mm:ss" : "HH:mm:ss.SSS";
        return millis -> whole(millis, clock);
    }

    /** Names a date by itself, with the time by a pattern unless that is empty. */
    public String whole(double millis, String clock) {
        ZonedDateTime time = at(millis);
        String part = period(time);
        return isYearly()
                ? year(time.toLocalDate())
                : !part.isEmpty()
                        ? withYear(part, periodYear(time))
                        : periods != null && periods.grain().months() > 0
                                ? format(context.word("date.month-year"), time)
                                : format(context.word("date.day-year"), time)
                                        + (clock.isEmpty() ? "" : " " + format(clock, time));
    }

    public boolean isYearly() {
        return periods != null && periods.grain().unit() == DateGrain.Unit.YEAR;
    }

    /** Returns the name within its year of a half, a quarter or a numbered week; empty for other periods. */
    public String period(ZonedDateTime time) {
        if (periods == null) {
            return "";
        }
        LocalDate date = time.toLocalDate();
        return switch (periods.grain().unit()) {
            case QUARTER -> quarter(date);
            case HALF -> context.word("date.half", (calendar().quarter(date) + 1) / 2);
            default ->
                periods.areNumberedWeeks()
                        ? context.word("date.week", twoDigits(date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR)))
                        : "";
        };
    }

    /** Returns the year that a {@link #period} is counted in. */
    public String periodYear(ZonedDateTime time) {
        return periods != null && periods.areNumberedWeeks()
                ? format("u", time.withDayOfYear(1).withYear(time.get(IsoFields.WEEK_BASED_YEAR)))
                : year(time.toLocalDate());
    }

    public String quarter(LocalDate date) {
        return context.word("quarter", calendar().quarter(date));
    }

    /** Puts a period's name and its year in the locale's order. */
    public String withYear(String period, String year) {
        return context.word("date.period-year").replace("{0}", period).replace("{1}", year);
    }

    /** Returns whether the locale writes a year before its month. */
    public static boolean leadsWithYear(LayoutContext context) {
        return context.word("date.period-year").startsWith("{1}");
    }

    public String year(LocalDate date) {
        if (!spelling.isEmpty()) {
            // A year that spans two is dated by the second.
            return DIGITS.matcher(spelling).replaceAll(digits -> {
                String year = Integer.toString(10_000 + date.getYear() - (digits.end() < spelling.length() ? 1 : 0));
                return Numerals.localized(
                        year.substring(year.length() - digits.group().length()), context.locale());
            });
        }
        return fiscalYear == null
                ? format("u", date.atStartOfDay(ZoneOffset.UTC))
                : context.word("fiscal-year", twoDigits(Math.floorMod(fiscalYear.year(date), 100)));
    }

    /** Reads a pattern that the user gave, or says what is wrong with it. */
    public static DateTimeFormatter pattern(String pattern, Locale locale) {
        try {
            return DateTimeFormatter.ofPattern(pattern, locale);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "\"" + pattern + "\" is no date pattern such as \"d MMM yyyy\". " + e.getMessage(), e);
        }
    }

    public String format(String pattern, ZonedDateTime time) {
        return format(
                formatters.computeIfAbsent(pattern, key -> DateTimeFormatter.ofPattern(key, context.locale())), time);
    }

    public String format(DateTimeFormatter pattern, ZonedDateTime time) {
        return format(pattern, time, context.locale());
    }

    /** Writes a date in a locale's names and digits. A DecimalStyle would miss the digits of an offset. */
    public static String format(DateTimeFormatter pattern, TemporalAccessor time, Locale locale) {
        String text = pattern.withLocale(LocaleData.forNames(locale)).format(time);
        return locale.equals(Locale.US) ? text : Numerals.localized(text, locale);
    }

    private FiscalYear calendar() {
        return Objects.requireNonNullElse(fiscalYear, FiscalYear.CALENDAR);
    }

    private String twoDigits(int number) {
        return String.format(LocaleData.forNumbers(context.locale()), "%02d", number);
    }

    private static boolean allMultiples(DateColumn dates, int millis) {
        return IntStream.range(0, dates.size())
                .noneMatch(row -> Math.abs(dates.values().get(row) % millis) > 0);
    }
}
