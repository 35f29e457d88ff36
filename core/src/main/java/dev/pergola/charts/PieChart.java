package dev.pergola.charts;

import dev.pergola.charts.internal.pie.Arc;
import dev.pergola.charts.internal.pie.Pie;
import dev.pergola.charts.internal.pie.Slice;
import dev.pergola.charts.internal.pie.Slicing;
import dev.pergola.charts.internal.pie.Wedges;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.internal.ColumnChecks;
import dev.pergola.data.internal.Meaning;
import dev.pergola.internal.Checks;
import dev.pergola.internal.Lists;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Legend;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.plot.Group;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.GroupTotals;
import dev.pergola.plot.internal.MapData;
import dev.pergola.plot.internal.Measure;
import dev.pergola.plot.internal.Percentages;
import dev.pergola.stats.internal.Totals;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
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
 * named "(missing)". A category whose sum is zero has no slice. Each category is a series, to style or highlight by name,
 * and so is "Other"; a sub-category can be highlighted or coloured too.
 */
public final class PieChart extends Chart<PieChart> implements SeriesChart<PieChart> {
    private String category = "";
    private String subCategory = "";
    private String value = "";
    private @Nullable String centerText;
    private double otherBelow;
    private boolean sorted;
    private boolean valueLabels;
    private boolean namesInLegend;
    private boolean labelsInside;
    private double startAngle = Double.NaN;
    private double sweep = 360;
    private @Nullable ValueFormat format;

    private PieChart(Dataset data) {
        super(data);
    }

    /** Starts a pie chart of a dataset. */
    public static PieChart of(Dataset data) {
        return new PieChart(data);
    }

    /**
     * Returns a pie chart with a slice for each entry, in the map's order, or from the largest down if it has none.
     *
     * @throws IllegalArgumentException if a value is negative
     */
    public static PieChart of(Map<String, ? extends Number> values) {
        return of(MapData.of(values)).category(MapData.CATEGORY).value(MapData.VALUE);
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

    /** Writes each label on its slice if it fits there, and else beside the pie. */
    public PieChart labelsInside() {
        return with(copy -> copy.labelsInside = true);
    }

    /** Starts the first slice at an angle, in degrees clockwise from twelve o'clock, whatever room the labels need. */
    public PieChart startAngle(double degrees) {
        return with(copy -> copy.startAngle = Checks.finite("start angle", degrees) % 360);
    }

    /** Spreads the slices over part of the circle, such as 180 degrees for a half donut. Its middle is on top by default. */
    public PieChart sweep(double degrees) {
        if (!(degrees >= 1 && degrees <= 360)) {
            throw new IllegalArgumentException("sweep must be from 1 to 360 degrees, not " + degrees);
        }
        return with(copy -> copy.sweep = degrees);
    }

    /** Sets how values are written on labels and in tooltips. */
    public PieChart format(ValueFormat format) {
        return with(copy -> copy.format = Objects.requireNonNull(format, "format"));
    }

    /** Returns a row for each slice of the outer ring: Category, Sub-category, Value and Share, from 0 to 1. */
    public Dataset statistics() {
        List<Group> categories = groups(required(category, "category"));
        List<Group> parts = groups(subCategory);
        Totals totals = GroupTotals.of(data(), categories, parts, value);
        List<Slice> slices =
                slicing(categories, totals, parts.size(), Slicing.OTHER).slices(totals, parts);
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
        List<Group> categories = groups(required(category, "category"), context);
        List<Group> parts = groups(subCategory, context);
        Totals totals = GroupTotals.of(data(), categories, parts, value);
        Slicing slicing = slicing(categories, totals, parts.size(), context.word("other"));
        Map<String, SeriesLook> looks = looks(slicing, parts, context);
        Function<String, SeriesLook> lookOf = name -> Objects.requireNonNull(looks.get(name));
        List<Slice> all = slicing.slices(totals, parts);
        List<Slice> slices = all.stream()
                .filter(slice -> !lookOf.apply(slice.name()).isHidden())
                .toList();
        Measure measure = new Measure(data(), value, format);
        Wedges wedges = new Wedges(slices, lookOf, new Wedges.Wording(measure, valueLabels, this::datum), context);
        Pie pie = new Pie(
                subCategory.isEmpty() ? List.of() : wedges.categories(true),
                subCategory.isEmpty() ? wedges.categories(!namesInLegend) : wedges.parts(),
                Optional.ofNullable(centerText),
                new Arc(
                        !Double.isNaN(startAngle) ? startAngle : sweep < 360 ? -sweep / 2 : 0,
                        sweep,
                        Double.isNaN(startAngle) && sweep == 360),
                labelsInside);
        Legend legend = SeriesLook.legend(
                        all.stream().map(slice -> lookOf.apply(slice.name())).toList(), look -> look.swatchIcon(1))
                .header(category);
        Figure advised = (drawing, bounds) -> {
            falseWhole(Slice.total(all), totals.filled().count())
                    .ifPresent(advice -> drawing.warn(Percentages.ADVICE, advice, "pie"));
            pie.draw(drawing, bounds);
        };
        return (slices.isEmpty() ? Body.empty() : Body.of(advised))
                .skipped(totals.skipped())
                .legend(subCategory.isEmpty() && !namesInLegend ? legend.hidden() : legend)
                .description(context.word("pie.description", measure.name(context), category));
    }

    private Slicing slicing(List<Group> categories, Totals totals, int parts, String otherLabel) {
        double[] sums = new double[categories.size()];
        CategoricalColumn written = allData().column(category).toCategories();
        boolean ranked = !value.isEmpty()
                && Meaning.isRanked(
                        allData().column(category), allData().continuous(value).values());
        Map<String, Integer> asWritten = new HashMap<>();
        written.categories().forEach(name -> asWritten.put(name, asWritten.size()));
        if (otherBelow > 0 && data().rowCount() < allData().rowCount()) {
            Totals whole = Totals.of(allData(), List.of(category), value);
            for (Group each : categories) {
                int cell = whole.cell(asWritten.getOrDefault(each.name(), -1) + 1);
                sums[each.index()] = cell < 0 || whole.count(cell) == 0 ? 0 : whole.sum(cell);
            }
        } else {
            totals.filled().forEach(cell -> sums[(int) (totals.key(cell) / parts)] += totals.sum(cell));
        }
        return new Slicing(
                categories.stream()
                        .sorted(Comparator.comparingInt(
                                each -> ranked ? asWritten.getOrDefault(each.name(), sums.length) : 0))
                        .toList(),
                each -> sums[each.index()],
                new Slicing.Options(otherBelow, otherLabel, sorted));
    }

    private Map<String, SeriesLook> looks(Slicing slicing, List<Group> parts, LayoutContext context) {
        List<Group> kept = slicing.kept();
        List<String> names = kept.stream().map(Group::name).toList();
        List<String> others = Stream.concat(slicing.joined().stream(), parts.stream())
                .map(Group::name)
                .filter(name -> !name.isEmpty())
                .toList();
        Theme theme = context.theme();
        Map<String, SeriesLook> looks = new HashMap<>();
        for (SeriesLook look : SeriesLook.of(
                this, slicing.joined().isEmpty() ? names : Lists.plus(names, Slicing.OTHER), others, context)) {
            looks.put(
                    look.name(),
                    look.index() < kept.size()
                            ? look.usualLabel(kept.get(look.index()).label())
                            : look.usualLabel(context.word("other"))
                                    .usualColor(theme.gridColor().mix(theme.axisColor(), 0.25)));
        }
        return looks;
    }

    private Optional<String> falseWhole(double total, long count) {
        return !value.isEmpty() && data().continuous(value).isPercent() && Percentages.areFalseWhole(total, count)
                ? Optional.of(Percentages.addUpTo(value, total)
                        + ", so the slices show shares of that sum; a BarChart shows them as they are")
                : Optional.empty();
    }
}
