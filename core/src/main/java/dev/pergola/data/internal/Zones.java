package dev.pergola.data.internal;

import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells on which clock a column's dates are read. Wall-clock dates, and instants that came with no offset, are in UTC. */
public final class Zones {

    private Zones() {}

    public static Offsets offsets(DateColumn dates) {
        Offsets own = ColumnMetadata.of(dates).offsets();
        return own == null ? Offsets.UTC : own;
    }

    /** Returns the zone that shows a column unless the user names another. */
    public static ZoneId of(DateColumn dates) {
        Offsets own = ColumnMetadata.of(dates).offsets();
        return own == null ? ZoneOffset.UTC : own.zone();
    }

    /** Returns the zone that shows a column: the named one if there is one and it holds instants, or else its own. */
    public static ZoneId of(DateColumn dates, @Nullable ZoneId named) {
        return named != null && dates.hasInstants() ? named : of(dates);
    }

    /** Returns a row that is not missing, on its own clock. */
    public static ZonedDateTime at(DateColumn dates, int row) {
        return Instant.ofEpochMilli((long) dates.values().get(row))
                .atZone(offsets(dates).zoneAt(row));
    }

    /** Returns whether some row falls on another day in the column's zone than by its own offset. */
    public static boolean moveDays(DateColumn dates) {
        Values ofRow = offsets(dates).ofRow();
        return ofRow != null && !ZoneFinder.keepsDays(dates.values(), ofRow, Offsets.seconds(of(dates), 0));
    }

    /** Returns other times of a column's kind, in its zone. */
    public static DateColumn like(DateColumn dates, String name, Values millis) {
        return dates.hasInstants() ? instants(name, millis, Offsets.in(of(dates))) : DateColumn.of(name, millis);
    }

    public static DateColumn instants(String name, Values millis, Offsets offsets) {
        return (DateColumn) ColumnMetadata.NONE.with(offsets).on(DateColumn.ofInstants(name, millis));
    }

    /** Returns a column of instants that each came with an offset, in seconds. */
    public static DateColumn instants(String name, Values millis, Values seconds) {
        return instants(name, millis, ZoneFinder.find(millis, seconds, List.of()));
    }

    /** Returns the zone in which to show the times of two zones together. */
    public static ZoneId common(ZoneId one, List<Values> times, ZoneId other, List<Values> otherTimes) {
        double[] first = joined(times);
        double[] second = joined(otherTimes);
        Values all = Values.generate(
                first.length + second.length, i -> i < first.length ? first[i] : second[i - first.length]);
        Values seconds = Values.generate(all.size(), i -> Offsets.seconds(i < first.length ? one : other, all.get(i)));
        return ZoneFinder.find(all, seconds, List.of(one, other)).zone();
    }

    private static double[] joined(List<Values> parts) {
        return parts.stream()
                .flatMapToDouble(part -> Arrays.stream(part.toArray()))
                .toArray();
    }
}
