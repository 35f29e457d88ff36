package dev.pergola.data.internal;

import dev.pergola.data.Values;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * The offsets from UTC that a column of instants came with.
 *
 * @param zone the one clock on which the whole column is shown
 * @param ofRow each row's offset in seconds, kept only if no zone has them all
 */
public record Offsets(ZoneId zone, @Nullable Values ofRow) {

    public static final Offsets UTC = new Offsets(ZoneOffset.UTC, null);

    /** Returns the offsets of instants that are all in one zone. */
    public static Offsets in(ZoneId zone) {
        return new Offsets(zone.normalized(), null);
    }

    /** Returns a zone's offset in seconds at some epoch milliseconds. */
    public static int seconds(ZoneId zone, double millis) {
        return zone instanceof ZoneOffset fixed
                ? fixed.getTotalSeconds()
                : zone.getRules().getOffset(Instant.ofEpochMilli((long) millis)).getTotalSeconds();
    }

    /** Returns the zone of a row that is not missing. */
    public ZoneId zoneAt(int row) {
        return ofRow == null ? zone : ZoneOffset.ofTotalSeconds((int) ofRow.get(row));
    }
}
