package dev.pergola.truth;

import dev.pergola.data.Dataset;
import dev.pergola.data.DatasetBuilder;
import dev.pergola.testing.RandomData;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A random table, and what is known of it apart from the library. It has at most one row for each period, series and
 * panel, in any order and with gaps. Its columns are "when", "series", "panel", "value" and "more", which is higher.
 */
record Ledger(Keys keys, List<Entry> rows) {
    record Entry(int period, String series, String panel, double value, double more) {}

    static Ledger random(RandomData dice, boolean positive, int series, int panels) {
        Keys keys = dice.pick(Keys.values());
        int count = dice.random().nextInt(4, 12);
        int first = keys == Keys.MONTH_NAMES ? 0 : dice.random().nextInt(keys == Keys.DAYS ? 400 : 14);
        double unit = dice.pick(0.0001, 0.01, 1.0, 1.0, 37.0, 12_000.0);
        int lowest = positive ? dice.pick(5, 400) : dice.pick(5, 5, -300, -1000);
        int gap = dice.pick(-1, 2);
        List<Entry> rows = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            for (String name : List.of("Ash", "Birch", "Cedar").subList(0, series)) {
                for (String panel : List.of("North", "East", "South", "West").subList(0, panels)) {
                    double value = unit * (dice.random().nextInt(lowest, 1000) + 0.5);
                    if (i != gap && (i < 2 || i > count - 3 || dice.random().nextInt(8) > 0)) {
                        rows.add(new Entry(
                                first + i,
                                name,
                                panel,
                                value,
                                value + unit * dice.random().nextInt(40, 300)));
                    }
                }
            }
        }
        Ledger ordered = new Ledger(keys, rows);
        return dice.pick(true, false) ? ordered : ordered.shuffled(dice.random().nextLong());
    }

    /** Series and panels take their order from their first rows, which therefore stay in front. */
    Ledger shuffled(long seed) {
        List<Entry> sorted = new ArrayList<>(rows);
        sorted.sort(Comparator.comparingInt(Entry::period));
        int first = sorted.get(0).period();
        List<Entry> front = rows.stream().filter(row -> row.period() == first).toList();
        Collections.shuffle(sorted.subList(front.size(), sorted.size()), new Random(seed));
        if (front.size() == 1) {
            Collections.shuffle(sorted, new Random(seed));
        }
        // Names of months that are ranked by value keep that order on purpose.
        return isRanked(sorted) ? shuffled(seed + 1) : new Ledger(keys, sorted);
    }

    private static boolean isRanked(List<Entry> rows) {
        return IntStream.range(1, rows.size())
                        .mapToObj(i -> rows.get(i).value() > rows.get(i - 1).value())
                        .distinct()
                        .count()
                == 1;
    }

    Dataset data() {
        DatasetBuilder table = Dataset.builder()
                .categorical("series", texts(Entry::series))
                .categorical("panel", texts(Entry::panel))
                .continuous("value", numbers(Entry::value))
                .continuous("more", numbers(Entry::more))
                .continuous("open", numbers(row -> (3 * row.value() + row.more()) / 4))
                .continuous("close", numbers(row -> (row.value() + 3 * row.more()) / 4));
        return keys.add(table, "when", rows.stream().mapToInt(Entry::period).toArray())
                .build();
    }

    double sum(Predicate<Entry> which) {
        return rows.stream().filter(which).mapToDouble(Entry::value).sum();
    }

    double[] numbers(ToDoubleFunction<Entry> number) {
        return rows.stream().mapToDouble(number).toArray();
    }

    private String[] texts(Function<Entry, String> text) {
        return rows.stream().map(text).toArray(String[]::new);
    }
}
