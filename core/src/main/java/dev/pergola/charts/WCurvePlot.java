package dev.pergola.charts;

import dev.pergola.axis.Axis;
import dev.pergola.axis.Domain;
import dev.pergola.axis.LabelMode;
import dev.pergola.charts.internal.wcurve.PeriodBand;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.mark.Curve;
import dev.pergola.mark.LineMark;
import dev.pergola.mark.PointMark;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.EndNames;
import dev.pergola.plot.internal.Series;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Side;
import dev.pergola.style.Palette;
import dev.pergola.style.Theme;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How something that people feel, such as belonging, rises and falls over periods: a line of arrows for each person,
 * through their rows in order. The axes show direction and no numbers, and nothing is fitted.
 *
 * <pre>{@code
 * WCurvePlot paths = WCurvePlot.of(data).x("Year").y("Belong").group("Name");
 * }</pre>
 *
 * <p>A line whose x doubles back is drawn as a dashed curve. A missing or infinite value breaks the line.
 */
public final class WCurvePlot extends XyChart<WCurvePlot> {
    private static final double LINE_WIDTH = 2;
    private static final double ROOM = 22;

    private String x = "";
    private String y = "";
    private String group = "";
    private List<String> periods = List.of();
    private boolean endLabels;

    private WCurvePlot(Dataset data) {
        super(data);
    }

    /** Starts a W-curve plot of a dataset. */
    public static WCurvePlot of(Dataset data) {
        return new WCurvePlot(data);
    }

    /** Sets the continuous column of periods: 1, 2 and so on, each under the middle of its name, or values between. */
    public WCurvePlot x(String column) {
        return with(copy -> copy.x = numberColumn(column));
    }

    /** Sets the continuous column of what was measured. */
    public WCurvePlot y(String column) {
        return with(copy -> copy.y = numberColumn(column));
    }

    /** Sets the column that tells whose line a row is on. It is required. */
    public WCurvePlot group(String column) {
        return with(copy -> copy.group = anyColumn(column));
    }

    /** Names the periods from 1, in place of "First year", "Second year" and so on. Any others show their number. */
    public WCurvePlot periods(String first, String... more) {
        return with(copy -> copy.periods = Stream.concat(Stream.of(first), Arrays.stream(more))
                .map(Objects::requireNonNull)
                .toList());
    }

    /** Writes each line's name at its end, in place of the legend. */
    public WCurvePlot endLabels() {
        return with(copy -> copy.endLabels = true);
    }

    @Override
    protected XyPlot plot(LayoutContext base) {
        List<Series> all =
                Series.of(data(), required(x, "x"), List.of(required(y, "y")), groups(required(group, "group"), base));
        LayoutContext context = Series.colored(base, all.stream().map(Series::name));
        Theme theme = context.theme();
        Values times = allData().continuous(x).values();
        // A value on the border between two periods does not open a further one.
        double first = Math.floor(times.min() + 0.5);
        double last = Math.max(first, Math.ceil(times.max() - 0.5));
        Domain along = Domain.of(data().column(x)).tight().reaching(first - 0.5, endLabels ? last : last + 0.5);
        UnaryOperator<Axis> bare = axis -> axis.line(Pen.of(theme.axisColor(), 1))
                .arrow()
                .labelMode(LabelMode.NONE)
                .gridlines(Pen.NONE);
        XyPlot plot = XyPlot.of(along, Domain.of(data().column(y)).tight().room(ROOM, ROOM))
                .xAxis(bare)
                .yAxis(bare)
                .margin(Side.TOP, PeriodBand.height(theme))
                .seriesHeader(group)
                .skipped(Series.placeless(data(), x))
                .description(context.word("w-curve.description", y, x, group));
        if (times.finiteCount() > 0) {
            plot.add(new PeriodBand(first, last, periods));
        }
        all.forEach(series -> addLine(plot, series, context));
        if (endLabels) {
            EndNames names = new EndNames(all, theme.palette());
            plot.margin(Side.RIGHT, names.width(context)).add(names);
        }
        return plot;
    }

    /** Dashes mean doubling back here, so lines that share a colour differ by the marker at their start instead. */
    private void addLine(XyPlot plot, Series series, LayoutContext context) {
        Palette palette = context.theme().palette();
        boolean loops = doublesBack(series.x());
        Pen solid = Pen.of(palette.color(series.index()), LINE_WIDTH);
        Pen pen = loops ? solid.dashPattern(5, 3) : solid;
        Marker marker = palette.marker(series.index());
        plot.series(Icon.line(pen, marker), endLabels ? "" : series.name())
                .add(LineMark.of(series.x(), series.y(), pen)
                        .curve(loops ? Curve.SPLINE : Curve.STRAIGHT)
                        .arrows()
                        .datums(i -> datum(series.group().row(i), List.of(group, x, y), context)));
        IntStream.range(0, series.x().size())
                .filter(i -> Double.isFinite(series.x().get(i))
                        && Double.isFinite(series.y().get(i)))
                .findFirst()
                .ifPresent(i -> plot.add(PointMark.of(
                                Values.of(series.x().get(i)),
                                Values.of(series.y().get(i)))
                        .marker(marker)
                        .radius(4.5)
                        .fill(pen.color())));
    }

    private static boolean doublesBack(Values x) {
        double[] known = Arrays.stream(x.toArray()).filter(Double::isFinite).toArray();
        return IntStream.range(1, known.length).anyMatch(i -> known[i] < known[i - 1]);
    }
}
