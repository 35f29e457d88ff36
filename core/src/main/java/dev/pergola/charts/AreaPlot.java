package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.area.StackedAreas;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.mark.AreaMark;
import dev.pergola.mark.Curve;
import dev.pergola.mark.LineMark;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.Piling;
import dev.pergola.plot.internal.Series;
import dev.pergola.scene.Color;
import dev.pergola.scene.Pen;
import dev.pergola.style.Palette;
import java.util.List;
import java.util.Objects;

/**
 * The area from zero to a line, for each group and y column. Areas overlap unless they are stacked.
 *
 * <pre>{@code
 * AreaPlot mix = AreaPlot.of(data).x("Month").y("Output").group("Source").stacked();
 * }</pre>
 *
 * <p>A missing value breaks an overlapping area. In a stack, rows are joined and summed by x, and a series with no
 * value there counts as zero, with a warning.
 */
public final class AreaPlot extends XyChart<AreaPlot> {
    private String x = "";
    private List<String> ys = List.of("");
    private String group = "";
    private Curve curve = Curve.STRAIGHT;
    private Piling piling = Piling.APART;

    private AreaPlot(Dataset data) {
        super(data);
    }

    /** Starts an area plot of a dataset. */
    public static AreaPlot of(Dataset data) {
        return new AreaPlot(data);
    }

    /** Sets the column along the foot: numbers, categories, dates or instants. */
    public AreaPlot x(String column) {
        return with(copy -> copy.x = anyColumn(column));
    }

    /** Sets one or more continuous columns, each of which is an area. */
    public AreaPlot y(String column, String... more) {
        return with(copy -> copy.ys = numberColumns(column, more));
    }

    /** Draws an area for each value of a column. */
    public AreaPlot group(String column) {
        return with(copy -> copy.group = anyColumn(column));
    }

    /** Sets how edges get from point to point; by default they are straight. */
    public AreaPlot curve(Curve curve) {
        return with(copy -> copy.curve = Objects.requireNonNull(curve, "curve"));
    }

    /** Piles the areas up, each sign from zero. */
    public AreaPlot stacked() {
        return with(copy -> copy.piling = Piling.STACKED);
    }

    /** Piles the areas up as shares of their total, on an axis from 0 to 100. */
    public AreaPlot percentStacked() {
        return with(copy -> copy.piling = Piling.PERCENT);
    }

    @Override
    protected XyPlot plot(LayoutContext base) {
        required(ys.get(0), "y");
        List<Series> all = Series.of(data(), required(x, "x"), ys, groups(group, base));
        LayoutContext context = Series.colored(base, all.stream().map(Series::name));
        Domain across = Domain.of(data().column(x)).tight();
        Domain values = piling.domain(Series.domain(data(), ys), context);
        XyPlot plot = piling == Piling.APART
                ? overlapping(all, XyPlot.of(across, values), context)
                : stacked(all, across, values, context);
        all.forEach(series -> plot.series(Icon.swatch(context.theme().palette().color(series.index())), series.name()));
        return plot.seriesHeader(group)
                .skipped(Series.placeless(data(), x))
                .description(context.word("area.description", String.join(", ", ys), x));
    }

    private XyPlot overlapping(List<Series> all, XyPlot plot, LayoutContext context) {
        Palette palette = context.theme().palette();
        for (Series series : all) {
            plot.add(AreaMark.of(series.x(), Values.generate(series.x().size(), i -> 0), series.y())
                    .curve(curve)
                    .fill(palette.color(series.index()).opacity(all.size() == 1 ? 0.3 : 0.22)));
        }
        for (Series series : all) {
            plot.add(LineMark.of(series.x(), series.y(), palette.pen(series.index(), 1.5))
                    .curve(curve)
                    .datums(i -> datum(series.group().row(i), List.of(group, x, series.column()), context)));
        }
        return plot;
    }

    private XyPlot stacked(List<Series> all, Domain across, Domain values, LayoutContext context) {
        StackedAreas pile = new StackedAreas(all, piling);
        Values places = pile.places();
        XyPlot plot = XyPlot.of(
                across,
                pile.layers().stream()
                        .map(layer -> Domain.numbers().include(layer.high()))
                        .reduce(values, Domain::include));
        for (StackedAreas.Layer layer : pile.layers()) {
            Color color = context.theme().palette().color(layer.series().index());
            plot.add(AreaMark.of(places, layer.low(), layer.high())
                            .curve(curve)
                            .fill(color.mix(context.theme().background(), 0.12)))
                    .add(LineMark.of(places, layer.high(), Pen.of(color, 1))
                            .curve(curve)
                            .datums(i -> datum(
                                    layer.rows().applyAsInt(i),
                                    List.of(group, x, layer.series().column()),
                                    context)));
        }
        if (pile.absent() > 0) {
            plot.add(frame ->
                    frame.warn("missing-as-zero", pile.absent() + " missing values count as zero in the stack"));
        }
        return plot;
    }
}
