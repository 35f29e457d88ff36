package dev.pergola.io.internal.cell;

import dev.pergola.data.internal.Offsets;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Objects;

/** Reads dates with the caller's formatter. A format without a day or month gives the first one. */
public final class FormattedDates extends DateParser {
    private final DateTimeFormatter format;

    public FormattedDates(DateTimeFormatter format) {
        this.format = format;
    }

    @Override
    public double parse(CharSequence cell) {
        try {
            String text = cell.toString();
            TemporalAccessor written = format.parseUnresolved(text, new ParsePosition(0));
            return written == null ? Double.NaN : millis(format.parse(text), written);
        } catch (DateTimeException | ArithmeticException notADate) {
            return Double.NaN;
        }
    }

    private double millis(TemporalAccessor parsed, TemporalAccessor written) {
        LocalTime time = parsed.query(TemporalQueries.localTime());
        boolean hourLost = time == null && parsed.isSupported(ChronoField.HOUR_OF_AMPM);
        if (hourLost || dayWasMoved(parsed, written)) {
            return Double.NaN;
        }
        ZoneId zone = parsed.query(TemporalQueries.zone());
        Instant instant = parsed.isSupported(ChronoField.INSTANT_SECONDS)
                ? Instant.from(parsed)
                : date(parsed)
                        .atTime(Objects.requireNonNullElse(time, LocalTime.MIDNIGHT))
                        .atZone(Objects.requireNonNullElse(zone, ZoneOffset.UTC))
                        .toInstant();
        long millis = instant.toEpochMilli();
        instants += zone != null || parsed.isSupported(ChronoField.INSTANT_SECONDS) ? 1 : 0;
        if (zone != null) {
            ZoneOffset offset = parsed.query(TemporalQueries.offset());
            offsets.add(millis, Offsets.seconds(offset != null ? offset : zone, (double) millis));
        }
        return (double) millis;
    }

    /** A formatter's default resolver turns 31 February into the month's last day. */
    private static boolean dayWasMoved(TemporalAccessor parsed, TemporalAccessor written) {
        return parsed.query(DateTimeFormatter.parsedExcessDays()).isZero()
                && field(written, ChronoField.DAY_OF_MONTH, 0) > field(parsed, ChronoField.DAY_OF_MONTH, 31);
    }

    private static LocalDate date(TemporalAccessor parsed) {
        LocalDate date = parsed.query(TemporalQueries.localDate());
        if (date != null) {
            return date;
        }
        int year = parsed.get(parsed.isSupported(ChronoField.YEAR) ? ChronoField.YEAR : ChronoField.YEAR_OF_ERA);
        return LocalDate.of(
                year, field(parsed, ChronoField.MONTH_OF_YEAR, 1), field(parsed, ChronoField.DAY_OF_MONTH, 1));
    }

    private static int field(TemporalAccessor parsed, ChronoField field, int otherwise) {
        return parsed.isSupported(field) ? Math.toIntExact(parsed.getLong(field)) : otherwise;
    }
}
