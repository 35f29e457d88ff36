package dev.pergola.axis.internal.spec;

import dev.pergola.data.internal.DateGrain;
import dev.pergola.internal.Checks;
import dev.pergola.time.FiscalYear;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A calendar distance between ticks, and the moments at which such ticks fall. */
public record DateStep(int amount, ChronoUnit unit) {
    public static final DateStep DAY = new DateStep(1, ChronoUnit.DAYS);
    public static final DateStep QUARTER = new DateStep(3, ChronoUnit.MONTHS);
    public static final DateStep YEAR = new DateStep(1, ChronoUnit.YEARS);

    /** Returns the step in a unit from milliseconds to years, so that 24 months is 2 years. */
    public static DateStep of(int amount, ChronoUnit unit) {
        Checks.within("step", amount, 1, 1_000_000);
        return switch (unit) {
            case MILLIS, SECONDS, MINUTES, HOURS, DAYS, WEEKS, YEARS -> new DateStep(amount, unit);
            case HALF_DAYS -> new DateStep(12 * amount, ChronoUnit.HOURS);
            case MONTHS -> amount % 12 == 0 ? new DateStep(amount / 12, ChronoUnit.YEARS) : new DateStep(amount, unit);
            case DECADES -> new DateStep(10 * amount, ChronoUnit.YEARS);
            case CENTURIES -> new DateStep(100 * amount, ChronoUnit.YEARS);
            case MILLENNIA -> new DateStep(1000 * amount, ChronoUnit.YEARS);
            default -> throw new IllegalArgumentException("A date step is from milliseconds to millennia, not " + unit);
        };
    }

    /** Returns the step of so many periods. */
    public static DateStep of(DateGrain grain, int periods) {
        int count = periods * grain.count();
        return switch (grain.unit()) {
            case MILLISECOND -> new DateStep(count, ChronoUnit.MILLIS);
            case SECOND -> new DateStep(count, ChronoUnit.SECONDS);
            case MINUTE -> new DateStep(count, ChronoUnit.MINUTES);
            case HOUR -> new DateStep(count, ChronoUnit.HOURS);
            case DAY -> new DateStep(count, ChronoUnit.DAYS);
            case WEEK -> new DateStep(count, ChronoUnit.WEEKS);
            case MONTH, QUARTER, HALF, YEAR -> {
                int months = periods * grain.months();
                yield months % 12 == 0
                        ? new DateStep(months / 12, ChronoUnit.YEARS)
                        : new DateStep(months, ChronoUnit.MONTHS);
            }
        };
    }

    /** Returns the length in months; 0 if it is counted in shorter units. */
    public long months() {
        return unit == ChronoUnit.YEARS ? 12L * amount : unit == ChronoUnit.MONTHS ? amount : 0;
    }

    /** Returns the usual length. */
    public double millis() {
        return (double) amount * unit.getDuration().toMillis();
    }

    /** Returns the ticks from just before {@code min} to just after {@code max}, in epoch milliseconds. */
    public DoubleStream around(double min, double max, AxisCalendar calendar) {
        ZoneId zone = calendar.zone();
        // A clock change can put a tick an hour or two from where its time of day suggests.
        double slack = millis() >= 60_000 && unit.isTimeBased() ? 7_200_000 : 0;
        long first = index(at(min - slack, zone).toLocalDateTime(), calendar);
        long last = index(at(max + slack, zone).toLocalDateTime(), calendar) + 1;
        if (millis() < 60_000) {
            long step = (long) millis();
            return LongStream.rangeClosed(Math.floorDiv((long) min, step), Math.floorDiv((long) max, step) + 1)
                    .mapToDouble(i -> (double) (i * step));
        }
        return LongStream.rangeClosed(first, last)
                .mapToObj(index -> start(index, calendar))
                .flatMap(time -> moments(time, zone))
                // The tick after the last date may lie beyond the milliseconds that a long can count.
                .mapToDouble(moment -> 1000.0 * moment.getEpochSecond() + moment.get(ChronoField.MILLI_OF_SECOND))
                .sorted()
                .distinct();
    }

    public static ZonedDateTime at(double millis, ZoneId zone) {
        return Instant.ofEpochMilli((long) millis).atZone(zone);
    }

    /** A time that the clock shows twice gets two ticks if they are a step apart, and one that it skips gets none. */
    private Stream<Instant> moments(LocalDateTime time, ZoneId zone) {
        return millis() <= 3_600_000
                ? zone.getRules().getValidOffsets(time).stream().map(time::toInstant)
                : Stream.of(time.atZone(zone).toInstant());
    }

    private long index(LocalDateTime time, AxisCalendar calendar) {
        LocalDateTime origin = origin(calendar);
        long units = unit.between(origin, time);
        return Math.floorDiv(origin.plus(units, unit).isAfter(time) ? units - 1 : units, amount);
    }

    private LocalDateTime start(long index, AxisCalendar calendar) {
        return origin(calendar).plus(index * amount, unit);
    }

    private LocalDateTime origin(AxisCalendar calendar) {
        FiscalYear fiscal = calendar.year();
        LocalDate yearStart = LocalDate.of(0, fiscal.firstMonth(), 1);
        LocalDate date = switch (unit) {
            case YEARS, MONTHS -> yearStart.minusYears(fiscal.year(yearStart));
            case WEEKS -> LocalDate.EPOCH.with(TemporalAdjusters.previousOrSame(calendar.weekStart()));
            default -> LocalDate.EPOCH;
        };
        return date.atStartOfDay();
    }

    @Override
    public String toString() {
        return amount + " " + unit.toString().toLowerCase(Locale.ROOT);
    }
}
