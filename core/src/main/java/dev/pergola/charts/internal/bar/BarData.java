package dev.pergola.charts.internal.bar;

import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Meaning;
import dev.pergola.internal.Checks;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.Chart;
import dev.pergola.plot.Group;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.CategorySlots;
import dev.pergola.stats.internal.Stacks;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The slots, series and sums of one bar chart or facet. */
public record BarData(
        BarOptions options,
        Dataset data,
        CategorySlots slots,
        List<SeriesLook> looks,
        BarSums sums,
        boolean groupsMeet) {
    /**
     * Sums up a chart's rows.
     *
     * @param all the rows of every facet that shares the axis of categories
     * @param groupsMeet whether groups stand side by side in any facet
     */
    public static BarData of(
            Chart<?> chart,
            BarOptions options,
            Dataset data,
            Dataset all,
            List<Group> groups,
            boolean groupsMeet,
            LayoutContext context) {
        options.check();
        List<Values> values = values(options, data);
        CategorySlots slots = slots(options, data, all, context);
        List<SeriesLook> looks = looks(chart, options, groups, slots, context);
        BarSums sums = new BarSums(
                slots,
                groups,
                values,
                options.mean,
                series -> !looks.get(series).isHidden());
        if (options.sorted) {
            Stacks totals = sums.totals();
            slots = slots.sorted(
                    slot -> totals.top(slot) + totals.bottom(slot),
                    List.of("Other", context.word("other"), context.word("missing")));
        }
        return new BarData(
                options,
                data,
                options.widths.isEmpty() ? slots : weighted(slots, options, data),
                looks,
                sums,
                groupsMeet);
    }

    /** Returns a row for each bar, in the order of the rows. */
    public static Dataset statistics(BarOptions options, Dataset data, List<Group> groups) {
        CategorySlots slots = CategorySlots.asWritten(data.column(options.category), "");
        BarSums sums = new BarSums(slots, groups, values(options, data), options.mean, series -> true);
        List<String> names = seriesNames(options, groups, Group::name, "");
        return Dataset.builder()
                .categorical(
                        "Category",
                        IntStream.range(0, sums.size())
                                .mapToObj(bar -> slots.name(sums.slot(bar)))
                                .toArray(String[]::new))
                .categorical(
                        "Group",
                        IntStream.range(0, sums.size())
                                .mapToObj(bar -> names.get(sums.series(bar)))
                                .toArray(String[]::new))
                .continuous(
                        "Value",
                        IntStream.range(0, sums.size()).mapToDouble(sums::value).toArray())
                .build();
    }

    /** Returns how many bars stand side by side in a slot. */
    int lanes() {
        return !options.isPiled() && (groupsMeet || options.values.size() > 1 || sums.sharesSlots()) ? looks.size() : 1;
    }

    Values numbers(String column) {
        return data.continuous(column).values();
    }

    private static List<Values> values(BarOptions options, Dataset data) {
        return options.values.stream()
                .map(name -> data.continuous(name).values())
                .toList();
    }

    private static CategorySlots slots(BarOptions options, Dataset data, Dataset all, LayoutContext context) {
        Column column = data.column(options.category);
        if (options.numericAxis) {
            return CategorySlots.continuous(
                    column instanceof DateColumn ? column : data.continuous(options.category),
                    column instanceof DateColumn ? all.column(options.category) : all.continuous(options.category),
                    context);
        }
        if (column instanceof DateColumn && !options.sorted && !options.funnel && options.widths.isEmpty()) {
            return CategorySlots.continuous(column, all.column(options.category), context);
        }
        return options.values.size() == 1
                        && Meaning.isRanked(
                                all.column(options.category),
                                all.continuous(options.values.get(0)).values())
                ? CategorySlots.asWritten(column, context.word("missing"))
                : CategorySlots.inOrder(
                        column, options.group.isEmpty() ? null : data.column(options.group), context.word("missing"));
    }

    private static List<SeriesLook> looks(
            Chart<?> chart, BarOptions options, List<Group> groups, CategorySlots slots, LayoutContext context) {
        List<String> names = seriesNames(options, groups, Group::name, options.measure(0, context));
        List<String> labels = seriesNames(options, groups, Group::label, options.measure(0, context));
        return SeriesLook.of(chart, names, slots.names(), context).stream()
                .map(look -> look.usualLabel(labels.get(look.index())))
                .toList();
    }

    /** A series is named for whichever of its group and its column tell it from the others. */
    private static List<String> seriesNames(
            BarOptions options, List<Group> groups, Function<Group, String> naming, String alone) {
        return groups.stream()
                .map(naming)
                .flatMap(group -> options.values.size() < 2
                        ? Stream.of(options.group.isEmpty() ? alone : group)
                        : options.values.stream()
                                .map(column -> options.group.isEmpty() ? column : group + ", " + column))
                .toList();
    }

    private static CategorySlots weighted(CategorySlots slots, BarOptions options, Dataset data) {
        Values widths = data.continuous(options.widths).values();
        double[] sums = new double[slots.count()];
        for (int row = 0; row < widths.size(); row++) {
            sums[slots.of(row)] += Double.isFinite(widths.get(row)) ? widths.get(row) : 0;
        }
        return slots.weighted(slot ->
                Checks.positive("The sum of \"" + options.widths + "\" for \"" + slots.name(slot) + "\"", sums[slot]));
    }
}
