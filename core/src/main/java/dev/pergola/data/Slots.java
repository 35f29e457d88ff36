package dev.pergola.data;

import dev.pergola.data.internal.CalendarGaps;
import dev.pergola.data.internal.Meaning;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * The regular places along a column: its periods, steps or categories.
 *
 * @param ofRow the place of a row that is not missing, counted from 0
 * @param labels the name of each place, if they are categories
 */
record Slots(long count, IntToLongFunction ofRow, List<String> labels) {

    /** Returns the places along a column that has some value; empty if they are irregular. */
    static Optional<Slots> of(Column along) {
        if (along instanceof DateColumn dates) {
            Values times = dates.values();
            return Meaning.grain(dates).map(grain -> {
                long first = grain.index(times.min());
                return new Slots(
                        grain.slots(times.min(), times.max()), row -> grain.index(times.get(row)) - first, List.of());
            });
        }
        if (along instanceof ContinuousColumn numbers) {
            return Meaning.grain(numbers)
                    .filter(grain -> numbers.values().infiniteCount() == 0)
                    .map(grain -> new Slots(
                            grain.index(numbers.values().max()) + 1, row -> grain.index(numbers.get(row)), List.of()));
        }
        CategoricalColumn categories = (CategoricalColumn) along;
        List<String> labels = CalendarGaps.filled(labels(categories));
        Map<String, Integer> places = new HashMap<>();
        labels.forEach(label -> places.put(label, places.size()));
        int[] ofCategory = categories.categories().stream()
                .mapToInt(label -> places.getOrDefault(label, 0))
                .toArray();
        return Optional.of(new Slots(labels.size(), row -> ofCategory[categories.index(row)], labels));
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
}
