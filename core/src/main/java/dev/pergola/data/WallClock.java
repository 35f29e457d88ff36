package dev.pergola.data;

import dev.pergola.data.internal.Offsets;
import dev.pergola.data.internal.Zones;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.stream.IntStream;

/** Turns the readings of a zone's clock into instants. */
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
