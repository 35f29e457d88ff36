package dev.pergola.data;

import dev.pergola.data.internal.DateGrain;
import dev.pergola.data.internal.Offsets;
import dev.pergola.data.internal.Zones;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAmount;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the readings of a zone's clock into instants, and counts back on it. */
final class WallClock {
    private WallClock() {}

    /**
     * Returns the instants. A time that the clock shows twice is its first showing, unless that would run against the
     * order of the rows.
     */
    static DateColumn inZone(DateColumn column, ZoneId zone) {
        if (column.hasInstants()) {
            throw new IllegalArgumentException(
                    "Column " + column + " holds instants already; Axis.zone(...) shows them in a zone");
        }
        int[] rows = inTimeOrder(column);
        boolean sharesTimes = IntStream.range(1, rows.length)
                .anyMatch(i -> column.values().get(rows[i]) == column.values().get(rows[i - 1])
                        && zone.getRules()
                                        .getValidOffsets(
                                                column.dateTime(rows[i]).orElseThrow())
                                        .size()
                                < 2);
        double[] instants = column.values().toArray();
        double previous = Double.NEGATIVE_INFINITY;
        for (int row : rows) {
            ZonedDateTime time = column.dateTime(row).orElseThrow().atZone(zone);
            double first = (double) time.toInstant().toEpochMilli();
            double second = (double) time.withLaterOffsetAtOverlap().toInstant().toEpochMilli();
            boolean passed = first < previous || (first == previous && !sharesTimes);
            instants[row] = passed && second >= previous ? second : first;
            previous = instants[row];
        }
        return Zones.instants(column.name(), Values.of(instants), Offsets.in(zone));
    }

    /** Returns the time a span earlier. Dates that stand for days count back on the clock, where a day is always 24 hours. */
    static double before(DateColumn dates, @Nullable DateGrain grain, double millis, TemporalAmount span) {
        boolean days = grain != null && grain.isDays();
        ZonedDateTime time =
                Instant.ofEpochMilli((long) millis).atZone(grain != null && days ? grain.zone() : Zones.of(dates));
        ZonedDateTime earlier = days ? time.toLocalDateTime().minus(span).atZone(time.getZone()) : time.minus(span);
        return (double) earlier.toInstant().toEpochMilli();
    }

    /** Returns the rows that have a time, from the last to the first if the log has its newest reading on top. */
    private static int[] inTimeOrder(DateColumn column) {
        int[] rows = IntStream.range(0, column.size())
                .filter(row -> !column.isMissing(row))
                .toArray();
        int last = rows.length - 1;
        boolean falls =
                last > 0 && column.values().get(rows[0]) > column.values().get(rows[last]);
        return falls ? IntStream.rangeClosed(0, last).map(i -> rows[last - i]).toArray() : rows;
    }
}
