package dev.pergola.charts.internal.heat;

import dev.pergola.axis.internal.text.DateNames;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Offsets;
import dev.pergola.data.internal.Zones;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.Chart;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Levels;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Datum;
import dev.pergola.scene.internal.Fields;
import dev.pergola.stats.internal.Ranks;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The days of a calendar: a tally by the day on which each row's date or time falls. */
public final class CalendarDays {
    private static final long DAY_MILLIS = 86_400_000;

    /** Over more days than this, only those that have rows are numbered. */
    private static final int MOST_NUMBERED = 1_000_000;

    private final Channels channels;
    private final Tally tally;
    private final @Nullable ZoneId zone;
    private final long[] days;

    public CalendarDays(Chart<?> chart, Encoding encoding, @Nullable ZoneId zone, LayoutContext context) {
        this.zone = zone;
        tally = GroupBy.keys(Key.computed(
                        List.of(encoding.key(), Optional.ofNullable(zone)),
                        data -> levels(data.dates(encoding.key()), zone)))
                .gaps()
                .alone("")
                .tally(chart, encoding, context);
        channels = Channels.of(tally);
        days = days(tally);
    }

    private static Levels levels(DateColumn dates, @Nullable ZoneId zone) {
        Values millis = dates.values();
        IntToLongFunction day = dayOfRow(dates, zone);
        // No clock is a whole day from UTC.
        long first = millis.finiteCount() == 0 ? 0 : day(millis.min(), ZoneOffset.UTC) - 1;
        long length = millis.finiteCount() == 0 ? 0 : day(millis.max(), ZoneOffset.UTC) + 2 - first;
        if (length <= MOST_NUMBERED) {
            return Levels.numbered(
                    (int) length, row -> Double.isFinite(millis.get(row)) ? (int) (day.applyAsLong(row) - first) : -1);
        }
        Ranks ranks = Ranks.of(Values.generate(
                millis.size(), row -> Double.isFinite(millis.get(row)) ? (double) day.applyAsLong(row) : Double.NaN));
        return Levels.numbered(ranks.count(), ranks::of);
    }

    private static IntToLongFunction dayOfRow(DateColumn dates, @Nullable ZoneId named) {
        Offsets offsets = named == null ? Zones.offsets(dates) : Offsets.in(Zones.of(dates, named));
        Values millis = dates.values();
        return row -> day(millis.get(row), offsets.zoneAt(row));
    }

    private static long day(double millis, ZoneId clock) {
        return Math.floorDiv((long) Math.floor(millis) + 1000L * Offsets.seconds(clock, millis), DAY_MILLIS);
    }

    private long[] days(Tally marks) {
        IntToLongFunction day = dayOfRow(marks.data().dates(marks.encoding().key()), zone);
        return marks.marks().mapToLong(mark -> day.applyAsLong(marks.row(mark))).toArray();
    }

    public Channels channels() {
        return channels;
    }

    /** Returns the epoch days that have rows in any facet, rising. */
    public long[] inAllFacets() {
        return tally.shared(
                long[].class,
                () -> Arrays.stream(days(tally.allFacets())).sorted().distinct().toArray());
    }

    /** Returns the mark of an epoch day; -1 if it has no rows. */
    int mark(long day) {
        return Math.max(-1, Arrays.binarySearch(days, day));
    }

    double value(long day) {
        return tally.value(mark(day));
    }

    Datum datum(long day) {
        int mark = mark(day);
        LayoutContext context = tally.context();
        Supplier<Fields> fields = () -> {
            String pattern = context.word("date.weekday").replace("{0}", context.word("date.day-year"));
            String name = DateNames.format(
                    DateTimeFormatter.ofPattern(pattern, context.locale()),
                    LocalDate.ofEpochDay(day),
                    context.locale());
            return Fields.headed("")
                    .add(new Fields.Entry(tally.encoding().key(), name, (double) day * DAY_MILLIS, true))
                    .add(channels.value(tally.measure(), tally.value(mark)));
        };
        return channels.datum(tally, mark, fields).at((double) day * DAY_MILLIS, tally.value(mark));
    }

    /** Returns a row for each day that has a value. */
    public Dataset statistics() {
        int[] marks =
                tally.marks().filter(mark -> Double.isFinite(tally.value(mark))).toArray();
        return Dataset.builder()
                .dates(
                        "Date",
                        IntStream.of(marks)
                                .mapToObj(mark -> LocalDate.ofEpochDay(days[mark]))
                                .toArray(LocalDate[]::new))
                .continuous("Value", tally.values().select(marks).toArray())
                .build();
    }
}
