package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.histogram.BinCounts;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.internal.Checks;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.mark.Band;
import dev.pergola.mark.BarMark;
import dev.pergola.plot.Group;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.Series;
import dev.pergola.scene.Color;
import dev.pergola.stats.internal.Bins;
import dev.pergola.stats.internal.Stacks;
import dev.pergola.style.ValueFormat;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How many values fall in each bin. Bins are closed on the right, and the first on the left too.
 *
 * <pre>{@code
 * Histogram spread = Histogram.of(data).value("Minutes").group("Depot").binWidth(5);
 * }</pre>
 *
 * <p>By default the bins have the round width nearest to what Sturges' rule gives, or from 200 values up Scott's. Rows
 * with no finite value are skipped with a warning; all others are counted.
 */
public final class Histogram extends XyChart<Histogram> {
    private String value = "";
    private String group = "";
    private @Nullable Function<Values, Bins> binning = Bins::byRule;

    private Histogram(Dataset data) {
        super(data);
    }

    /** Starts a histogram of a dataset. */
    public static Histogram of(Dataset data) {
        return new Histogram(data);
    }

    /** Sets the continuous column to count. */
    public Histogram value(String column) {
        return with(copy -> copy.value = numberColumn(column));
    }

    /** Stacks the counts of each value of a column. */
    public Histogram group(String column) {
        return with(copy -> copy.group = anyColumn(column));
    }

    /** Uses exactly this many bins, with edges as round as they can be. */
    public Histogram binCount(int count) {
        Checks.within("number of bins", count, 1, 10_000);
        return with(copy -> copy.binning = values -> Bins.ofCount(values, count));
    }

    /** Puts the edges on the multiples of a width. */
    public Histogram binWidth(double width) {
        BigDecimal exact = BigDecimal.valueOf(Checks.positive("bin width", width));
        return with(copy -> copy.binning = values -> Bins.ofWidth(values, exact));
    }

    /** Sets two or more rising edges. Values beyond them get a further bin, so that none goes uncounted. */
    public Histogram binEdges(double... edges) {
        double[] kept = Arrays.stream(edges).map(edge -> edge + 0.0).toArray();
        Checks.atLeast("number of edges", kept.length, 2);
        for (int i = 1; i < kept.length; i++) {
            Checks.positive("The step from edge " + kept[i - 1] + " to the next", kept[i] - kept[i - 1]);
        }
        return with(copy -> copy.binning = values -> Bins.ofEdges(values, kept));
    }

    /** Draws a bar for each distinct value instead of bins. */
    public Histogram distinctValues() {
        return with(copy -> copy.binning = null);
    }

    /** Returns a row for each bar and group, with the columns Group, From, To and Count. */
    public Dataset statistics() {
        List<Group> groups = groups(group);
        BinCounts counts = counts(groups);
        int bars = counts.bars();
        Supplier<IntStream> rows = () -> IntStream.range(0, groups.size() * bars);
        return Dataset.builder()
                .categorical(
                        "Group",
                        rows.get().mapToObj(i -> groups.get(i / bars).name()).toArray(String[]::new))
                .continuous(
                        "From",
                        rows.get().mapToDouble(i -> counts.from().get(i % bars)).toArray())
                .continuous(
                        "To",
                        rows.get().mapToDouble(i -> counts.to().get(i % bars)).toArray())
                .continuous(
                        "Count",
                        rows.get()
                                .mapToDouble(i -> counts.count(groups.get(i / bars), i % bars))
                                .toArray())
                .build();
    }

    @Override
    protected XyPlot plot(LayoutContext base) {
        List<Group> groups = groups(group, base);
        LayoutContext context =
                Series.colored(base, groups.stream().map(each -> group.isEmpty() ? value : each.name()));
        BinCounts counts = counts(groups);
        ContinuousColumn column = data().continuous(value);
        double pitch = counts.pitch();
        double overhang = binning == null ? pitch / 2 : 0;
        Domain x = Domain.numbers()
                .describing(column)
                .include(counts.from())
                .include(counts.to())
                .reaching(counts.from().min() - overhang, counts.to().max() + overhang)
                .tight()
                .grain(pitch);
        XyPlot plot = XyPlot.of(
                        x,
                        Domain.numbers()
                                .title(context.word("count"))
                                .include(counts.totals())
                                .fromZero())
                .seriesHeader(group)
                .skipped(column.size() - column.values().finiteCount())
                .description(context.word("histogram.description", value));
        Stacks stacks = new Stacks(counts.bars());
        for (Group each : groups) {
            Color color = context.theme().palette().color(each.index());
            plot.series(Icon.swatch(color), group.isEmpty() ? value : each.name());
            for (int bar = 0; bar < counts.bars(); bar++) {
                int count = counts.count(each, bar);
                if (count > 0) {
                    double from = counts.from().get(bar);
                    double to = counts.to().get(bar);
                    double start = stacks.add(bar, count);
                    String text = each.name() + "\n" + range(from, to, x.format(), context) + "\n"
                            + context.word("count") + ": " + count;
                    Band band = binning == null ? Band.at(from, 0.8 * pitch).thickness(1, 88) : Band.between(from, to);
                    plot.add(BarMark.of(band, start, start + count)
                            .fill(color)
                            .datum(datum(counts.firstRow(each, bar), text.strip())));
                }
            }
        }
        return plot;
    }

    private String range(double from, double to, ValueFormat format, LayoutContext context) {
        return value + ": " + format.format(from, context.locale())
                + (from == to ? "" : " – " + format.format(to, context.locale()));
    }

    /** The bins come from all the data, so that facets share them. */
    private BinCounts counts(List<Group> groups) {
        Values all = allData().continuous(required(value, "value")).values();
        Values values = data().continuous(value).values();
        return binning == null || all.finiteCount() == 0
                ? BinCounts.distinct(values, groups, all)
                : BinCounts.binned(values, groups, binning.apply(all));
    }
}
