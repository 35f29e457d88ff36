package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.bar.BarLabels;
import dev.pergola.charts.internal.bar.BarLayout;
import dev.pergola.charts.internal.bar.BarLayout.Placed;
import dev.pergola.charts.internal.bar.BarSlots;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.internal.Checks;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.mark.Band;
import dev.pergola.mark.BarMark;
import dev.pergola.mark.RuleMark;
import dev.pergola.plot.Group;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.BarTable;
import dev.pergola.plot.internal.Piling;
import dev.pergola.plot.internal.Series;
import dev.pergola.scene.Color;
import dev.pergola.scene.Pen;
import dev.pergola.stats.internal.Stacks;
import dev.pergola.style.Palette;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A bar for each category, as long as the sum, mean or count of its rows.
 *
 * <pre>{@code
 * BarChart sales = BarChart.of(data).category("Region").value("Sales").group("Product").stacked().horizontal();
 * }</pre>
 *
 * <p>Rows with no value are skipped with a warning. Rows with no category or group form one named "(missing)". A date
 * column gives a date axis, unless the bars are sorted or given widths.
 */
public final class BarChart extends XyChart<BarChart> {
    private static final double FADE = 0.68;

    private String category = "";
    private String value = "";
    private String group = "";
    private String widths = "";
    private String errors = "";
    private String highlight = "";
    private Piling piling = Piling.APART;
    private boolean mean;
    private boolean horizontal;
    private boolean sorted;
    private boolean valueLabels;
    private boolean totalLabels;
    private @Nullable ValueFormat format;

    private BarChart(Dataset data) {
        super(data);
    }

    /** Starts a bar chart of a dataset. */
    public static BarChart of(Dataset data) {
        return new BarChart(data);
    }

    /** Sets the column that has a bar for each of its values. */
    public BarChart category(String column) {
        return with(copy -> copy.category = anyColumn(column));
    }

    /** Sets the continuous column to sum. Without one, rows are counted. */
    public BarChart value(String column) {
        return with(copy -> copy.value = numberColumn(column));
    }

    /** Shows the mean of the values instead of their sum. */
    public BarChart mean() {
        return with(copy -> copy.mean = true);
    }

    /** Splits each bar by a column. The parts stand side by side unless they are stacked. */
    public BarChart group(String column) {
        return with(copy -> copy.group = anyColumn(column));
    }

    /** Piles the groups up, each sign from zero. */
    public BarChart stacked() {
        return with(copy -> copy.piling = Piling.STACKED);
    }

    /** Piles the groups up as shares of their category, on an axis from 0 to 100. */
    public BarChart percentStacked() {
        return with(copy -> copy.piling = Piling.PERCENT);
    }

    /** Lists the categories down the left side. */
    public BarChart horizontal() {
        return with(copy -> copy.horizontal = true);
    }

    /** Orders the categories from the largest total down, with "Other" last. To order them by name, sort their axis. */
    public BarChart sorted() {
        return with(copy -> copy.sorted = true);
    }

    /** Writes each bar's value at its end, or inside it if it is stacked. */
    public BarChart valueLabels() {
        return with(copy -> copy.valueLabels = true);
    }

    /** Writes the total at the end of each stack. */
    public BarChart totalLabels() {
        return with(copy -> copy.totalLabels = true);
    }

    /** Sets how values are written on the axis, on labels and in tooltips. */
    public BarChart format(ValueFormat format) {
        return with(copy -> copy.format = Objects.requireNonNull(format, "format"));
    }

    /** Draws error bars that reach a column's value to either side. The errors of several rows add as squares. */
    public BarChart errors(String column) {
        return with(copy -> copy.errors = numberColumn(column));
    }

    /** Makes each category as wide as its sum of a column, which must be above zero. */
    public BarChart widths(String column) {
        return with(copy -> copy.widths = numberColumn(column));
    }

    /** Fades every category but one. */
    public BarChart highlight(String category) {
        return with(copy -> copy.highlight = Objects.requireNonNull(category, "category"));
    }

    /** Returns a row for each bar, with the columns Category, Group and Value. */
    public Dataset statistics() {
        BarTable table = table(groups(group));
        List<BarTable.Bar> bars = table.bars();
        return Dataset.builder()
                .categorical(
                        "Category",
                        bars.stream()
                                .map(bar ->
                                        table.categories().get(bar.category()).name())
                                .toArray(String[]::new))
                .categorical(
                        "Group", bars.stream().map(bar -> bar.group().name()).toArray(String[]::new))
                .continuous(
                        "Value", bars.stream().mapToDouble(BarTable.Bar::value).toArray())
                .build();
    }

    @Override
    protected XyPlot plot(LayoutContext base) {
        List<Group> groups = groups(group, base);
        List<String> names = groups.stream()
                .map(each -> group.isEmpty() ? name(base) : each.name())
                .toList();
        LayoutContext context = Series.colored(base, names.stream());
        BarTable table = table(groups(required(category, "category"), context), groups);
        BarSlots slots = slots(table, context);
        BarLayout layout = BarLayout.of(table, slots::band, groups.size(), piling);
        Domain measure = measure(context);
        Domain shown = piling.domain(measure, context);
        BarLabels labels = new BarLabels(
                layout,
                table.totals(),
                piling == Piling.PERCENT ? shown.format().decimals(0) : shown.format(),
                measure.format(),
                context);
        Domain y = shown.include(layout.each(Placed::end))
                .include(layout.each(placed -> placed.end() + error(placed)))
                .include(layout.each(placed -> placed.end() - error(placed)));
        boolean atEnds = totalLabels || (valueLabels && piling == Piling.APART);
        XyPlot plot = XyPlot.of(slots.domain(), atEnds ? labels.withRoom(y, horizontal) : y)
                .seriesHeader(group)
                .skipped(table.skipped() + placeless(table, slots))
                .description(context.word("bar.description", name(context), category));
        Palette palette = context.theme().palette();
        groups.forEach(each -> plot.series(Icon.swatch(palette.color(each.index())), names.get(each.index())));
        requireHighlighted(table);
        layout.bars().forEach(placed -> addBar(plot, placed, table, labels, context));
        if (totalLabels && piling != Piling.APART) {
            labels.totals(slots::band).forEach(plot::add);
        }
        return horizontal ? plot.horizontal() : plot;
    }

    private void addBar(XyPlot plot, Placed placed, BarTable table, BarLabels labels, LayoutContext context) {
        Theme theme = context.theme();
        BarTable.Bar bar = placed.bar();
        String categoryName = table.categories().get(bar.category()).name();
        Color color = theme.palette().color(bar.group().index());
        String heading = group.isEmpty()
                ? categoryName
                : categoryName + ", " + bar.group().name();
        BarMark mark = BarMark.of(placed.band(), placed.start(), placed.end())
                .fill(
                        highlight.isEmpty() || highlight.equals(categoryName)
                                ? color
                                : color.mix(theme.background(), FADE))
                .datum(datum(bar.row(), heading + "\n" + name(context) + ": " + labels.exact(bar.value())));
        String label = valueLabels ? labels.value(placed) : "";
        double error = error(placed);
        plot.add(piling != Piling.APART ? mark.innerLabel(label) : Double.isNaN(error) ? mark.endLabel(label) : mark);
        if (!Double.isNaN(error)) {
            Band cap = placed.band().narrowed(0.3);
            plot.add(RuleMark.errorBar(cap, placed.end() - error, placed.end() + error, Pen.of(theme.textColor(), 1)));
            plot.add(BarMark.of(placed.band(), 0, placed.end() + Math.copySign(error, placed.end()))
                    .endLabel(piling == Piling.APART ? label : ""));
        }
    }

    private double error(Placed placed) {
        return piling == Piling.PERCENT
                ? placed.bar().error() * Math.abs(placed.length() / placed.bar().value())
                : placed.bar().error();
    }

    private BarTable table(List<Group> groups) {
        return table(groups(required(category, "category")), groups);
    }

    private BarTable table(List<Group> categories, List<Group> groups) {
        if (mean) {
            required(value, "value");
        }
        IntToDoubleFunction values = value.isEmpty() ? row -> 1 : data().continuous(value)::get;
        IntToDoubleFunction spreads = errors.isEmpty() ? row -> Double.NaN : data().continuous(errors)::get;
        return new BarTable(categories, groups, values, spreads, mean);
    }

    private BarSlots slots(BarTable table, LayoutContext context) {
        Column column = data().column(category);
        if (column instanceof DateColumn dates && !sorted && widths.isEmpty()) {
            return BarSlots.dated(dates, table.categories());
        }
        Stacks totals = table.totals();
        List<String> leftovers = List.of("Other", context.word("other"), context.word("missing"));
        List<Group> order = table.categories().stream()
                .sorted(Comparator.<Group, Boolean>comparing(each -> sorted && leftovers.contains(each.name()))
                        .thenComparingDouble(
                                each -> sorted ? -(totals.top(each.index()) + totals.bottom(each.index())) : 0))
                .toList();
        BarSlots slots = BarSlots.named(
                column, order.stream().filter(each -> each.size() > 0).toList(), order.size());
        return widths.isEmpty()
                ? slots
                : slots.weighted(order.stream()
                        .filter(each -> each.size() > 0)
                        .mapToDouble(this::weight)
                        .toArray());
    }

    private static int placeless(BarTable table, BarSlots slots) {
        return table.categories().stream()
                .filter(each -> !slots.has(each.index()))
                .mapToInt(Group::size)
                .sum();
    }

    private double weight(Group each) {
        double sum = Arrays.stream(
                        each.select(data().continuous(widths).values()).toArray())
                .filter(Double::isFinite)
                .sum();
        return Checks.positive("The sum of \"" + widths + "\" for \"" + each.name() + "\"", sum);
    }

    private void requireHighlighted(BarTable table) {
        List<String> names = table.categories().stream().map(Group::name).toList();
        if (!highlight.isEmpty() && !names.isEmpty() && !names.contains(highlight)) {
            throw new IllegalArgumentException("There is no \"" + highlight + "\" to highlight in \"" + category
                    + "\", which has " + names.subList(0, Math.min(20, names.size())));
        }
    }

    private Domain measure(LayoutContext context) {
        Domain domain = (value.isEmpty() ? Domain.numbers() : Domain.numbers().describing(data().column(value)))
                .title(name(context));
        return format == null ? domain : domain.format(format);
    }

    private String name(LayoutContext context) {
        return value.isEmpty() ? context.word("count") : mean ? context.word("mean-of", value) : value;
    }
}
