package dev.pergola.charts.internal.gantt;

import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.ColumnMetadata;
import dev.pergola.data.internal.DateGrain;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.Offsets;
import dev.pergola.data.internal.Zones;
import dev.pergola.layout.LayoutContext;
import dev.pergola.stats.internal.Rising;
import dev.pergola.style.ValueFormat;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;

/**
 * When each task starts and ends, as places on the time axis; NaN where that is open.
 *
 * @param dated whether the places are epoch milliseconds, rather than plain numbers
 * @param zone the zone whose calendar the dates follow
 * @param endless whether some start or end was infinite, and is now open
 */
public record GanttTimes(Values starts, Values ends, boolean dated, ZoneId zone, boolean endless, Domain domain) {
    private static final double DAY_MILLIS = 86_400_000;
    private static final double ARROW_ROOM = 44;

    /** The columns that tell the times, of which either the end or the duration is empty. */
    public record Source(String start, String end, String duration, ChronoUnit unit, boolean inclusive) {}

    /** Returns a column as dates or else as numbers, or fails as a column that should hold dates. */
    public static Column column(Dataset data, String name) {
        Column drawn = Meaning.drawn(data.column(name));
        return drawn instanceof DateColumn || drawn instanceof ContinuousColumn ? drawn : data.dates(name);
    }

    public static GanttTimes of(Dataset data, Source source) {
        Column first = column(data, source.start);
        boolean dated = first instanceof DateColumn;
        Values starts = Domain.places(first);
        ZoneId own = first instanceof DateColumn dates ? Zones.of(dates) : ZoneOffset.UTC;
        ZoneId zone = own;
        Values ends;
        if (source.duration.isEmpty()) {
            Column last = column(data, source.end);
            if (last instanceof DateColumn != dated) {
                throw new IllegalArgumentException("The start \"" + source.start + "\" and the end \"" + source.end
                        + "\" must both be dates or both be numbers; duration(...) takes a length instead of an end");
            }
            ends = source.inclusive ? throughEnds(last) : Domain.places(last);
            if (last instanceof DateColumn dates && !Zones.of(dates).equals(own)) {
                zone = Zones.common(own, List.of(starts), Zones.of(dates), List.of(ends));
            }
        } else {
            ContinuousColumn lengths = data.continuous(source.duration);
            ChronoUnit unit = lengths.isDuration() ? ChronoUnit.SECONDS : source.unit;
            ends = Values.generate(
                    starts.size(),
                    row -> dated
                            ? after(starts.get(row), lengths.get(row), unit, own)
                            : starts.get(row) + lengths.get(row));
        }
        Values from = opened(starts, Double.NEGATIVE_INFINITY);
        Values to = opened(ends, Double.POSITIVE_INFINITY);
        Domain both = first instanceof DateColumn dates
                ? timeline(dates, to, zone)
                : Domain.of(first).include(to);
        boolean endless = from.infiniteCount() < starts.infiniteCount() || to.infiniteCount() < ends.infiniteCount();
        return new GanttTimes(
                from,
                to,
                dated,
                zone,
                endless,
                AxisAccess.edit(both, e -> e.spans = List.of(from, to))
                        .title("")
                        .room(room(from), room(to)));
    }

    private static Values opened(Values places, double infinity) {
        return places.infiniteCount() == 0
                ? places
                : Values.generate(places.size(), row -> places.get(row) == infinity ? Double.NaN : places.get(row));
    }

    /** Returns where each last day, named period or whole number is over. */
    private static Values throughEnds(Column last) {
        Values given = Domain.places(last);
        DateGrain named = ColumnMetadata.of(last).grain();
        double whole = last instanceof DateColumn dates
                ? (dates.hasTimes() ? 0 : DAY_MILLIS)
                : ((ContinuousColumn) last).isTimeOfDay() ? 0 : 1;
        return Values.generate(
                given.size(),
                row -> named != null && Double.isFinite(given.get(row))
                        ? named.end(named.index(given.get(row)))
                        : given.get(row) + whole);
    }

    /**
     * Tasks start at moments, so starts a month apart must not make an axis of months, which would call 31 January
     * "Jan". The axis gets only the extremes and a date one step after the first, in which it finds no such period.
     */
    private static Domain timeline(DateColumn starts, Values ends, ZoneId zone) {
        Values own = starts.values();
        Values extremes = Values.of(own.min(), own.max(), ends.min(), ends.max());
        boolean timed = starts.hasTimes() || DateColumn.of("", ends).hasTimes();
        Values span = Values.of(
                extremes.min(), Math.min(extremes.max(), extremes.min() + (timed ? 1 : DAY_MILLIS)), extremes.max());
        return Domain.of(starts.hasInstants() ? Zones.instants("", span, Offsets.in(zone)) : DateColumn.of("", span))
                .describing(starts);
    }

    private static double room(Values places) {
        return places.finiteCount() < places.size() ? ARROW_ROOM : GanttBar.LARGEST_DIAMOND + 2;
    }

    /** Months and years go by the calendar, and so do days where the clock changes. */
    private static double after(double start, double amount, ChronoUnit unit, ZoneId zone) {
        Duration one = unit.getDuration();
        double roughly = start + amount * (unit.isTimeBased() ? one.toNanos() / 1e6 : one.toSeconds() * 1e3);
        if (unit.compareTo(zone instanceof ZoneOffset ? ChronoUnit.MONTHS : ChronoUnit.DAYS) < 0
                || !(Math.abs(roughly) < 1e15)) {
            return roughly;
        }
        ZonedDateTime from = Instant.ofEpochMilli((long) start).atZone(zone);
        long whole = (long) Math.floor(amount);
        double before = (double) from.plus(whole, unit).toInstant().toEpochMilli();
        double next = (double) from.plus(whole + 1, unit).toInstant().toEpochMilli();
        return before + (amount - whole) * (next - before);
    }

    public boolean isBackwards(int row) {
        double start = starts.get(row);
        double end = ends.get(row);
        return end < start || start == Double.POSITIVE_INFINITY || end == Double.NEGATIVE_INFINITY;
    }

    /** Returns how long a task takes: in days between dates, and else in the unit of the numbers. */
    public double duration(int row) {
        double elapsed = ends.get(row) - starts.get(row);
        double onClock =
                elapsed + 1000.0 * (Offsets.seconds(zone, ends.get(row)) - Offsets.seconds(zone, starts.get(row)));
        // A day on which the clock changes is still a day.
        return (onClock != 0 && onClock % DAY_MILLIS == 0 ? onClock : elapsed) / (dated ? DAY_MILLIS : 1);
    }

    /** Returns the usual format of durations: whole days in words, and other times as on a clock. */
    ValueFormat durationFormat(LayoutContext context) {
        if (!dated) {
            return domain.format();
        }
        return IntStream.range(0, starts.size()).noneMatch(row -> duration(row) % 1 > 0)
                ? ValueFormat.of(days -> context.word("gantt.days", days))
                : ValueFormat.duration(ChronoUnit.DAYS);
    }

    /** Returns the rows from the earliest start to the latest, with open starts first. */
    public int[] byStart() {
        return Rising.order(Values.generate(
                starts.size(), row -> Double.isNaN(starts.get(row)) ? Double.NEGATIVE_INFINITY : starts.get(row)));
    }
}
