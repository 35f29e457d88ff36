package dev.pergola.charts.internal.bar;

import dev.pergola.Warning;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.TotalWords;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Levels;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The bars of a waterfall in order: changes to a running sum, and totals that stand on zero. Each is a mark of a tally, but for a final total. */
public final class Steps {
    /** The names by which the kinds of bar are styled. */
    static final List<String> KINDS = List.of("Increase", "Decrease", "Total");

    static final int TOTAL = 2;
    /** A total that is stated may be this share of the largest value off the sum, by rounding. */
    private static final double ROUNDING = 0.005;
    /** More dates than this get a date axis, on which a final total has no place. */
    private static final int MOST_NAMED_DATES = 100;

    final Tally tally;
    final Levels slots;
    final List<Warning> warnings = new ArrayList<>();
    private final double[] starts;
    private final double[] values;
    private final BitSet totals = new BitSet();
    private int size;
    private double running;

    /**
     * Runs through the rows.
     *
     * @param totalNames the categories that are totals
     * @param finalName the name of the total to add at the end; empty for none
     */
    public Steps(
            XyChart<?> chart,
            Encoding encoding,
            List<String> totalNames,
            String finalName,
            boolean horizontal,
            LayoutContext context) {
        Column all = ChartAccess.rows(chart).all().column(encoding.key());
        // Each outer category may list its steps in an order of its own.
        Key key = (encoding.outer().isEmpty() || Meaning.isOrdered(all)
                        ? key(all, totalNames)
                        : Key.asWritten(all.name()))
                .within(encoding.outer())
                .unranked()
                .alongX(chart, horizontal);
        tally = GroupBy.keys(key).addedUp().totals(totalNames).series(KINDS).tally(chart, encoding, context);
        starts = new double[tally.size() + 1];
        values = new double[starts.length];
        double largest = Math.max(-tally.values().min(), tally.values().max());
        for (int mark = 0; mark < tally.size(); mark++) {
            if (tally.isTotal(mark)) {
                checkRepeats(mark);
                addTotal(
                        tally.rowCount(mark) == 0 || tally.measure().counts() ? running : tally.value(mark),
                        tally.name(0, mark),
                        largest);
            } else {
                addChange(mark);
            }
        }
        boolean closes = !finalName.isEmpty()
                && size > 0
                && !totals.get(size - 1)
                && !tally.levels(0).isContinuous();
        slots = closes ? tally.levels(0).plus(finalName) : tally.levels(0);
        if (closes) {
            addTotal(running, finalName, largest);
        }
    }

    /** Text keeps the order of the rows, which is the order of the account, unless all of it names months or periods. */
    private static Key key(Column all, List<String> totalNames) {
        if (all instanceof DateColumn dates
                && IntStream.range(0, dates.size())
                        .mapToDouble(dates.values()::get)
                        .distinct()
                        .skip(MOST_NAMED_DATES)
                        .findAny()
                        .isPresent()) {
            return Key.positions(all.name());
        }
        return totalNames.isEmpty() || !(all instanceof CategoricalColumn)
                ? Key.slots(all.name(), "")
                : Key.asWritten(all.name());
    }

    private void checkRepeats(int total) {
        int count = tally.data().rowCount();
        long rows = IntStream.range(0, count)
                .filter(row -> tally.levels(0).of(row) == tally.level(0, total))
                .count();
        if (rows > 1 && tally.size() + rows - 1 == count) {
            warn(
                    "total-repeated",
                    "Several rows are named \"" + tally.name(0, total)
                            + "\", and make one bar; give each total a name of its own");
        }
    }

    private void addChange(int mark) {
        double change = tally.value(mark);
        if (size > 1
                && change != 0
                && Math.abs(change - running) <= 1e-9 * Math.abs(running)
                && !tally.levels(0).isContinuous()
                && (mark + 1 == tally.size() || TotalWords.isMentionedIn(tally.name(0, mark)))) {
            warn(
                    "advice-total-as-step",
                    "\"" + tally.name(0, mark)
                            + "\" equals the sum so far, and is added to it; if it is a total, name it in totals(...)");
        }
        add(running, change);
    }

    private void addTotal(double stated, String name, double largest) {
        if (size > 0 && Math.abs(stated - running) > ROUNDING * largest) {
            warn(
                    "total-mismatch",
                    "\"" + name + "\" is given as " + plain(stated) + ", but the bars before it come to "
                            + plain(running) + "; it is drawn as given");
        }
        totals.set(size);
        add(0, stated);
    }

    private void add(double start, double value) {

        starts[size] = start;
        values[size++] = value;
        // 0.1 + 0.2 - 0.3 is nothing, and must not be labelled as something.
        running = Math.abs(start + value) < 1e-12 * Math.abs(value) ? 0 : start + value;
    }

    private void warn(String code, String message) {
        if (warnings.stream().noneMatch(warning -> warning.code().equals(code))) {
            warnings.add(new Warning(code, message, ""));
        }
    }

    private static String plain(double value) {
        return ValueFormat.number().format(value, Locale.US);
    }

    /** Returns a row for each bar. */
    public Dataset statistics() {
        return Statistics.of(size)
                .levels("Category", slots, this::slot)
                .text("Kind", step -> KINDS.get(kind(step)))
                .numbers("Value", this::value)
                .numbers("Start", this::start)
                .numbers("End", this::end)
                .build();
    }

    int size() {
        return size;
    }

    int slot(int step) {
        return isAdded(step) ? slots.count() - 1 : tally.level(0, step);
    }

    /** Returns whether a step is the final total, which has no rows of its own. */
    boolean isAdded(int step) {
        return step == tally.size();
    }

    int kind(int step) {
        return totals.get(step) ? TOTAL : values[step] < 0 ? 1 : 0;
    }

    double value(int step) {
        return values[step];
    }

    double start(int step) {
        return starts[step];
    }

    double end(int step) {
        return step + 1 == size ? running : totals.get(step + 1) ? starts[step] + values[step] : starts[step + 1];
    }
}
