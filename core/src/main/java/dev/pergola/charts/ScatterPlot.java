package dev.pergola.charts;

import dev.pergola.axis.Axis;
import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.scatter.BubbleScale;
import dev.pergola.charts.internal.scatter.TrendLine;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.mark.Band;
import dev.pergola.mark.PointMark;
import dev.pergola.mark.RuleMark;
import dev.pergola.mark.TextMark;
import dev.pergola.plot.Group;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.Series;
import dev.pergola.scene.Color;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.stats.internal.LinearFit;
import dev.pergola.style.Gradient;
import dev.pergola.style.Palette;
import dev.pergola.style.Theme;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A point for each row.
 *
 * <pre>{@code
 * ScatterPlot homes = ScatterPlot.of(data).x("Floor area").y("Price").group("District").trendLine();
 * }</pre>
 *
 * <p>Rows with no x or y, or with a missing or negative size, are skipped with a warning. A point with no colour value
 * is grey.
 */
public final class ScatterPlot extends XyChart<ScatterPlot> {
    private static final int COLOR_STEPS = 48;

    private String x = "";
    private String y = "";
    private String group = "";
    private String size = "";
    private String color = "";
    private String pointLabels = "";
    private String errors = "";
    private boolean trendLine;

    private ScatterPlot(Dataset data) {
        super(data);
    }

    /** Starts a scatter plot of a dataset. */
    public static ScatterPlot of(Dataset data) {
        return new ScatterPlot(data);
    }

    /** Sets the column along the foot: numbers, categories, dates or instants. */
    public ScatterPlot x(String column) {
        return with(copy -> copy.x = anyColumn(column));
    }

    /** Sets the column up the side: numbers, categories, dates or instants. */
    public ScatterPlot y(String column) {
        return with(copy -> copy.y = anyColumn(column));
    }

    /** Gives each value of a column its own colour, or its own shape if colour shows a value. */
    public ScatterPlot group(String column) {
        return with(copy -> copy.group = anyColumn(column));
    }

    /** Draws bubbles whose areas are in proportion to a continuous column. */
    public ScatterPlot size(String column) {
        return with(copy -> copy.size = numberColumn(column));
    }

    /** Colours the points by a continuous column. */
    public ScatterPlot color(String column) {
        return with(copy -> copy.color = numberColumn(column));
    }

    /** Writes a column's text beside each point, where there is room. */
    public ScatterPlot pointLabels(String column) {
        return with(copy -> copy.pointLabels = anyColumn(column));
    }

    /** Draws error bars that reach a column's value above and below each point. */
    public ScatterPlot errors(String column) {
        return with(copy -> copy.errors = numberColumn(column));
    }

    /** Draws each group's least-squares line, with the 95% confidence band of its mean. */
    public ScatterPlot trendLine() {
        return with(copy -> copy.trendLine = true);
    }

    /**
     * Returns each group's least-squares line, with the columns Group, Count, Slope, Intercept and R squared. Dates
     * count as epoch milliseconds, and a group without two different values of x has no row.
     */
    public Dataset statistics() {
        Map<String, LinearFit> fits = new LinkedHashMap<>();
        for (Series series : series(groups(group))) {
            LinearFit.of(series.x(), series.y())
                    .ifPresent(fit -> fits.put(series.group().name(), fit));
        }
        return Dataset.builder()
                .categorical("Group", fits.keySet().toArray(String[]::new))
                .continuous(
                        "Count",
                        fits.values().stream().mapToDouble(LinearFit::count).toArray())
                .continuous(
                        "Slope",
                        fits.values().stream().mapToDouble(LinearFit::slope).toArray())
                .continuous(
                        "Intercept",
                        fits.values().stream().mapToDouble(fit -> fit.at(0)).toArray())
                .continuous(
                        "R squared",
                        fits.values().stream().mapToDouble(LinearFit::rSquared).toArray())
                .build();
    }

    @Override
    protected XyPlot plot(LayoutContext base) {
        List<Series> all = series(groups(group, base));
        LayoutContext context = Series.colored(base, all.stream().map(Series::name));
        Map<Integer, TrendLine> trends = new TreeMap<>();
        if (trendLine) {
            all.forEach(series ->
                    TrendLine.of(series.x(), series.y()).ifPresent(trend -> trends.put(series.index(), trend)));
        }
        double room = 3 + (size.isEmpty() ? radius() : BubbleScale.LARGEST_RADIUS);
        XyPlot plot = XyPlot.of(
                        Domain.of(data().column(x)).room(room, room),
                        yDomain(trends.values()).room(room, room))
                .xAxis(Axis::gridlines)
                .seriesHeader(group)
                .skipped(skipped())
                .description(context.word("scatter.description", y, x));
        Palette palette = context.theme().palette();
        trends.forEach((index, trend) -> plot.add(trend.band(palette.color(index))));
        all.forEach(series -> addPoints(plot, series, context));
        trends.forEach((index, trend) -> plot.add(trend.line(palette.pen(index, 2))));
        if (!size.isEmpty()) {
            plot.legend(bubbles().legend(context));
        }
        if (!color.isEmpty()) {
            plot.legend(colorKey(context));
        }
        if (!pointLabels.isEmpty()) {
            TextMark labels = TextMark.of(places(x), places(y), data().column(pointLabels)::text);
            plot.add(labels.radii(radii(places(size.isEmpty() ? x : size))));
        }
        return plot;
    }

    private void addPoints(XyPlot plot, Series series, LayoutContext context) {
        Theme theme = context.theme();
        Group rows = series.group();
        Color ink = color.isEmpty() ? theme.palette().color(series.index()) : theme.mutedColor();
        Marker marker = (color.isEmpty() ? theme.palette() : theme.palette().varyShapes()).marker(series.index());
        PointMark points = PointMark.of(series.x(), series.y())
                .marker(marker)
                .fill(ink.opacity(opacity()))
                .datums(i -> datum(rows.row(i), List.of(pointLabels, group, x, y, size, color), context));
        if (!size.isEmpty()) {
            points = points.radii(radii(rows.select(places(size))))
                    .pen(Pen.of(theme.background().opacity(0.9), 0.75));
        }
        if (!color.isEmpty()) {
            Values shades = rows.select(places(color));
            points = points.fills(i -> shade(shades.get(i), theme));
        }
        if (!errors.isEmpty()) {
            Values reach = rows.select(places(errors));
            plot.add(frame -> IntStream.range(0, rows.size())
                    .forEach(i -> RuleMark.errorBar(
                                    Band.at(series.x().get(i), 0).thickness(7, 7),
                                    series.y().get(i) - reach.get(i),
                                    series.y().get(i) + reach.get(i),
                                    Pen.of(ink, 1))
                            .draw(frame)));
        }
        PointMark styled = points;
        plot.series(Icon.marker(marker, ink), series.name())
                .add(frame -> styled.radius(radius(frame.area())).draw(frame));
    }

    private Domain yDomain(Collection<TrendLine> trends) {
        Domain domain = Domain.of(data().column(y));
        for (TrendLine trend : trends) {
            domain = trend.widen(domain);
        }
        if (errors.isEmpty()) {
            return domain;
        }
        Values middle = places(y);
        Values reach = places(errors);
        Values ends =
                Values.generate(2 * middle.size(), i -> middle.get(i / 2) + (i % 2 == 0 ? -1 : 1) * reach.get(i / 2));
        return domain.reaching(ends.min(), ends.max());
    }

    private List<Series> series(List<Group> groups) {
        return Series.of(data(), required(x, "x"), List.of(required(y, "y")), groups);
    }

    private int skipped() {
        Values xs = places(x);
        Values ys = places(y);
        if (size.isEmpty() && xs.finiteCount() == xs.size() && ys.finiteCount() == ys.size()) {
            return 0;
        }
        IntToDoubleFunction radii = radii(size.isEmpty() ? xs : places(size));
        return (int) IntStream.range(0, xs.size())
                .filter(row -> !(Double.isFinite(xs.get(row))
                        && Double.isFinite(ys.get(row))
                        && radii.applyAsDouble(row) >= 0))
                .count();
    }

    private IntToDoubleFunction radii(Values sizes) {
        if (size.isEmpty()) {
            return i -> radius();
        }
        BubbleScale scale = bubbles();
        return i -> scale.radius(sizes.get(i));
    }

    /** Points get smaller and paler as they get more, so that a crowd still shows its shape. */
    private double radius() {
        int count = allData().rowCount();
        return count <= 60 ? 4.5 : count <= 500 ? 3.75 : count <= 10_000 ? 2.5 : 1.5;
    }

    /** A small plot, such as a facet's, is as crowded as a large one with more points. */
    private double radius(Rect area) {
        return Math.min(radius(), Math.max(2.25, Math.rint(Math.sqrt(area.width() * area.height()) / 20) / 4));
    }

    private double opacity() {
        int count = allData().rowCount();
        return !size.isEmpty() ? 0.7 : count <= 60 ? 0.9 : count <= 500 ? 0.75 : count <= 10_000 ? 0.55 : 0.35;
    }

    private BubbleScale bubbles() {
        return new BubbleScale(allData().continuous(size));
    }

    private Color shade(double value, Theme theme) {
        Values all = allData().continuous(color).values();
        double fraction = all.min() == all.max() ? 1 : (value / 2 - all.min() / 2) / (all.max() / 2 - all.min() / 2);
        return Double.isFinite(value)
                ? shades(theme).at(Math.rint(fraction * COLOR_STEPS) / COLOR_STEPS)
                : theme.axisColor().opacity(0.5);
    }

    /** The palest colours would vanish as small points. */
    private static Gradient shades(Theme theme) {
        return Gradient.of(DoubleStream.of(0.25, 0.5, 0.75, 1)
                .mapToObj(theme.sequential()::at)
                .toArray(Color[]::new));
    }

    private Legend colorKey(LayoutContext context) {
        ContinuousColumn column = allData().continuous(color);
        Values all = column.values();
        if (all.finiteCount() == 0) {
            return Legend.create();
        }
        DoubleFunction<String> writer =
                Domain.of(column).format().forLabels(new double[] {all.min(), all.max()}, context.locale());
        return Legend.create().header(color).gradient(shades(context.theme()), writer, all.min(), all.max());
    }

    private Values places(String column) {
        return Domain.places(data().column(column));
    }
}
