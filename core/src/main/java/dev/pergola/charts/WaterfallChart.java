package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.bar.Steps;
import dev.pergola.charts.internal.bar.WaterfallPlot;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.internal.Checks;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorKey;
import dev.pergola.legend.ColorScale;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyContext;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.MeanColors;
import dev.pergola.stats.internal.Totals;
import dev.pergola.style.ValueFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How rises and falls add up: each bar starts where the one before ended, and totals stand on zero.
 *
 * <pre>{@code
 * WaterfallChart profit = WaterfallChart.of(data).category("Item").value("Amount").totals("Sales", "Gross profit");
 * }</pre>
 *
 * <p>Negative values are falls, and rows of one category are summed. Rows with no value are skipped with a warning,
 * unless they are totals. The series are named Increase, Decrease and Total in every locale; categories can be styled
 * and highlighted too.
 */
public final class WaterfallChart extends XyChart<WaterfallChart> implements SeriesChart<WaterfallChart> {
    private String category = "";
    private String value = "";
    private MeanColors colors = MeanColors.NONE;
    private List<String> totals = List.of();
    private boolean horizontal;
    private @Nullable String finalTotal;
    private @Nullable ValueLabels labels;
    private @Nullable ValueFormat format;

    private WaterfallChart(Dataset data) {
        super(data);
    }

    /** Starts a waterfall chart of a dataset. */
    public static WaterfallChart of(Dataset data) {
        return new WaterfallChart(data);
    }

    /** Sets the column that names the steps. Text keeps the order of the rows; dates, months and numbers take their own. */
    public WaterfallChart category(String column) {
        return with(copy -> copy.category = anyColumn(column));
    }

    /** Sets the continuous column of changes. Without one, rows are counted. */
    public WaterfallChart value(String column) {
        return with(copy -> copy.value = numberColumn(column));
    }

    /**
     * Names the categories that are totals, such as an opening balance or a subtotal. One with no value shows the sum so
     * far. One with a value is drawn as it is, with a warning if the bars before it come to something else.
     */
    public WaterfallChart totals(String category, String... more) {
        List<String> names = Stream.concat(Stream.of(category), Arrays.stream(more))
                .map(Objects::requireNonNull)
                .toList();
        return with(copy -> copy.totals = names);
    }

    /** Names the total that is added at the end, unless the last row is one or there are over 100 dates; empty for none. */
    public WaterfallChart finalTotal(String name) {
        return with(copy -> copy.finalTotal = Objects.requireNonNull(name, "name"));
    }

    /** Colours the rises and falls by the mean of a continuous column, or by their value if it is that column. Totals stay grey. */
    public WaterfallChart color(String column) {
        return with(copy -> copy.colors = colors.of(numberColumn(column)));
    }

    /** Edits the scale of {@link #color}. */
    public WaterfallChart colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.colors = colors.edited(edit));
    }

    /** Lists the steps down the left side. */
    public WaterfallChart horizontal() {
        return with(copy -> copy.horizontal = true);
    }

    /** Writes each bar's value, even if not all of them fit. */
    public WaterfallChart valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /** Writes and edits the labels. Their text has {@code {value}} and the sum so far, {@code {total}}; empty for none. */
    public WaterfallChart valueLabels(UnaryOperator<ValueLabels> edit) {
        return with(copy -> copy.labels = Checks.edited(labels == null ? ValueLabels.create() : labels, edit));
    }

    /** Sets how values are written on the axis, on labels and in tooltips. */
    public WaterfallChart format(ValueFormat format) {
        return with(copy -> copy.format = Objects.requireNonNull(format, "format"));
    }

    /** Returns a row for each bar: Category, Kind (Increase, Decrease or Total), Value, Start and End. */
    public Dataset statistics() {
        return steps("Total", "").statistics();
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        String name = value.isEmpty() ? context.word("count") : value;
        Domain measure = (value.isEmpty() ? Domain.numbers() : Domain.numbers().describing(data().continuous(value)))
                .title(name);
        WaterfallPlot.Text text =
                new WaterfallPlot.Text(name, format == null ? measure : measure.format(format), labels, this::datum);
        Steps steps = steps(context.word("waterfall.total"), context.word("missing"));
        boolean byValue = colors.column().equals(value);
        double[] ratings = colors.column().isEmpty()
                ? new double[0]
                : steps.changes(data().continuous(colors.column()).values(), !byValue);
        ColorKey key = colors.key(
                allData(),
                () -> facetColumn().isEmpty()
                        ? ratings
                        : Totals.of(allData(), List.of(facetColumn(), category), colors.column())
                                .values(!byValue),
                context);
        XyPlot plot = new WaterfallPlot(
                        this, steps, text, key == null ? null : step -> key.color(ratings[step]), context)
                .plot(
                        XyContext.of(this, horizontal).isHorizontal(),
                        !facetColumn().isEmpty())
                .description(context.word("waterfall.description", name, category));
        return MeanColors.keyed(horizontal ? plot.horizontal() : plot, key);
    }

    private Steps steps(String totalName, String missingName) {
        Column column = data().column(required(category, "category"));
        for (String total : totals) {
            List<String> names = allData().column(category).toCategories().categories();
            if (!names.isEmpty() && !names.contains(total)) {
                throw new IllegalArgumentException("There is no total \"" + total + "\" in \"" + category
                        + "\", which has " + names.subList(0, Math.min(20, names.size())));
            }
        }
        return new Steps(
                column,
                allData().column(category),
                value.isEmpty() ? null : data().continuous(value).values(),
                groups(""),
                totals,
                finalTotal == null ? totalName : finalTotal,
                missingName);
    }
}
