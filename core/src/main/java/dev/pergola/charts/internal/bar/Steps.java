package dev.pergola.charts.internal.bar;

import dev.pergola.Warning;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.plot.Group;
import dev.pergola.plot.internal.CategorySlots;
import dev.pergola.plot.internal.SlotRows;
import dev.pergola.stats.internal.Totals;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The bars of a waterfall in order: changes to a running sum, and totals that stand on zero. */
public final class Steps {
    /** The names by which the kinds of bar are styled. */
    static final List<String> KINDS = List.of("Increase", "Decrease", "Total");

    static final int TOTAL = 2;
    /** A total that is stated may be this share of the largest value off the sum, by rounding. */
    private static final double ROUNDING = 0.005;
    /** More dates than this get a date axis, on which a final total has no place. */
    private static final int MOST_NAMED_DATES = 100;

    final CategorySlots slots;
    final List<Warning> warnings = new ArrayList<>();
    final int skipped;

    private final int[] slotOf;
    private final int[] rows;
    private final double[] starts;
    private final double[] values;
    private final BitSet totals = new BitSet();
    private int size;
    private double running;

    /**
     * Runs through the rows.
     *
     * @param all the column in all facets, which must agree on the kind of axis
     * @param value the values; null to count rows
     * @param totalNames the categories that are totals
     * @param finalName the name of the total to add at the end; empty for none
     */
    public Steps(
            Column column,
            Column all,
            @Nullable Values value,
            List<Group> whole,
            List<String> totalNames,
            String finalName,
            String missingName) {
        CategorySlots own = slots(column, all, totalNames, missingName);
        SlotRows sorted = new SlotRows(own, whole);
        slotOf = new int[own.count() + 1];
        rows = new int[slotOf.length];
        starts = new double[slotOf.length];
        values = new double[slotOf.length];
        int lacking = column.size() - sorted.size();
        double largest = value == null ? 1 : Math.max(-value.min(), value.max());
        for (int start = 0, end; start < sorted.size(); start = end) {
            end = sorted.endOfRun(start);
            double sum = 0;
            int found = 0;
            for (int i = start; i < end; i++) {
                double each = value == null ? 1 : value.get(sorted.row(i));
                sum += Double.isFinite(each) ? each : 0;
                found += Double.isFinite(each) ? 1 : 0;
            }
            int slot = sorted.slot(start);
            if (!totalNames.isEmpty() && totalNames.contains(own.name(slot))) {
                if (end - start > 1 && own.count() + end - start - 1 == sorted.size()) {
                    warn(
                            "total-repeated",
                            "Several rows are named \"" + own.name(slot)
                                    + "\", and make one bar; give each total a name of its own");
                }
                addTotal(slot, sorted.row(start), found == 0 || value == null ? running : sum, own.name(slot), largest);
            } else {
                lacking += end - start - found;
                if (found > 0) {
                    addChange(own, slot, sorted.row(start), sum);
                }
            }
        }
        skipped = lacking;
        boolean closes = !finalName.isEmpty() && size > 0 && !totals.get(size - 1) && !own.isContinuous();
        slots = closes ? own.plus(own.names().contains(finalName) ? finalName + "\u00a0" : finalName) : own;
        if (closes) {
            addTotal(own.count(), rows[0], running, finalName, largest);
        }
    }

    /** Text keeps the order of the rows, which is the order of the account, unless all of it names months or periods. */
    private static CategorySlots slots(Column column, Column all, List<String> totalNames, String missingName) {
        if (all instanceof DateColumn dates
                && IntStream.range(0, dates.size())
                        .mapToDouble(dates.values()::get)
                        .distinct()
                        .skip(MOST_NAMED_DATES)
                        .findAny()
                        .isPresent()) {
            return CategorySlots.continuous(column);
        }
        return totalNames.isEmpty() || !(column instanceof CategoricalColumn)
                ? CategorySlots.inOrder(column, null, missingName)
                : CategorySlots.asWritten(column, missingName);
    }

    private void addChange(CategorySlots own, int slot, int row, double change) {
        boolean named = !own.isContinuous()
                && (size + 1 == own.count()
                        || own.name(slot).toLowerCase(Locale.ROOT).contains("total"));
        if (named && size > 1 && change != 0 && Math.abs(change - running) <= 1e-9 * Math.abs(running)) {
            warn(
                    "advice-total-as-step",
                    "\"" + own.name(slot)
                            + "\" equals the sum so far, and is added to it; if it is a total, name it in totals(...)");
        }
        add(slot, row, running, change);
    }

    private void addTotal(int slot, int row, double stated, String name, double largest) {
        if (size > 0 && Math.abs(stated - running) > ROUNDING * largest) {
            warn(
                    "total-mismatch",
                    "\"" + name + "\" is given as " + plain(stated) + ", but the bars before it come to "
                            + plain(running) + "; it is drawn as given");
        }
        totals.set(size);
        add(slot, row, 0, stated);
    }

    private void add(int slot, int row, double start, double value) {
        slotOf[size] = slot;
        rows[size] = row;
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
        return Dataset.builder()
                .categorical(
                        "Category",
                        IntStream.range(0, size)
                                .mapToObj(i -> slots.name(slot(i)))
                                .toArray(String[]::new))
                .categorical(
                        "Kind",
                        IntStream.range(0, size)
                                .mapToObj(i -> KINDS.get(kind(i)))
                                .toArray(String[]::new))
                .continuous("Value", Arrays.copyOf(values, size))
                .continuous("Start", Arrays.copyOf(starts, size))
                .continuous(
                        "End", IntStream.range(0, size).mapToDouble(this::end).toArray())
                .build();
    }

    /** Returns the sum or mean of a column over the rows of each rise or fall; NaN for a total. */
    public double[] changes(Values column, boolean mean) {
        Totals bySlot = Totals.of(column.size(), slots::of, slots.count(), column);
        double[] figures = bySlot.values(mean);
        return IntStream.range(0, size)
                .mapToDouble(step ->
                        totals.get(step) || bySlot.cell(slot(step)) < 0 ? Double.NaN : figures[bySlot.cell(slot(step))])
                .toArray();
    }

    public List<String> names() {
        return slots.names();
    }

    int size() {
        return size;
    }

    int slot(int step) {
        return slotOf[step];
    }

    int row(int step) {
        return rows[step];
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
