package dev.pergola.charts.internal.bar;

import dev.pergola.axis.Domain;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Levels;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.stats.internal.Known;
import dev.pergola.stats.internal.Rising;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The rows of a range chart that have a place and a finite end or middle, by slot and then by group. */
public final class RangeRows {
    private static final double MILLIS_IN_DAY = 86_400_000;

    final Channels channels;
    final Levels slots;
    final Values places;
    final Values lows;
    final Values highs;
    final Values middles;
    /** The ends, with the nearest number that is known in place of a blank. */
    final Values from;

    final Values to;
    final int skipped;
    private final Tally tally;
    private final int[] rows;
    private final RangeOptions options;

    /** Takes whether to keep only the rows that have two finite ends. */
    public RangeRows(XyChart<?> chart, RangeOptions options, Key category, boolean wholeOnly, LayoutContext context) {
        this.options = options;
        Dataset data = ChartAccess.rows(chart).own();
        Encoding encoding = end(data, options.leading()) instanceof DateColumn
                ? options.encoding
                : options.encoding.value(options.leading());
        tally = GroupBy.keys(category, Key.series(encoding.group()))
                .alone(options.name())
                .series(options.colorsEnds() ? List.of(options.low, options.high) : List.of())
                .rows(chart, encoding, context);
        channels = Channels.of(tally);
        Values low = Domain.places(end(data, options.low));
        Values high = Domain.places(end(data, options.high));
        Values middle = options.middle.isEmpty() ? low : Domain.places(end(data, options.middle));
        int[] known = Arrays.stream(tally.cells(0, 1).sorted())
                .filter(row -> wholeOnly
                        ? Double.isFinite(low.get(row)) && Double.isFinite(high.get(row))
                        : Double.isFinite(low.get(row))
                                || Double.isFinite(high.get(row))
                                || Double.isFinite(middle.get(row)))
                .toArray();
        skipped = data.rowCount() - known.length;
        List<SeriesLook> looks = channels.looks().series();
        rows = Arrays.stream(known)
                .filter(row ->
                        options.colorsEnds() || !looks.get(tally.series(row)).isHidden())
                .toArray();
        lows = low.select(rows);
        highs = high.select(rows);
        middles = options.middle.isEmpty() ? Values.generate(rows.length, i -> Double.NaN) : middle.select(rows);
        from = lows.finiteCount() == rows.length
                ? lows
                : Values.generate(rows.length, i -> Known.first(lows.get(i), middles.get(i), highs.get(i)));
        to = highs.finiteCount() == rows.length
                ? highs
                : Values.generate(rows.length, i -> Known.first(highs.get(i), middles.get(i), lows.get(i)));
        slots = encoding.isSorted() ? sorted(options.middle.isEmpty() ? to : middles) : tally.levels(0);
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

    private Levels sorted(Values keys) {
        double[] largest = new double[tally.levels(0).count()];
        Arrays.fill(largest, Double.NaN);
        for (int i = 0; i < rows.length; i++) {
            largest[slot(i)] =
                    Double.isNaN(largest[slot(i)]) || keys.get(i) > largest[slot(i)] ? keys.get(i) : largest[slot(i)];
        }
        return tally.levels(0).sorted(tally.size(), slot -> largest[slot]);
    }

    /** Returns a row for each range, in the order of the axis. */
    public Dataset statistics() {
        Statistics table = Statistics.of(Rising.order(places))
                .levels("Category", slots, this::slot)
                .text("Group", i -> tally.name(1, row(i)));
        addEnd(table, "Low", options.low, lows);
        addEnd(table, "Middle", options.middle, middles);
        addEnd(table, "High", options.high, highs);
        double unit = end(tally.data(), options.low) instanceof DateColumn ? MILLIS_IN_DAY : 1;
        return table.numbers("Change", i -> (highs.get(i) - lows.get(i)) / unit).build();
    }

    private void addEnd(Statistics table, String title, String column, Values numbers) {
        if (!column.isEmpty() && end(tally.data(), column) instanceof DateColumn dates) {
            table.cells(title, dates, this::row);
        } else {
            table.numbers(title, numbers::get);
        }
    }

    /** Returns how many ranges lack an end. */
    long partial() {
        return IntStream.range(0, size())
                .filter(i -> Double.isNaN(lows.get(i)) || Double.isNaN(highs.get(i)))
                .count();
    }

    int size() {
        return rows.length;
    }

    int row(int index) {
        return rows[index];
    }

    int slot(int index) {
        return tally.level(0, rows[index]);
    }

    int group(int index) {
        return tally.level(1, rows[index]);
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
                .mapToDouble(i -> Math.min(from.get(i), to.get(i)))
                .sorted()
                .toArray();
        double[] ends = IntStream.range(start, end)
                .mapToDouble(i -> Math.max(from.get(i), to.get(i)))
                .sorted()
                .toArray();
        return IntStream.range(1, starts.length).anyMatch(i -> starts[i] < ends[i - 1]);
    }
}
