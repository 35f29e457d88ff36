package dev.pergola.charts;

import dev.pergola.axis.Axis;
import dev.pergola.axis.Domain;
import dev.pergola.axis.LabelMode;
import dev.pergola.charts.internal.wcurve.PeriodBand;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.legend.Icon;
import dev.pergola.mark.Curve;
import dev.pergola.mark.Frame;
import dev.pergola.mark.LineMark;
import dev.pergola.mark.PointMark;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.LookAccess;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.Looks;
import dev.pergola.plot.internal.tally.StackMode;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.trace.Coinciding;
import dev.pergola.plot.internal.trace.EndNames;
import dev.pergola.plot.internal.trace.PointLabels;
import dev.pergola.plot.internal.trace.Trace;
import dev.pergola.plot.internal.trace.Traces;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Side;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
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
 * <p>A line whose x doubles back is drawn as a dashed curve, and no other is dashed, whatever its style.
 * A missing or infinite value breaks the line.
 */
public final class WCurvePlot extends XyChart<WCurvePlot> implements SeriesChart<WCurvePlot> {
    private static final double LINE_WIDTH = 2;
    private static final double ROOM = 22;

    private Encoding encoding = Encoding.NONE;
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
        return with(copy -> copy.encoding = encoding.key(numberColumn(column)));
    }

    /** Sets the continuous column of what was measured. */
    public WCurvePlot y(String column) {
        return with(copy -> copy.encoding = encoding.value(numberColumn(column)));
    }

    /** Sets the column that tells whose line a row is on. It is required. */
    public WCurvePlot group(String column) {
        return with(copy -> copy.encoding = encoding.group(anyColumn(column)));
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

    /** Colours each series by its mean of a continuous column, such as a year or a price. */
    public WCurvePlot color(String column) {
        return with(copy -> copy.encoding = encoding.color(data(), column));
    }

    /** Edits the scale of {@link #color}. */
    public WCurvePlot colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.encoding = encoding.colorScale(edit));
    }

    /** Writes each point's value, where there is room. */
    public WCurvePlot valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /** Writes and edits the labels. */
    public WCurvePlot valueLabels(UnaryOperator<ValueLabels> edit) {
        return with(copy -> copy.encoding = encoding.labels(edit));
    }

    /** Sets how values are written on labels and in tooltips. */
    public WCurvePlot format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
    }

    /** Returns a row for each point that has a value, with the columns X, Group and Value. */
    public Dataset statistics() {
        return traces(Statistics.CONTEXT).statistics();
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        Traces traces = traces(context);
        Theme theme = context.theme();
        Values times = allData().continuous(encoding.key()).values();
        // A value on the border between two periods does not open a further one.
        double first = Math.floor(times.min() + 0.5);
        double last = Math.max(first, Math.ceil(times.max() - 0.5));
        Domain along = traces.xDomain().reaching(first - 0.5, endLabels ? last : last + 0.5);
        UnaryOperator<Axis> bare =
                axis -> axis.line().arrow().labelMode(LabelMode.NONE).gridlines(Pen.NONE);
        XyPlot plot = traces.report(XyPlot.of(along, traces.yDomain().tight().room(ROOM, ROOM)))
                .xAxis(bare)
                .yAxis(bare)
                .margin(Side.TOP, PeriodBand.height(theme))
                .seriesHeader(encoding.group())
                .description(context.word("w-curve.description", encoding.value(), encoding.key(), encoding.group()));
        if (times.finiteCount() > 0) {
            plot.add(new PeriodBand(first, last, periods));
        }
        addLines(plot, traces);
        if (encoding.labels().isPresent()) {
            plot.add(PointLabels.values(traces.shown(), traces.channels().labels(), false));
        }
        if (endLabels) {
            EndNames.of(traces.shown()).addTo(plot, context);
        }
        return plot;
    }

    private Traces traces(LayoutContext context) {
        required(encoding.key(), "x");
        required(encoding.value(), "y");
        required(encoding.group(), "group");
        return new Traces(
                this,
                encoding,
                new Traces.Options(Traces.Order.ROWS, false, StackMode.NONE, Looks.Coloring.SERIES, false),
                context);
    }

    private void addLines(XyPlot plot, Traces traces) {
        Set<Integer> looping = traces.shown().stream()
                .filter(line -> !line.isRising())
                .map(line -> line.look().index())
                .collect(Collectors.toSet());
        for (SeriesLook look : traces.looks()) {
            Icon icon =
                    LookAccess.withOwnMarker(look, Icon.line(pen(look, looping.contains(look.index())), look.marker()));
            if (endLabels) {
                plot.series(icon, "");
            } else {
                plot.series(traces.channels().looks().listed(look), icon);
            }
        }
        List<Trace> lines = traces.inPaintOrder();
        for (int i = 0; i < lines.size(); i++) {
            int index = i;
            Trace line = lines.get(i);
            IntFunction<Datum> datums = traces.datums(line, List.of());
            plot.add(line.look(), frame -> draw(frame, line, Coinciding.widening(frame, lines, index), datums));
        }
    }

    private static void draw(Frame frame, Trace line, double widening, IntFunction<Datum> datums) {
        SeriesLook look = line.look();
        boolean loops = !line.isRising();
        Pen pen = pen(look, loops);
        LineMark.of(line.x(), line.y(), pen.width(pen.width() + widening))
                .curve(loops ? Curve.SPLINE : Curve.STRAIGHT)
                .arrows()
                .datums(datums)
                .draw(frame);
        IntStream.range(0, line.x().size())
                .filter(i -> Double.isFinite(line.x().get(i))
                        && Double.isFinite(line.y().get(i)))
                .findFirst()
                .ifPresent(i -> PointMark.of(
                                Values.of(line.x().get(i)), Values.of(line.y().get(i)))
                        .marker(look.marker())
                        .radius(look.radius(4.5) + widening / 2)
                        .fill(look.markerFill(1))
                        .pen(look.markerPen(Pen.NONE))
                        .draw(frame));
    }

    /** Unless the user sets them, dashes mean doubling back, so lines that share a colour differ by the marker at their start instead. */
    private static Pen pen(SeriesLook look, boolean loops) {
        Pen pen = look.pen(LINE_WIDTH);
        return LookAccess.dashed(look, loops ? pen.dashPattern(5, 3) : pen.dashPattern());
    }
}
