package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.internal.Checks;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.mark.AreaMark;
import dev.pergola.mark.Curve;
import dev.pergola.mark.LineMark;
import dev.pergola.mark.Mark;
import dev.pergola.mark.PointMark;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.EndNames;
import dev.pergola.plot.internal.Series;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Side;
import dev.pergola.style.Palette;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * A line for each group and y column, through its rows in their order.
 *
 * <pre>{@code
 * LinePlot line = LinePlot.of(data).x("Week").y("Grade").group("Class").title("Spelling grades");
 * }</pre>
 *
 * <p>A missing or infinite value breaks the line, and a point alone between two breaks is drawn as a dot.
 */
public final class LinePlot extends XyChart<LinePlot> {
    private static final int DENSE_POINTS = 400;
    private static final double BAND_OPACITY = 0.18;

    private String x = "";
    private List<String> ys = List.of("");
    private String group = "";
    private String bandLow = "";
    private String bandHigh = "";
    private Curve curve = Curve.STRAIGHT;
    private double maxGap = Double.MAX_VALUE;
    private boolean markers;
    private boolean endLabels;

    private LinePlot(Dataset data) {
        super(data);
    }

    /** Starts a line plot of a dataset. */
    public static LinePlot of(Dataset data) {
        return new LinePlot(data);
    }

    /** Sets the column along the foot: numbers, categories, dates or instants. */
    public LinePlot x(String column) {
        return with(copy -> copy.x = anyColumn(column));
    }

    /** Sets one or more continuous columns, each of which is a line. */
    public LinePlot y(String column, String... more) {
        return with(copy -> copy.ys = numberColumns(column, more));
    }

    /** Draws a line for each value of a column. */
    public LinePlot group(String column) {
        return with(copy -> copy.group = anyColumn(column));
    }

    /** Sets how lines get from point to point; by default they are straight. */
    public LinePlot curve(Curve curve) {
        return with(copy -> copy.curve = Objects.requireNonNull(curve, "curve"));
    }

    /** Breaks a line where two of its rows are further apart than this along an axis of numbers. */
    public LinePlot maxGap(double distance) {
        return with(copy -> copy.maxGap = Checks.positive("gap", distance));
    }

    /** Breaks a line where two of its rows are further apart in time than this, as after an outage. */
    public LinePlot maxGap(Duration time) {
        return maxGap((double) time.toMillis());
    }

    /** Draws a marker at every point. */
    public LinePlot markers() {
        return with(copy -> copy.markers = true);
    }

    /** Writes each line's name at its end, in place of the legend. */
    public LinePlot endLabels() {
        return with(copy -> copy.endLabels = true);
    }

    /** Shades the range between two continuous columns behind each group's line. */
    public LinePlot band(String low, String high) {
        return with(copy -> {
            copy.bandLow = numberColumn(low);
            copy.bandHigh = numberColumn(high);
        });
    }

    @Override
    protected XyPlot plot(LayoutContext base) {
        required(ys.get(0), "y");
        List<Series> all = Series.of(data(), required(x, "x"), ys, groups(group, base));
        LayoutContext context = Series.colored(base, all.stream().map(Series::name));
        Palette palette = context.theme().palette();
        Domain y = Series.domain(data(), ys);
        if (!bandLow.isEmpty()) {
            y = y.include(Series.domain(data(), List.of(bandLow, bandHigh)));
        }
        XyPlot plot = XyPlot.of(Domain.of(data().column(x)).tight(), y)
                .seriesHeader(group)
                .skipped(Series.placeless(data(), x))
                .description(context.word("line.description", String.join(", ", ys), x));
        if (!bandLow.isEmpty()) {
            all.stream()
                    .filter(series -> series.column().equals(ys.get(0)))
                    .forEach(series -> plot.add(band(series, palette)));
        }
        double width = all.stream().anyMatch(series -> series.x().size() > DENSE_POINTS) ? 1.25 : 2;
        all.forEach(series -> addLine(plot, series, palette.pen(series.index(), width), context));
        if (endLabels) {
            EndNames names = new EndNames(all, palette);
            plot.margin(Side.RIGHT, names.width(context)).add(names);
        }
        return plot;
    }

    private void addLine(XyPlot plot, Series series, Pen pen, LayoutContext context) {
        Marker marker = context.theme().palette().marker(series.index());
        plot.series(markers ? Icon.line(pen, marker) : Icon.line(pen), endLabels ? "" : series.name())
                .add(LineMark.of(series.x(), series.y(), pen)
                        .curve(curve)
                        .maxGap(maxGap)
                        .datums(i -> datum(series.group().row(i), List.of(group, x, series.column()), context)));
        if (markers) {
            plot.add(PointMark.of(series.x(), series.y()).marker(marker).fill(pen.color()));
        }
    }

    private Mark band(Series series, Palette palette) {
        Function<String, Values> values =
                column -> series.group().select(data().continuous(column).values());
        return AreaMark.of(series.x(), values.apply(bandLow), values.apply(bandHigh))
                .curve(curve)
                .maxGap(maxGap)
                .fill(palette.color(series.index()).opacity(BAND_OPACITY));
    }
}
