package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.pie.Pie;
import dev.pergola.charts.internal.pie.Slice;
import dev.pergola.charts.internal.pie.Wedges;
import dev.pergola.data.Dataset;
import dev.pergola.data.internal.ColumnChecks;
import dev.pergola.internal.Checks;
import dev.pergola.internal.Lists;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Legend;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.plot.Group;
import dev.pergola.plot.internal.BarTable;
import dev.pergola.plot.internal.Series;
import dev.pergola.stats.internal.Totals;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A slice for each category, as large as its share of the sum of a column, or of the rows. Slices run clockwise from
 * twelve o'clock, unless turning the pie makes room for crowded labels.
 *
 * <pre>{@code
 * PieChart budget = PieChart.of(data).category("Service").value("Spending").sorted().donut("€48M\nin all");
 * }</pre>
 *
 * <p>Rows with no value are skipped with a warning, and a negative value is refused. Rows with no category form one
 * named "(missing)". A category whose sum is zero has no slice.
 */
public final class PieChart extends Chart<PieChart> {
    private String category = "";
    private String subCategory = "";
    private String value = "";
    private @Nullable String centerText;
    private double otherBelow;
    private boolean sorted;
    private boolean valueLabels;
    private boolean namesInLegend;
    private @Nullable ValueFormat format;

    private PieChart(Dataset data) {
        super(data);
    }

    /** Starts a pie chart of a dataset. */
    public static PieChart of(Dataset data) {
        return new PieChart(data);
    }

    /** Sets the column that has a slice for each of its values. */
    public PieChart category(String column) {
        return with(copy -> copy.category = anyColumn(column));
    }

    /** Splits each slice by a column, in a second ring round the first. */
    public PieChart subCategory(String column) {
        return with(copy -> copy.subCategory = anyColumn(column));
    }

    /**
     * Sets the continuous column to sum. Without one, rows are counted.
     *
     * @throws IllegalArgumentException if the column has a negative value
     */
    public PieChart value(String column) {
        return with(copy -> copy.value = ColumnChecks.notNegative(data().continuous(column), "A slice of a pie"));
    }

    /** Leaves a hole in the middle. */
    public PieChart donut() {
        return donut("");
    }

    /** Leaves a hole in the middle, with text in it. The first line is large, and any others are small. */
    public PieChart donut(String centerText) {
        return with(copy -> copy.centerText = Objects.requireNonNull(centerText, "centerText"));
    }

    /** Orders the slices from the largest to the smallest. */
    public PieChart sorted() {
        return with(copy -> copy.sorted = true);
    }

    /**
     * Joins the slices below a share of the whole, such as 0.03, into a last one named "Other", if there are two or
     * more. In the second ring this is done within each category.
     */
    public PieChart otherBelow(double share) {
        return with(copy -> copy.otherBelow = Checks.fraction("share", share));
    }

    /** Labels each slice with its value instead of its share. */
    public PieChart valueLabels() {
        return with(copy -> copy.valueLabels = true);
    }

    /** Names the categories in a legend instead of beside their slices, which suits small facets. */
    public PieChart namesInLegend() {
        return with(copy -> copy.namesInLegend = true);
    }

    /** Sets how values are written on labels and in tooltips. */
    public PieChart format(ValueFormat format) {
        return with(copy -> copy.format = Objects.requireNonNull(format, "format"));
    }

    /** Returns a row for each slice of the outer ring: Category, Sub-category, Value and Share, from 0 to 1. */
    public Dataset statistics() {
        List<Slice> slices = cut(table(this::groups), "Other").slices();
        List<Slice> leaves =
                slices.stream().flatMap(slice -> slice.parts().stream()).toList();
        double total = Slice.total(slices);
        return Dataset.builder()
                .categorical(
                        "Category",
                        slices.stream()
                                .flatMap(slice -> slice.parts().stream().map(leaf -> slice.name()))
                                .toArray(String[]::new))
                .categorical(
                        "Sub-category",
                        leaves.stream()
                                .map(leaf -> subCategory.isEmpty() ? "" : leaf.name())
                                .toArray(String[]::new))
                .continuous("Value", leaves.stream().mapToDouble(Slice::value).toArray())
                .continuous(
                        "Share",
                        leaves.stream()
                                .mapToDouble(leaf -> leaf.value() / total)
                                .toArray())
                .build();
    }

    @Override
    protected Body body(LayoutContext context) {
        BarTable table = table(column -> groups(column, context));
        Cut cut = cut(table, context.word("other"));
        List<Slice> slices = cut.slices();
        String measure = value.isEmpty() ? context.word("count") : value;
        ValueFormat values = format != null
                ? format
                : value.isEmpty()
                        ? ValueFormat.number()
                        : Domain.of(data().column(value)).format();
        Wedges wedges = new Wedges(
                slices,
                new Wedges.Wording(measure, values, valueLabels, this::datum),
                Series.colored(context, cut.byColor().stream().map(Group::name)));
        Optional<String> hole = Optional.ofNullable(centerText);
        Pie pie = subCategory.isEmpty()
                ? new Pie(List.of(), namesInLegend ? wedges.unnamed() : wedges.categories(), hole)
                : new Pie(wedges.categories(), wedges.parts(), hole);
        Legend legend = wedges.legend().header(category);
        return (slices.isEmpty() ? Body.empty() : Body.of(pie))
                .skipped(table.skipped())
                .legend(subCategory.isEmpty() && !namesInLegend ? legend.hidden() : legend)
                .description(context.word("pie.description", measure, category));
    }

    private BarTable table(Function<String, List<Group>> split) {
        return new BarTable(
                split.apply(required(category, "category")),
                split.apply(subCategory),
                value.isEmpty() ? row -> 1 : data().continuous(value)::get,
                row -> Double.NaN,
                false);
    }

    /** The slices, and the categories in the order in which they take colours, whether or not they have one here. */
    private record Cut(List<Slice> slices, List<Group> byColor) {}

    private Cut cut(BarTable table, String other) {
        // What is small is judged on all the data, so that every facet has the slices and colours of the legend.
        Totals totals = Totals.of(allData(), List.of(category), value);
        double limit = otherBelow
                * Checks.finite(
                        "The sum of the slices", Arrays.stream(totals.sums()).sum());
        List<String> labels = groups(category).stream().map(Group::name).toList();
        double[] sums =
                labels.stream().mapToDouble(label -> totals.sum(List.of(label))).toArray();
        boolean joins =
                Arrays.stream(sums).filter(sum -> sum > 0 && sum < limit).count() > 1;
        Map<Integer, List<Slice>> parts = table.bars().stream()
                .filter(bar -> bar.value() > 0)
                .collect(Collectors.groupingBy(
                        BarTable.Bar::category,
                        Collectors.mapping(
                                bar -> new Slice(bar.group().name(), bar.value(), 0, bar.row(), List.of()),
                                Collectors.toList())));
        Predicate<Group> isSmall =
                each -> joins && (sums[each.index()] < limit || each.name().equals(other));
        List<Slice> small = table.categories().stream()
                .filter(isSmall)
                .flatMap(each -> parts.getOrDefault(each.index(), List.of()).stream())
                .toList();
        List<Group> byColor =
                table.categories().stream().filter(isSmall.negate()).toList();
        List<Slice> slices = new ArrayList<>();
        for (int color = 0; color < byColor.size(); color++) {
            List<Slice> own = parts.get(byColor.get(color).index());
            if (own != null) {
                slices.add(Slice.of(byColor.get(color).name(), color, own));
            }
        }
        double partLimit = otherBelow * (Slice.total(slices) + Slice.total(small));
        slices.replaceAll(slice -> slice.parts(joined(slice.parts(), partLimit, other)));
        List<Slice> rest = small.isEmpty() ? List.of() : List.of(Slice.of(other, Slice.OTHER, small));
        return new Cut(
                Stream.concat(ordered(slices), rest.stream().map(slice -> slice.parts(rest)))
                        .toList(),
                byColor);
    }

    private List<Slice> joined(List<Slice> parts, double limit, String other) {
        if (parts.stream().filter(part -> part.value() < limit).count() < 2) {
            return ordered(parts).toList();
        }
        Predicate<Slice> isSmall = part -> part.value() < limit || part.name().equals(other);
        return Lists.plus(
                ordered(parts).filter(isSmall.negate()).toList(),
                Slice.of(other, Slice.OTHER, parts.stream().filter(isSmall).toList()));
    }

    private Stream<Slice> ordered(List<Slice> slices) {
        return slices.stream().sorted(Comparator.comparingDouble(slice -> sorted ? -slice.value() : 0));
    }
}
