package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.binned.PlaneBins;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Meaning;
import dev.pergola.internal.Checks;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorKey;
import dev.pergola.legend.ColorScale;
import dev.pergola.legend.Icon;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyContext;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.Measure;
import dev.pergola.plot.internal.Summary;
import dev.pergola.scene.Color;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.ShapeNode;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Points counted in squares or hexagons, for crowds that a {@link ScatterPlot} would blur. Bins are even on the axes, and
 * cover what those show. An empty bin is not drawn.
 *
 * <pre>{@code
 * BinnedPlot trips = BinnedPlot.of(data).x("Distance").y("Fare").hexagons().colorScale(s -> s.log());
 * }</pre>
 *
 * <p>Rows with no x, y or value are skipped with a warning. Any of them may be negative.
 */
public final class BinnedPlot extends XyChart<BinnedPlot> implements SeriesChart<BinnedPlot> {
    private String x = "";
    private String y = "";
    private String value = "";
    private boolean mean;
    private boolean hexagonal;
    private int across;
    private ColorScale colorScale = ColorScale.create();

    private BinnedPlot(Dataset data) {
        super(data);
    }

    /** Starts a binned plot of a dataset. */
    public static BinnedPlot of(Dataset data) {
        return new BinnedPlot(data);
    }

    /** Sets the column of numbers or dates along the foot. */
    public BinnedPlot x(String column) {
        return with(copy -> copy.x = measured(column));
    }

    /** Sets the column of numbers or dates up the side. */
    public BinnedPlot y(String column) {
        return with(copy -> copy.y = measured(column));
    }

    /** Sets the continuous column to sum in each bin. Without one, rows are counted. */
    public BinnedPlot value(String column) {
        return with(copy -> copy.value = numberColumn(column));
    }

    /** Shows the mean of the value instead of its sum. */
    public BinnedPlot mean() {
        return with(copy -> copy.mean = true);
    }

    /** Uses hexagons instead of squares. */
    public BinnedPlot hexagons() {
        return with(copy -> copy.hexagonal = true);
    }

    /** Sets about how many bins there are along x, at most 200. Those along y follow. */
    public BinnedPlot binCount(int count) {
        return with(copy -> copy.across = Checks.within("number of bins", count, 1, PlaneBins.MOST_ACROSS));
    }

    /** Edits how counts or values become colours. */
    public BinnedPlot colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.colorScale = Checks.edited(colorScale, edit));
    }

    /** Returns a row for each bin that has any: X from, X to, Y from, Y to (dates as epoch milliseconds), Count and Value. */
    public Dataset statistics() {
        PlaneBins binning = binning();
        List<PlaneBins.Bin> bins = bins(binning, data(), IntStream.range(0, data().rowCount()));
        return Dataset.builder()
                .continuous(
                        "X from",
                        bins.stream()
                                .mapToDouble(bin -> binning.reach(bin, Point::x).min())
                                .toArray())
                .continuous(
                        "X to",
                        bins.stream()
                                .mapToDouble(bin -> binning.reach(bin, Point::x).max())
                                .toArray())
                .continuous(
                        "Y from",
                        bins.stream()
                                .mapToDouble(bin -> binning.reach(bin, Point::y).min())
                                .toArray())
                .continuous(
                        "Y to",
                        bins.stream()
                                .mapToDouble(bin -> binning.reach(bin, Point::y).max())
                                .toArray())
                .continuous(
                        "Count", bins.stream().mapToDouble(PlaneBins.Bin::count).toArray())
                .continuous("Value", bins.stream().mapToDouble(this::shown).toArray())
                .build();
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        PlaneBins binning = binning();
        List<PlaneBins.Bin> bins = bins(binning, data(), IntStream.range(0, data().rowCount()));
        Measure measure = new Measure(data(), value, null);
        String name = new Summary(measure, mean).name(context);
        ColorKey key = colorScale
                .fit(name, ofAllFacets(binning, bins).mapToDouble(this::shown).toArray(), measure.format(), context)
                .forThinMarks();
        SeriesLook look = SeriesLook.of(this, List.of(name), context).get(0).usualLabel("");
        List<Point> corners =
                bins.stream().flatMap(bin -> binning.corners(bin).stream()).toList();
        XyPlot plot = XyPlot.of(domain(x, corners, Point::x), domain(y, corners, Point::y))
                .series(look, Icon.none())
                .legend(key.legend())
                .skipped(incompleteRows())
                .description(context.word("binned.description", name, x, y));
        return plot.add(look, frame -> {
            for (PlaneBins.Bin bin : bins) {
                Point[] pixels = binning.corners(bin).stream()
                        .map(corner -> frame.point(corner.x(), corner.y()))
                        .toArray(Point[]::new);
                if (Arrays.stream(pixels).allMatch(pixel -> Double.isFinite(pixel.x() + pixel.y()))) {
                    Color color = look.tint(key.color(shown(bin)));
                    // An edge of the same colour closes the hairlines that smoothing leaves between neighbours.
                    frame.add(ShapeNode.of(Outline.polygon(pixels))
                            .fill(color)
                            .pen(color.opacity() < 1 ? Pen.NONE : Pen.of(color, 0.6))
                            .datum(datum(
                                            bin.row(),
                                            name + ": " + measure.format().format(shown(bin), context.locale()))
                                    .series(name)));
                }
            }
            key.report(frame::warn);
            if (binning.isUneven()) {
                frame.warn(
                        "advice-uneven-bins",
                        "The values come in steps that hexagons share out unequally; squares do not");
            }
        });
    }

    private String measured(String column) {
        Column drawn = Meaning.drawn(data().column(column));
        if (!(drawn instanceof ContinuousColumn || drawn instanceof DateColumn)) {
            throw new IllegalArgumentException(
                    "BinnedPlot needs numbers or dates, not " + drawn + "; a HeatMap counts categories");
        }
        return drawn.name();
    }

    private PlaneBins binning() {
        Column xs = Meaning.drawn(allData().column(required(x, "x")));
        Column ys = Meaning.drawn(allData().column(required(y, "y")));
        XyContext axes = XyContext.of(this, false);
        return new PlaneBins(
                Domain.places(xs), Domain.places(ys), axes.x(Domain.of(xs)), axes.y(Domain.of(ys)), across, hexagonal);
    }

    private List<PlaneBins.Bin> bins(PlaneBins binning, Dataset table, IntStream rows) {
        Measure measure = new Measure(table, mean ? required(value, "value") : value, null);
        return binning.bins(
                Domain.places(Meaning.drawn(table.column(x))),
                Domain.places(Meaning.drawn(table.column(y))),
                measure.amounts(),
                rows);
    }

    private Stream<PlaneBins.Bin> ofAllFacets(PlaneBins binning, List<PlaneBins.Bin> own) {
        if (facetColumn().isEmpty()) {
            return own.stream();
        }
        CategoricalColumn panels = allData().column(facetColumn()).toCategories();
        return IntStream.range(0, panels.size()).boxed().collect(Collectors.groupingBy(panels::index)).values().stream()
                .flatMap(rows -> bins(binning, allData(), rows.stream().mapToInt(row -> row)).stream());
    }

    private double shown(PlaneBins.Bin bin) {
        return mean ? bin.sum() / bin.count() : bin.sum();
    }

    private Domain domain(String column, List<Point> corners, ToDoubleFunction<Point> coordinate) {
        Values reach = Values.of(corners.stream().mapToDouble(coordinate).toArray());
        return Domain.of(Meaning.drawn(data().column(column)))
                .reaching(reach.min(), reach.max())
                .tight();
    }

    private int incompleteRows() {
        Values xs = Domain.places(Meaning.drawn(data().column(x)));
        Values ys = Domain.places(Meaning.drawn(data().column(y)));
        IntToDoubleFunction amounts = new Measure(data(), value, null).amounts();
        return (int) IntStream.range(0, xs.size())
                .filter(row -> !Double.isFinite(xs.get(row))
                        || !Double.isFinite(ys.get(row))
                        || !Double.isFinite(amounts.applyAsDouble(row)))
                .count();
    }
}
