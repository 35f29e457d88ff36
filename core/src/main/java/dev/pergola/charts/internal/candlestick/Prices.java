package dev.pergola.charts.internal.candlestick;

import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.internal.Counts;
import dev.pergola.label.internal.Search;
import dev.pergola.mark.Frame;
import dev.pergola.plot.internal.tally.SkippedRows;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.stats.internal.Known;
import dev.pergola.stats.internal.Ranks;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The rows that have a date and a price, earliest first. A price that is missing or infinite is NaN. */
public final class Prices {
    private final int[] rows;
    private final Values times;
    private final Values opens;
    private final Values highs;
    private final Values lows;
    private final Values closes;

    /** Takes the columns of times, opens, highs, lows and closes, and how many prices a row must have. */
    public Prices(List<Values> columns, int fewest) {
        Values all = columns.get(0);
        boolean complete = columns.stream().allMatch(column -> column.finiteCount() == all.size());
        int[] sorted = Ranks.of(all).rowsInOrder();
        rows = complete
                ? sorted
                : Arrays.stream(sorted)
                        .filter(row -> Double.isFinite(all.get(row))
                                && columns.stream()
                                                .skip(1)
                                                .filter(column -> Double.isFinite(column.get(row)))
                                                .count()
                                        >= fewest)
                        .toArray();
        boolean asGiven = complete && IntStream.range(0, rows.length).allMatch(i -> rows[i] == i);
        IntFunction<Values> column =
                i -> asGiven ? columns.get(i) : Known.finite(columns.get(i).select(rows));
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
        double open = opens.get(from);
        double high = highs.get(from);
        double low = lows.get(from);
        double close = closes.get(from);
        for (int i = from + 1; i < to; i++) {
            open = Double.isNaN(open) ? opens.get(i) : open;
            high = Known.max(high, highs.get(i));
            low = Known.min(low, lows.get(i));
            close = Double.isNaN(closes.get(i)) ? close : closes.get(i);
        }
        return new Candle(from, to - from, times.get(from), open, high, low, close);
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

    /** Reports the rows that lack a price, or contradict themselves or each other. */
    public void report(Frame frame, Column dates) {
        int partial = 0;
        int odd = 0;
        int firstOdd = 0;
        boolean repeated = false;
        for (int i = size() - 1; i >= 0; i--) {
            if (lows.get(i) > Known.min(opens.get(i), closes.get(i))
                    || highs.get(i) < Known.max(opens.get(i), closes.get(i))) {
                odd++;
                firstOdd = rows[i];
            }
            partial += Double.isNaN(opens.get(i) + highs.get(i) + lows.get(i) + closes.get(i)) ? 1 : 0;
            repeated |= i > 0 && times.get(i) == times.get(i - 1);
        }
        SkippedRows.reportPartial(partial, frame::warn);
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
