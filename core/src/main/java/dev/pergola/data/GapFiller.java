package dev.pergola.data;

import static dev.pergola.data.RowGatherer.ABSENT;

import dev.pergola.data.internal.DateGrain;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.NumberGrain;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;

/** Adds a row for each period, step or category that a group lacks. */
final class GapFiller {
    private static final long MOST_ROWS = 20_000_000;
    private static final double DAY = 86_400_000;

    /** The places along a column: how many there are, which one a row is in, and the value of an empty one. */
    private record Slots(long count, IntToLongFunction ofRow, LongToDoubleFunction value) {}

    private GapFiller() {}

    static Dataset fill(Partitions partitions, List<Column> keys, double number) {
        Column along = partitions.along();
        if (partitions.ordered.stream().allMatch(rows -> rows.length == 0)) {
            return partitions.data;
        }
        Slots slots = slots(along);
        if (slots.count > MOST_ROWS / partitions.groups.size()) {
            throw new IllegalArgumentException("Filling " + along + " would give each group " + slots.count
                    + " rows; group it by a longer period or into bins first");
        }
        IntStream.Builder sources = IntStream.builder();
        IntStream.Builder members = IntStream.builder();
        IntStream.Builder emptySlots = IntStream.builder();
        for (int[] group : partitions.groups) {
            int at = 0;
            // The extra iteration collects the rows whose position is missing, which come last.
            for (int slot = 0; slot <= slots.count; slot++) {
                int first = at;
                while (at < group.length
                        && (along.isMissing(group[at]) ? slots.count : slots.ofRow.applyAsLong(group[at])) == slot) {
                    sources.add(group[at++]);
                    members.add(group[0]);
                    emptySlots.add(ABSENT);
                }
                if (at == first && slot < slots.count) {
                    sources.add(ABSENT);
                    members.add(group[0]);
                    emptySlots.add(slot);
                }
            }
        }
        int[] rows = sources.build().toArray();
        int[] ofGroup = members.build().toArray();
        List<Column> columns = new ArrayList<>();
        for (Column column : partitions.data.columns()) {
            if (column.name().equals(along.name())) {
                columns.add(filled(along, rows, emptySlots.build().toArray(), slots));
            } else if (keys.stream().anyMatch(key -> key.name().equals(column.name()))) {
                columns.add(column.rows(ofGroup));
            } else if (!Double.isNaN(number)
                    && Meaning.drawn(column) instanceof ContinuousColumn amounts
                    && !amounts.isTimeOfDay()
                    && !Meaning.isYears(amounts)) {
                columns.add(amounts.withValues(
                        Values.generate(rows.length, i -> rows[i] == ABSENT ? number : amounts.get(rows[i]))));
            } else {
                columns.add(RowGatherer.rows(column, rows));
            }
        }
        return partitions.data.withColumns(columns);
    }

    private static Column filled(Column along, int[] rows, int[] emptySlots, Slots slots) {
        if (along instanceof CategoricalColumn categories) {
            List<String> labels = labels(categories);
            return Recoding.reorder(
                    CategoricalColumn.ofText(
                            along.name(),
                            rows.length,
                            i -> rows[i] == ABSENT ? labels.get(emptySlots[i]) : along.text(rows[i])),
                    labels);
        }
        Values values = Values.generate(
                rows.length,
                i -> rows[i] == ABSENT
                        ? slots.value.applyAsDouble(emptySlots[i])
                        : Meaning.values(along).get(rows[i]));
        return along instanceof DateColumn dates
                ? dates.withValues(values)
                : ((ContinuousColumn) along).withValues(values);
    }

    private static Slots slots(Column along) {
        if (along instanceof DateColumn dates) {
            return periods(
                    dates, Meaning.grain(dates).orElseThrow(() -> irregular(along, "period", "a CalendarPeriod")));
        }
        if (along instanceof ContinuousColumn numbers) {
            NumberGrain grain = Meaning.grain(numbers)
                    .filter(found -> numbers.values().infiniteCount() == 0)
                    .orElseThrow(() -> irregular(along, "step", "bins"));
            return new Slots(
                    grain.index(numbers.values().max()) + 1, row -> grain.index(numbers.get(row)), grain::value);
        }
        CategoricalColumn categories = (CategoricalColumn) along;
        List<String> labels = labels(categories);
        CategoricalColumn coded = Recoding.reorder(categories, labels);
        return new Slots(labels.size(), row -> coded.code(row) - 1L, slot -> Double.NaN);
    }

    /** Ordered categories, such as bins, have labels for codes that no row has. */
    private static List<String> labels(CategoricalColumn column) {
        if (!column.isOrdered()) {
            return column.categories();
        }
        int[] used = IntStream.range(0, column.size())
                .filter(row -> !column.isMissing(row))
                .map(column::code)
                .distinct()
                .sorted()
                .toArray();
        IntStream between = column.stringTable().toMap().subMap(used[0], used[used.length - 1]).keySet().stream()
                .mapToInt(Integer::intValue);
        return IntStream.concat(IntStream.of(used), between)
                .sorted()
                .mapToObj(column.stringTable()::label)
                .filter(label -> !label.isEmpty())
                .distinct()
                .toList();
    }

    /** An added period gets a date like the first row's: at the same offset from its period's start, or end. */
    private static Slots periods(DateColumn dates, DateGrain grain) {
        Values times = dates.values();
        long first = grain.index(times.min());
        double fromStart = times.min() - grain.start(first);
        double fromEnd = grain.end(first) - times.min();
        boolean byEnd = grain.months() > 0
                && IntStream.range(0, times.size())
                        .filter(row -> !dates.isMissing(row))
                        .allMatch(row -> grain.end(grain.index(times.get(row))) - times.get(row) <= DAY);
        return new Slots(grain.slots(times.min(), times.max()), row -> grain.index(times.get(row)) - first, slot -> {
            double start = grain.start(first + slot);
            double end = grain.end(first + slot);
            if (byEnd) {
                return end - fromEnd;
            }
            if (grain.months() == 0 || dates.hasInstants()) {
                return Math.min(start + fromStart, end - 1);
            }
            return (double) DateColumn.epochMillis(DateColumn.inUtc(times.min()).plusMonths(slot * grain.months()));
        });
    }

    private static IllegalArgumentException irregular(Column along, String step, String cure) {
        return new IllegalArgumentException(
                "Column " + along + " has no regular " + step + " to fill; group it by " + cure + " first");
    }
}
