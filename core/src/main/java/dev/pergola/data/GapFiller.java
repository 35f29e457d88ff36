package dev.pergola.data;

import static dev.pergola.data.RowGatherer.ABSENT;

import dev.pergola.Warning;
import dev.pergola.data.internal.DateGrain;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.NumberGrain;
import dev.pergola.data.internal.Quantity;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Adds a row for each period, step or category that a group lacks. */
final class GapFiller {
    private static final long MOST_ROWS = 20_000_000;
    // Three indexes, and the new dates with their offsets.
    private static final int WORKING_BYTES_PER_ROW = 28;
    private static final long HOUR = 3_600_000;
    private static final long DAY = 24 * HOUR;

    private GapFiller() {}

    /** Puts a number in the new rows of the chosen columns or, if none is chosen, of those that hold amounts. */
    static Dataset fill(Partitions partitions, List<Column> keys, double number, List<String> chosen) {
        Column along = partitions.along();
        if (partitions.ordered.stream().allMatch(rows -> rows.length == 0)) {
            return partitions.data;
        }
        Slots slots = Slots.of(along)
                .orElseThrow(() -> along instanceof DateColumn
                        ? irregular(along, "period", "a CalendarPeriod")
                        : irregular(along, "step", "bins"));
        if (slots.count() > MOST_ROWS / partitions.groups.size()) {
            throw new IllegalArgumentException("Filling " + along + " would give each group " + slots.count()
                    + " rows; group it by a longer period or into bins first");
        }
        long size = partitions.data.rowCount();
        for (int[] group : partitions.groups) {
            size += slots.count()
                    - IntStream.of(group)
                            .filter(row -> !along.isMissing(row))
                            .mapToLong(slots.ofRow())
                            .distinct()
                            .count();
        }
        List<Column> given = partitions.data.columns();
        RowGatherer.requireRoom(
                "fillAbsent",
                size,
                given.size(),
                RowGatherer.rowBytes(given) + WORKING_BYTES_PER_ROW,
                "filter out any stray value of " + along + ", group it by a longer period or into bins");
        int[] rows = new int[Math.toIntExact(size)];
        int[] ofGroup = new int[rows.length];
        int[] emptySlots = new int[rows.length];
        int next = 0;
        for (int[] group : partitions.groups) {
            int at = 0;
            // The extra iteration collects the rows whose position is missing, which come last.
            for (int slot = 0; slot <= slots.count(); slot++) {
                int first = at;
                while (at < group.length
                        && (along.isMissing(group[at])
                                        ? slots.count()
                                        : slots.ofRow().applyAsLong(group[at]))
                                == slot) {
                    rows[next] = group[at++];
                    ofGroup[next++] = group[0];
                }
                if (at == first && slot < slots.count()) {
                    rows[next] = ABSENT;
                    emptySlots[next] = slot;
                    ofGroup[next++] = group[0];
                }
            }
        }

        List<Column> columns = new ArrayList<>();
        List<String> levels = new ArrayList<>();
        List<String> guessed = new ArrayList<>();
        for (Column column : partitions.data.columns()) {
            if (column.name().equals(along.name())) {
                columns.add(filled(along, rows, emptySlots, slots));
            } else if (keys.stream().anyMatch(key -> key.name().equals(column.name()))) {
                columns.add(column.rows(ofGroup));
            } else if (chosen.contains(column.name())) {
                columns.add(filled(partitions.data.continuous(column.name()), rows, number));
            } else if (chosen.isEmpty()
                    && !Double.isNaN(number)
                    && Meaning.drawn(column) instanceof ContinuousColumn numbers
                    && !numbers.isTimeOfDay()
                    && !Meaning.isYears(numbers)) {
                Quantity quantity = Quantity.of(numbers);
                boolean adds = quantity == Quantity.AMOUNT || quantity == Quantity.UNKNOWN;
                columns.add(filled(numbers, rows, adds ? number : Double.NaN));
                if (quantity != Quantity.AMOUNT) {
                    (adds ? guessed : levels).add(column.name());
                }
            } else {
                columns.add(RowGatherer.rows(column, rows));
            }
        }
        Dataset result = partitions.data.withColumns(columns);
        if (rows.length == partitions.data.rowCount()) {
            return result;
        }
        result = advised(
                result,
                "advice-fill-omitted",
                "The new rows are left missing in what seems to hold percentages, prices, averages, codes or the like",
                levels);
        return advised(
                result,
                "advice-fill-guessed",
                "The new rows are given the number, though nothing shows that these are amounts",
                guessed);
    }

    private static Dataset advised(Dataset data, String code, String message, List<String> columns) {
        return columns.isEmpty()
                ? data
                : data.warn(new Warning(
                        code,
                        message + "; name the columns to fill in fillAbsent(number, ...)",
                        "column " + String.join(", ", columns)));
    }

    private static Column filled(ContinuousColumn column, int[] rows, double number) {
        return column.withValues(Values.generate(rows.length, i -> rows[i] == ABSENT ? number : column.get(rows[i])));
    }

    private static Column filled(Column along, int[] rows, int[] emptySlots, Slots slots) {
        if (along instanceof ContinuousColumn numbers) {
            NumberGrain grain = Meaning.grain(numbers).orElseThrow();
            return numbers.withValues(Values.generate(
                    rows.length, i -> rows[i] == ABSENT ? grain.value(emptySlots[i]) : numbers.get(rows[i])));
        }
        if (along instanceof DateColumn dates) {
            IntToDoubleFunction dateOf = dates(dates, Meaning.grain(dates).orElseThrow());
            Column added = dates.withValues(Values.generate(
                    rows.length, i -> rows[i] == ABSENT ? dateOf.applyAsDouble(emptySlots[i]) : Double.NaN));
            return RowGatherer.gather(
                    List.of(dates, added),
                    rows.length,
                    i -> rows[i] == ABSENT ? 1 : 0,
                    i -> rows[i] == ABSENT ? i : rows[i]);
        }
        List<String> labels = slots.labels();
        return Recoding.reorder(
                CategoricalColumn.ofText(
                        along.name(),
                        rows.length,
                        i -> rows[i] == ABSENT ? labels.get(emptySlots[i]) : along.text(rows[i])),
                labels);
    }

    /** An added period gets a date like the first row's: as far on the clock from its period's start, or end. */
    private static IntToDoubleFunction dates(DateColumn dates, DateGrain grain) {
        Values times = dates.values();
        long first = grain.index(times.min());
        if (!grain.isDays()) {
            double fromStart = times.min() - grain.start(first);
            return slot -> Math.min(grain.start(first + slot) + fromStart, grain.end(first + slot) - 1);
        }
        ZoneId zone = grain.zone();
        DoubleFunction<LocalDateTime> clock = time -> LocalDateTime.ofInstant(Instant.ofEpochMilli((long) time), zone);
        double[] known =
                Arrays.stream(times.toArray()).filter(Double::isFinite).sorted().toArray();
        boolean byEnd = grain.months() > 0
                && Arrays.stream(known)
                        .allMatch(time -> grain.index(time + DAY + HOUR) > grain.index(time)
                                && clock.apply(time).plusDays(1).getDayOfMonth() == 1);
        LocalDateTime model = clock.apply(times.min());
        return slot -> {
            LocalDateTime time = byEnd
                    ? clock.apply(grain.end(first + slot)).minusDays(1).with(model.toLocalTime())
                    : grain.months() > 0
                            ? model.plusMonths((long) slot * grain.months())
                            : model.plusDays(slot * Math.round(grain.length() / DAY));
            int next = -1 - Arrays.binarySearch(known, grain.start(first + slot) - 0.5);
            if (dates.hasInstants() && next > 0 && next < known.length) {
                // Midnights of an unknown zone move by an hour in summer. The later of the two is on the right day in
                // either season.
                LocalTime before = clock.apply(known[next - 1]).toLocalTime();
                LocalTime after = clock.apply(known[next]).toLocalTime();
                if (Duration.between(before, after).abs().toMillis() <= HOUR) {
                    time = time.with(before.isAfter(after) ? before : after);
                }
            }
            return (double) time.atZone(zone).toInstant().toEpochMilli();
        };
    }

    private static IllegalArgumentException irregular(Column along, String step, String cure) {
        return new IllegalArgumentException(
                "Column " + along + " has no regular " + step + " to fill; group it by " + cure + " first");
    }
}
