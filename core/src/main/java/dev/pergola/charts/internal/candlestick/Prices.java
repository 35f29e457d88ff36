package dev.pergola.charts.internal.candlestick;

import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.internal.Counts;
import dev.pergola.label.internal.Search;
import dev.pergola.mark.Frame;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.stats.internal.Ranks;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The rows that have a date and all four prices, earliest first. */
public final class Prices {
    private final int[] rows;
    private final Values times;
    private final Values opens;
    private final Values highs;
    private final Values lows;
    private final Values closes;

    /** Takes the columns of times, opens, highs, lows and closes. */
    public Prices(List<Values> columns) {
        Values all = columns.get(0);
        boolean complete = columns.stream().allMatch(column -> column.finiteCount() == all.size());
        int[] sorted = Ranks.of(all).rowsInOrder();
        rows = complete
                ? sorted
                : Arrays.stream(sorted)
                        .filter(row -> columns.stream().allMatch(column -> Double.isFinite(column.get(row))))
                        .toArray();
        boolean asGiven = complete && IntStream.range(0, rows.length).allMatch(i -> rows[i] == i);
        IntFunction<Values> column =
                i -> asGiven ? columns.get(i) : columns.get(i).select(rows);
        times = column.apply(0);
        opens = column.apply(1);
        highs = column.apply(2);
        lows = column.apply(3);
        closes = column.apply(4);
    }

    public int size() {
        return rows.length;
    }

    public Values times() {
        return times;
    }

    public List<Values> prices() {
        return List.of(opens, highs, lows, closes);
    }

    /** Returns one candle for the rows from one index up to, but not including, another. */
    Candle merged(int from, int to) {
        double high = highs.get(from);
        double low = lows.get(from);
        for (int i = from + 1; i < to; i++) {
            high = Math.max(high, highs.get(i));
            low = Math.min(low, lows.get(i));
        }
        return new Candle(from, to - from, times.get(from), opens.get(from), high, low, closes.get(to - 1));
    }

    int row(int index) {
        return rows[index];
    }

    /** Returns the rows of a candle, the earliest first. */
    int[] rows(Candle candle) {
        return Arrays.copyOfRange(rows, candle.index(), candle.index() + candle.count());
    }

    /** Returns a row for the whole period, or none if there are no prices. */
    public Dataset statistics() {
        List<Candle> whole = size() == 0 ? List.of() : List.of(merged(0, size()));
        return Statistics.of(whole.size())
                .numbers("Count", i -> whole.get(i).count())
                .numbers("Open", i -> whole.get(i).open())
                .numbers("High", i -> whole.get(i).high())
                .numbers("Low", i -> whole.get(i).low())
                .numbers("Close", i -> whole.get(i).close())
                .numbers("Change", i -> whole.get(i).close() - whole.get(i).open())
                .build();
    }

    /** Returns the first index whose time passes a test that all later ones pass too; the size if there is none. */
    int firstWhere(DoublePredicate test) {
        return Search.largest(0, size(), count -> count == 0 || !test.test(times.get(count - 1)));
    }

    /** Reports the rows that contradict themselves or each other. */
    public void report(Frame frame, Column dates) {
        int odd = 0;
        int firstOdd = 0;
        boolean repeated = false;
        for (int i = size() - 1; i >= 0; i--) {
            if (lows.get(i) > Math.min(opens.get(i), closes.get(i))
                    || highs.get(i) < Math.max(opens.get(i), closes.get(i))) {
                odd++;
                firstOdd = rows[i];
            }
            repeated |= i > 0 && times.get(i) == times.get(i - 1);
        }
        if (odd > 0) {
            frame.warn(
                    "prices-inconsistent",
                    "The open or close lies outside the low and high in " + Counts.of(odd, "row") + ", first on "
                            + dates.text(firstOdd));
        }
        if (repeated) {
            frame.warn(
                    "dates-repeated", "Rows with the same date are drawn over each other; facet(...) sets them apart");
        }
    }
}
