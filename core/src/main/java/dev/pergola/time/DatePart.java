package dev.pergola.time;

import dev.pergola.internal.LocaleData;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalField;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One part of a date, to group by: all the Januaries together, or all the Mondays.
 *
 * <pre>{@code
 * data.groupBy("Time", DatePart.WEEKDAY).and("Time", DatePart.HOUR).aggregate(Aggregate.count());
 * }</pre>
 */
public final class DatePart {
    /** The year, as a number. */
    public static final DatePart YEAR = of("Year", ChronoField.YEAR);

    /** The quarter of the year, Q1 to Q4. */
    public static final DatePart QUARTER = of("Quarter", IsoFields.QUARTER_OF_YEAR);

    /** The month of the year, Jan to Dec. */
    public static final DatePart MONTH = of("Month", ChronoField.MONTH_OF_YEAR);

    /** The day of the month, 1 to 31. */
    public static final DatePart DAY = of("Day", ChronoField.DAY_OF_MONTH);

    /** The day of the week, Mon to Sun. */
    public static final DatePart WEEKDAY = of("Weekday", ChronoField.DAY_OF_WEEK);

    /** The hour of the day, 0 to 23. */
    public static final DatePart HOUR = of("Hour", ChronoField.HOUR_OF_DAY);

    private final String name;
    private final TemporalField field;
    private final @Nullable ZoneId zone;
    private final Locale locale;

    private DatePart(String name, TemporalField field, @Nullable ZoneId zone, Locale locale) {
        this.name = Objects.requireNonNull(name, "name");
        this.field = field;
        this.zone = zone;
        this.locale = Objects.requireNonNull(locale, "locale");
    }

    private static DatePart of(String name, TemporalField field) {
        return new DatePart(name, field, null, Locale.ENGLISH);
    }

    /** Returns a copy whose column has another name. */
    public DatePart named(String name) {
        return new DatePart(name, field, zone, locale);
    }

    /** Returns a copy that reads instants in this zone, rather than in the one that they came with. */
    public DatePart zone(ZoneId zone) {
        return new DatePart(name, field, Objects.requireNonNull(zone, "zone"), locale);
    }

    /** Returns a copy that names months and weekdays in this language, rather than in English. */
    public DatePart locale(Locale locale) {
        return new DatePart(name, field, zone, locale);
    }

    /** Returns the name of the column that grouping makes, such as {@code Weekday}. */
    public String name() {
        return name;
    }

    /** Returns this part of a wall-clock time. January and Monday are 1. */
    public int number(LocalDateTime time) {
        return time.get(field);
    }

    /** Returns this part of an instant, in UTC unless a {@link #zone} is set. */
    public int number(Instant instant) {
        return number(instant.atZone(ZoneOffset.UTC));
    }

    /** Returns this part of a time, in its own zone unless a {@link #zone} is set. */
    public int number(ZonedDateTime time) {
        return number((zone == null ? time : time.withZoneSameInstant(zone)).toLocalDateTime());
    }

    /** Returns the name of a quarter, month or weekday; empty for the parts that are plain numbers. */
    public Optional<String> label(int number) {
        if (field == ChronoField.MONTH_OF_YEAR) {
            return Optional.of(
                    Month.of(number).getDisplayName(TextStyle.SHORT_STANDALONE, LocaleData.forNames(locale)));
        }
        if (field == ChronoField.DAY_OF_WEEK) {
            return Optional.of(
                    DayOfWeek.of(number).getDisplayName(TextStyle.SHORT_STANDALONE, LocaleData.forNames(locale)));
        }
        return field.equals(IsoFields.QUARTER_OF_YEAR) ? Optional.of("Q" + number) : Optional.empty();
    }
}
