package dev.pergola.charts;

import dev.pergola.charts.internal.bar.Steps;
import dev.pergola.charts.internal.bar.WaterfallPlot;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyContext;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.Statistics;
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
    private Encoding encoding = Encoding.NONE;
    private List<String> totals = List.of();
    private boolean horizontal;
    private @Nullable String finalTotal;

    private WaterfallChart(Dataset data) {
        super(data);
    }

    /** Starts a waterfall chart of a dataset. */
    public static WaterfallChart of(Dataset data) {
        return new WaterfallChart(data);
    }

    /** Sets the column that names the steps. Text keeps the order of the rows; dates, months and numbers take their own. */
    public WaterfallChart category(String column) {
        return with(copy -> copy.encoding = encoding.key(anyColumn(column)));
    }

    /** Sets two levels of categories, such as products within regions, with a step for each pair that has rows. */
    public WaterfallChart category(String outer, String inner) {
        return category(inner).with(copy -> copy.encoding = copy.encoding.outer(0, anyColumn(outer)));
    }

    /** Sets the continuous column of changes. Without one, rows are counted. */
    public WaterfallChart value(String column) {
        return with(copy -> copy.encoding = encoding.value(numberColumn(column)));
    }

    /** Makes each step any figure of its rows, such as {@code Aggregate.mean("Change")}, in place of their sum. */
    public WaterfallChart aggregate(Aggregate figure) {
        return with(copy -> copy.encoding = encoding.aggregate(data(), figure));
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
        return with(copy -> copy.encoding = encoding.color(numberColumn(column)));
    }

    /** Edits the scale of {@link #color}. */
    public WaterfallChart colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.encoding = encoding.colorScale(edit));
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
        return with(copy -> copy.encoding = encoding.labels(edit));
    }

    /** Sets how values are written on the axis, on labels and in tooltips. */
    public WaterfallChart format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
    }

    /** Returns a row for each bar: Category, Kind (Increase, Decrease or Total), Value, Start and End. */
    public Dataset statistics() {
        return steps(Statistics.CONTEXT).statistics();
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        XyPlot plot = new WaterfallPlot(steps(context))
                .plot(XyContext.of(this, horizontal).isHorizontal());
        return horizontal ? plot.horizontal() : plot;
    }

    private Steps steps(LayoutContext context) {
        String category = required(encoding.key(), "category");
        for (String total : totals) {
            List<String> names = allData().column(category).toCategories().categories();
            if (!names.isEmpty() && !names.contains(total)) {
                throw new IllegalArgumentException("There is no total \"" + total + "\" in \"" + category
                        + "\", which has " + names.subList(0, Math.min(20, names.size())));
            }
        }
        return new Steps(
                this,
                encoding,
                totals,
                finalTotal == null ? context.word("waterfall.total") : finalTotal,
                horizontal,
                context);
    }
}
