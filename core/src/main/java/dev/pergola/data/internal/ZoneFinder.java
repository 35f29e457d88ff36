package dev.pergola.data.internal;

import dev.pergola.data.Values;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds one clock for instants that each came with an offset: their one offset, or a zone whose summer time gives them
 * all, or an offset of theirs that leaves each on its own day, or else UTC.
 */
public final class ZoneFinder {

    /** Tried before the rest, since they also decide the offsets between and beyond the rows. */
    private static final List<String> POPULOUS = List.of(
            "Europe/Berlin",
            "Europe/London",
            "Europe/Athens",
            "America/New_York",
            "America/Chicago",
            "America/Denver",
            "America/Los_Angeles",
            "America/Halifax",
            "Australia/Sydney",
            "Australia/Adelaide",
            "Pacific/Auckland");

    private final Values millis;
    private final Values seconds;

    /** The row that ruled out the last zone, and is likely to rule out the next. */
    private int awkward;

    private ZoneFinder(Values millis, Values seconds) {
        this.millis = millis;
        this.seconds = seconds;
    }

    /** Takes each instant's offset in seconds, and the zones to try first. */
    public static Offsets find(Values millis, Values seconds, List<ZoneId> likely) {
        Values present =
                Values.generate(millis.size(), row -> Double.isFinite(millis.get(row)) ? seconds.get(row) : Double.NaN);
        if (present.finiteCount() == 0) {
            return likely.isEmpty() ? Offsets.UTC : Offsets.in(likely.get(0));
        }
        ZoneFinder finder = new ZoneFinder(millis, present);
        for (ZoneId zone : likely) {
            if (finder.fits(zone)) {
                return Offsets.in(zone);
            }
        }
        if (present.min() == present.max()) {
            return Offsets.in(ZoneOffset.ofTotalSeconds((int) present.min()));
        }
        // Summer time moves a clock by an hour, and spares us the search among offices around the world.
        ZoneId zone = present.max() - present.min() <= 3600 ? finder.search() : null;
        return zone != null ? Offsets.in(zone) : new Offsets(finder.compromise(), present);
    }

    private @Nullable ZoneId search() {
        ZoneId populous = firstThatFits(POPULOUS);
        return populous != null ? populous : firstThatFits(new TreeSet<>(ZoneId.getAvailableZoneIds()));
    }

    private @Nullable ZoneId firstThatFits(Collection<String> names) {
        for (String name : names) {
            ZoneId zone = ZoneId.of(name);
            if (fits(zone)) {
                return zone;
            }
        }
        return null;
    }

    private boolean fits(ZoneId zone) {
        if (!Double.isNaN(seconds.get(awkward)) && seconds.get(awkward) != Offsets.seconds(zone, millis.get(awkward))) {
            return false;
        }
        double from = 0;
        double to = 0;
        int offset = 0;
        for (int row = 0; row < millis.size(); row++) {
            double time = millis.get(row);
            if (Double.isNaN(seconds.get(row))) {
                continue;
            }
            if (time < from || time >= to) {
                ZoneOffsetTransition next = zone.getRules().nextTransition(Instant.ofEpochMilli((long) time));
                from = time;
                to = next == null ? Double.POSITIVE_INFINITY : next.toEpochSecond() * 1000.0;
                offset = Offsets.seconds(zone, time);
            }
            if (seconds.get(row) != offset) {
                awkward = row;
                return false;
            }
        }
        return true;
    }

    private ZoneOffset compromise() {
        NavigableSet<Integer> offsets = new TreeSet<>();
        for (int row = 0; row < seconds.size(); row++) {
            if (!Double.isNaN(seconds.get(row))) {
                offsets.add((int) seconds.get(row));
            }
        }
        for (int offset : offsets.descendingSet()) {
            if (keepsDays(millis, seconds, offset)) {
                return ZoneOffset.ofTotalSeconds(offset);
            }
        }
        return ZoneOffset.UTC;
    }

    /** Returns whether every instant is on the same day at one offset as at its own. */
    static boolean keepsDays(Values millis, Values seconds, int offset) {
        for (int row = 0; row < millis.size(); row++) {
            if (!Double.isNaN(seconds.get(row))
                    && day(millis.get(row), seconds.get(row)) != day(millis.get(row), offset)) {
                return false;
            }
        }
        return true;
    }

    private static double day(double millis, double offsetSeconds) {
        return Math.floor((millis + 1000 * offsetSeconds) / DateGrain.MILLIS_PER_DAY);
    }
}
