package dev.pergola.charts.internal.bar;

import dev.pergola.axis.Domain;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.Group;
import dev.pergola.plot.internal.CategorySlots;
import dev.pergola.plot.internal.SlotRows;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The rows of a range chart that have a place and both ends, by slot and then by group. */
public final class RangeRows {
    private static final double MILLIS_IN_DAY = 86_400_000;

    final CategorySlots slots;
    final Values places;
    final Values lows;
    final Values highs;
    final Values middles;
    final int skipped;

    private final SlotRows sorted;
    private final int[] kept;
    private final RangeOptions options;
    private final Dataset data;

    public RangeRows(
            RangeOptions options, Dataset data, List<Group> groups, IntPredicate shown, CategorySlots unsorted) {
        this.options = options;
        this.data = data;
        sorted = new SlotRows(unsorted, groups);
        Values low = Domain.places(end(data, options.low));
        Values high = Domain.places(end(data, options.high));
        int[] complete = IntStream.range(0, sorted.size())
                .filter(i -> Double.isFinite(low.get(sorted.row(i))) && Double.isFinite(high.get(sorted.row(i))))
                .toArray();
        skipped = data.rowCount() - complete.length;
        kept = Arrays.stream(complete).filter(i -> shown.test(sorted.group(i))).toArray();
        int[] rows = Arrays.stream(kept).map(sorted::row).toArray();
        lows = low.select(rows);
        highs = high.select(rows);
        middles = options.middle.isEmpty()
                ? Values.generate(rows.length, i -> Double.NaN)
                : Domain.places(end(data, options.middle)).select(rows);
        slots = options.sorted ? sort(unsorted, options.middle.isEmpty() ? highs : middles) : unsorted;
        places = Values.generate(rows.length, i -> slots.place(slot(i)));
    }

    /** Returns a column as numbers or, failing that, as dates. */
    public static Column end(Dataset data, String name) {
        if (data.column(name) instanceof DateColumn dates) {
            return dates;
        }
        try {
            return data.continuous(name);
        } catch (IllegalArgumentException notNumbers) {
            try {
                return data.dates(name);
            } catch (IllegalArgumentException notDates) {
                throw notNumbers;
            }
        }
    }

    /** Returns the slots of a range chart: a date axis for dates that are not sorted, and else categories in order. */
    public static CategorySlots slots(RangeOptions options, Dataset data, Dataset all, LayoutContext context) {
        Column column = data.column(options.category);
        return column instanceof DateColumn && !options.sorted
                ? CategorySlots.continuous(column, all.column(options.category), context)
                : CategorySlots.inOrder(
                        column, options.group.isEmpty() ? null : data.column(options.group), context.word("missing"));
    }

    private CategorySlots sort(CategorySlots unsorted, Values keys) {
        double[] largest = new double[unsorted.count()];
        Arrays.fill(largest, Double.NaN);
        for (int i = 0; i < kept.length; i++) {
            largest[slot(i)] =
                    Double.isNaN(largest[slot(i)]) || keys.get(i) > largest[slot(i)] ? keys.get(i) : largest[slot(i)];
        }
        return unsorted.sorted(slot -> largest[slot], List.of());
    }

    /** Returns a row for each range, in the order of the axis. */
    public Dataset statistics(List<Group> groups) {
        int[] order = IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparingDouble(places::get))
                .mapToInt(i -> i)
                .toArray();
        int[] rows = Arrays.stream(order).map(this::row).toArray();
        double unit = end(data, options.low) instanceof DateColumn ? MILLIS_IN_DAY : 1;
        return Dataset.builder()
                .categorical(
                        "Category",
                        Arrays.stream(order).mapToObj(i -> slots.name(slot(i))).toArray(String[]::new))
                .categorical(
                        "Group",
                        Arrays.stream(order)
                                .mapToObj(i -> groups.get(group(i)).name())
                                .toArray(String[]::new))
                .columns(figures("Low", options.low, rows, lows.select(order)))
                .columns(figures("Middle", options.middle, rows, middles.select(order)))
                .columns(figures("High", options.high, rows, highs.select(order)))
                .continuous(
                        "Change",
                        Arrays.stream(order)
                                .mapToDouble(i -> (highs.get(i) - lows.get(i)) / unit)
                                .toArray())
                .build();
    }

    private Column figures(String title, String column, int[] rows, Values numbers) {
        return !column.isEmpty() && end(data, column) instanceof DateColumn dates
                ? Dataset.builder()
                        .columns(dates)
                        .build()
                        .rows(rows)
                        .rename(dates.name(), title)
                        .column(title)
                : Dataset.builder().continuous(title, numbers.toArray()).build().column(title);
    }

    int size() {
        return kept.length;
    }

    int row(int index) {
        return sorted.row(kept[index]);
    }

    int slot(int index) {
        return sorted.slot(kept[index]);
    }

    int group(int index) {
        return sorted.group(kept[index]);
    }

    boolean sharesSlots() {
        return IntStream.range(1, size()).anyMatch(i -> slot(i) == slot(i - 1) && group(i) != group(i - 1));
    }

    /** Returns a range that lies on another of its slot and group. */
    OptionalInt firstOverlap() {
        for (int start = 0, end = 1; end <= size(); end++) {
            if (end == size() || slot(end) != slot(start) || group(end) != group(start)) {
                if (end - start > 1 && overlap(start, end)) {
                    return OptionalInt.of(start);
                }
                start = end;
            }
        }
        return OptionalInt.empty();
    }

    private boolean overlap(int start, int end) {
        double[] starts = IntStream.range(start, end)
                .mapToDouble(i -> Math.min(lows.get(i), highs.get(i)))
                .sorted()
                .toArray();
        double[] ends = IntStream.range(start, end)
                .mapToDouble(i -> Math.max(lows.get(i), highs.get(i)))
                .sorted()
                .toArray();
        return IntStream.range(1, starts.length).anyMatch(i -> starts[i] < ends[i - 1]);
    }
}
