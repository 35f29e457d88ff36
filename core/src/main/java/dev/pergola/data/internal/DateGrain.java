package dev.pergola.data.internal;

import dev.pergola.time.FiscalYear;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * Time cut into regular periods, which are numbered in order. All places are epoch milliseconds.
 *
 * @param unit what a period is counted in
 * @param count how many units a period has
 * @param phase the start of any one period: in months from year 0 for months and longer, in days from 1970 for days and
 *     weeks, and in milliseconds from 1970 for the rest
 * @param zone the zone whose clock and calendar the periods follow
 * @param fiscalYear the year that names the periods, where their source named them by a fiscal one
 */
public record DateGrain(Unit unit, int count, long phase, ZoneId zone, Optional<FiscalYear> fiscalYear) {
    static final long MILLIS_PER_DAY = 86_400_000;

    /** What periods are counted in, from the shortest. */
    public enum Unit {
        MILLISECOND(1, 0),
        SECOND(1000, 0),
        MINUTE(60_000, 0),
        HOUR(3_600_000, 0),
        DAY(MILLIS_PER_DAY, 0),
        WEEK(7 * MILLIS_PER_DAY, 0),
        MONTH(0, 1),
        QUARTER(0, 3),
        HALF(0, 6),
        YEAR(0, 12);

        private static final long MILLIS_PER_MONTH = 2_629_746_000L;

        final long millis;
        final int months;

        Unit(long millis, int months) {
            this.millis = millis + months * MILLIS_PER_MONTH;
            this.months = months;
        }
    }

    /** Reduces the phase, so that grains which cut time alike are equal. */
    public DateGrain {
        phase = Math.floorMod(phase, size(unit, count));
    }

    /** Returns periods that calendar years name. */
    public DateGrain(Unit unit, int count, long phase, ZoneId zone) {
        this(unit, count, phase, zone, Optional.empty());
    }

    /** Returns the number of the period that a time falls in. */
    public long index(double epochMillis) {
        long millis = (long) Math.floor(epochMillis);
        long place = local(millis, zone);
        if (unit.compareTo(Unit.DAY) >= 0) {
            place = Math.floorDiv(place, MILLIS_PER_DAY);
        }
        return Math.floorDiv((unit.months > 0 ? month(place) : place) - phase, size(unit, count));
    }

    /** Returns when a period starts. */
    public double start(long index) {
        long place = phase + index * size(unit, count);
        if (unit.months > 0) {
            place = LocalDate.of(0, 1, 1).plusMonths(place).toEpochDay();
        }
        return instant(unit.compareTo(Unit.DAY) >= 0 ? place * MILLIS_PER_DAY : place, zone);
    }

    /** Returns when the next period starts. */
    public double end(long index) {
        return start(index + 1);
    }

    /** Returns the time halfway through a period. */
    public double middle(long index) {
        return (start(index) + end(index)) / 2;
    }

    /** Returns how many periods there are from that of one time to that of another, both included. */
    public long slots(double from, double to) {
        return index(to) - index(from) + 1;
    }

    /** Returns the start of every period from that of one time to that of another, both included. */
    public double[] starts(double from, double to) {
        return LongStream.rangeClosed(index(from), index(to))
                .mapToDouble(this::start)
                .toArray();
    }

    /** Returns a period's mean length in milliseconds. */
    public double length() {
        return (double) unit.millis * count;
    }

    /** Returns whether the periods are days or longer. */
    public boolean isDays() {
        return unit.compareTo(Unit.DAY) >= 0;
    }

    /** Returns whether another grain numbers the same periods, though its days may begin in another zone. */
    public boolean isLike(DateGrain other) {
        return equals(isDays() ? new DateGrain(other.unit, other.count, other.phase, zone, other.fiscalYear) : other);
    }

    /** Returns how many months a period has; 0 if it is counted in shorter units. */
    public int months() {
        return unit.months * count;
    }

    private static long size(Unit unit, int count) {
        if (unit.months > 0) {
            return (long) unit.months * count;
        }
        return (unit.compareTo(Unit.DAY) >= 0 ? unit.millis / MILLIS_PER_DAY : unit.millis) * count;
    }

    /** Returns the month of a day, counted from January of year 0. */
    static long month(long epochDay) {
        LocalDate date = LocalDate.ofEpochDay(epochDay);
        return date.getYear() * 12L + date.getMonthValue() - 1;
    }

    /** Returns what a zone's clock shows at an instant, counted as if in UTC. */
    static long local(long epochMillis, ZoneId zone) {
        ZoneOffset offset =
                zone instanceof ZoneOffset fixed ? fixed : zone.getRules().getOffset(Instant.ofEpochMilli(epochMillis));
        return epochMillis + 1000L * offset.getTotalSeconds();
    }

    private static double instant(long local, ZoneId zone) {
        if (zone instanceof ZoneOffset fixed) {
            return (double) (local - 1000L * fixed.getTotalSeconds());
        }
        return (double) LocalDateTime.ofInstant(Instant.ofEpochMilli(local), ZoneOffset.UTC)
                .atZone(zone)
                .toInstant()
                .toEpochMilli();
    }
}
