package dev.pergola.axis.internal.scale;

import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.ColumnMetadata;
import dev.pergola.data.internal.DateGrain;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.Zones;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Treats regularly spaced dates as periods, such as months. A period's mark is the time at which its data and label are
 * drawn. It is the data's own date, whether that is the period's first day or its last.
 */
public final class DatePeriods {
    /** Beyond this many dates no period is a pixel wide, and a rule places the marks well enough. */
    private static final int MOST_KNOWN = 2000;

    private final DateColumn dates;
    private final DateGrain grain;
    private final Map<Long, Double> known;
    private final boolean centred;

    private DatePeriods(DateColumn dates, DateGrain grain, Map<Long, Double> known, boolean centred) {
        this.dates = dates;
        this.grain = grain;
        this.known = known;
        this.centred = centred;
    }

    /** Returns the periods of a column, with instants in their own zone; empty if its times are irregular. */
    public static Optional<DatePeriods> of(DateColumn dates) {
        return of(dates, Zones.of(dates));
    }

    /** Returns the periods of a column, with instants in a zone; empty if its times are irregular. */
    public static Optional<DatePeriods> of(DateColumn dates, ZoneId zone) {
        return Meaning.grain(dates, zone).map(grain -> {
            Map<Long, Double> known = new HashMap<>();
            someDates(dates.values()).forEach(date -> known.putIfAbsent(grain.index(date), date));
            return new DatePeriods(dates, grain, known, false);
        });
    }

    /** Returns whether there are so many dates that a line through them shows no periods. */
    static boolean areDense(Values dates) {
        return dates.size() > MOST_KNOWN && someDates(dates).size() >= MOST_KNOWN;
    }

    private static Set<Double> someDates(Values dates) {
        Set<Double> distinct = new LinkedHashSet<>();
        for (int row = 0; row < dates.size() && distinct.size() < MOST_KNOWN; row++) {
            if (Double.isFinite(dates.get(row)) && (row == 0 || dates.get(row) != dates.get(row - 1))) {
                distinct.add(dates.get(row));
            }
        }
        return distinct;
    }

    public DateGrain grain() {
        return grain;
    }

    /** Returns whether the periods are days or longer. */
    public boolean areDays() {
        return grain.isDays();
    }

    /** Returns whether the periods are shorter than a day, and too few to be sure that they are regular. */
    public boolean areFewTimes() {
        return !areDays() && known.size() < 4;
    }

    /** Returns whether the source named weeks by number, as in 2024-W05. */
    public boolean areNumberedWeeks() {
        return grain.unit() == DateGrain.Unit.WEEK && ColumnMetadata.of(dates).grain() != null;
    }

    /** Returns one of the fiscal years as the source wrote it, such as 2019/20; else nothing. */
    public String spelling() {
        return ColumnMetadata.of(dates).spelling();
    }

    /** Returns periods that were found in the column's own zone as the clock of another has them. */
    public Optional<DatePeriods> in(ZoneId zone) {
        return dates.hasInstants() && !centred && !zone.equals(Zones.of(dates)) ? of(dates, zone) : Optional.of(this);
    }

    /** Returns the same periods marked in their middles, so that finer data lies across the period it belongs to. */
    public DatePeriods centred() {
        return new DatePeriods(dates, grain, known, true);
    }

    public double mark(long index) {
        return centred ? grain.middle(index) : date(index);
    }

    /** Returns the date that the data has for a period, or would have. */
    public double date(long index) {
        Double own = known.get(index);
        if (own != null) {
            return own;
        }
        double first = dates.values().min();
        long firstIndex = grain.index(first);
        double offset = first - grain.start(firstIndex);
        double toEnd = grain.end(firstIndex) - first;
        double date = grain.months() > 0 && toEnd < offset / 4 ? grain.end(index) - toEnd : grain.start(index) + offset;
        return Math.min(date, grain.end(index) - 1);
    }

    /** Returns the first period whose mark is at or after a time. */
    public long next(double time) {
        long index = grain.index(time);
        return mark(index) >= time ? index : index + 1;
    }

    /** Returns the period whose mark is nearest to a time. */
    public long nearest(double time) {
        long next = next(time);
        return time < edge(next) ? next - 1 : next;
    }

    /** Returns where a period's slot begins: halfway from the mark before. */
    public double edge(long index) {
        return (mark(index - 1) + mark(index)) / 2;
    }

    /** Returns whether some times all lie on marks. */
    public boolean marks(Values times) {
        return someDates(times).stream().allMatch(time -> Math.abs(time) < 1e16 && mark(grain.index(time)) == time);
    }

    public boolean marks(DatePeriods other) {
        return other.known.keySet().stream().map(other::mark).allMatch(time -> mark(grain.index(time)) == time);
    }
}
