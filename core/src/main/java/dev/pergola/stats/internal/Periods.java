package dev.pergola.stats.internal;

import dev.pergola.data.internal.DateGrain;
import dev.pergola.data.internal.DateGrain.Unit;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The periods into which times can be gathered. */
public final class Periods {
    /** The first Monday of 1970, in days. */
    private static final int MONDAY = 4;

    private Periods() {}

    /** Returns the periods for dates of a grain, or with none for irregular times, from the shortest. */
    public static List<DateGrain> above(Optional<DateGrain> grain, ZoneId zone) {
        return grain.map(own -> holding(own, zone)).orElseGet(() -> usual(zone));
    }

    private static List<DateGrain> usual(ZoneId zone) {
        List<DateGrain> all = new ArrayList<>();
        add(all, zone, Unit.MILLISECOND, 1, 2, 5, 10, 20, 50, 100, 200, 500);
        add(all, zone, Unit.SECOND, 1, 2, 5, 15, 30);
        add(all, zone, Unit.MINUTE, 1, 2, 5, 15, 30);
        add(all, zone, Unit.HOUR, 1, 2, 3, 6, 12);
        for (Unit unit : List.of(Unit.DAY, Unit.WEEK, Unit.MONTH, Unit.QUARTER)) {
            add(all, zone, unit, 1);
        }
        add(all, zone, Unit.YEAR, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 10_000, 1_000_000);
        return all;
    }

    /** Returns a grain, and the longer periods that each hold equally many of it. Days may fill months. */
    private static List<DateGrain> holding(DateGrain grain, ZoneId zone) {
        List<DateGrain> all = new ArrayList<>(List.of(grain));
        boolean fillsDays = 86_400_000 % grain.length() == 0;
        if (fillsDays || grain.months() > 0) {
            // Hours are counted in elapsed time, but the days that hold them are the zone's.
            usual(grain.isDays() ? grain.zone() : zone).stream()
                    .filter(period -> period.length() > grain.length())
                    .filter(period -> period.months() > 0
                            ? fillsDays || period.months() % grain.months() == 0
                            : period.length() % grain.length() == 0)
                    .forEach(all::add);
        } else {
            for (int times : new int[] {2, 4, 8, 13, 26, 52, 104, 520, 5200, 52_000}) {
                long count = Math.min(Integer.MAX_VALUE, (long) grain.count() * times);
                all.add(new DateGrain(grain.unit(), (int) count, grain.phase(), grain.zone()));
            }
        }
        return all;
    }

    private static void add(List<DateGrain> all, ZoneId zone, Unit unit, int... counts) {
        for (int count : counts) {
            all.add(new DateGrain(unit, count, unit == Unit.WEEK ? MONDAY : 0, zone));
        }
    }
}
