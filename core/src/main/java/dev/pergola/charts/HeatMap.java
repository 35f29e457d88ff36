package dev.pergola.charts;

import dev.pergola.axis.Axis;
import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.heat.HeatAxis;
import dev.pergola.charts.internal.heat.HeatCells;
import dev.pergola.charts.internal.heat.HeatColors;
import dev.pergola.charts.internal.heat.HeatMatrix;
import dev.pergola.charts.internal.heat.HeatSquares;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.internal.Meaning;
import dev.pergola.internal.Checks;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.AxisScale;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyContext;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Side;
import dev.pergola.style.Gradient;
import dev.pergola.style.ValueFormat;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Values as colours. With {@link #x} and {@link #y} it is a matrix, whose cells hold the sum, mean or count of their
 * rows. Without them it has a square for each row, wrapped, in a labelled band for each group.
 *
 * <pre>{@code
 * HeatMap visits = HeatMap.of(data).x("Hour").y("Day").value("Visitors").mean();
 * HeatMap scores = HeatMap.of(data).value("Score").group("Student");
 * }</pre>
 *
 * <p>A cell with no finite value is crossed, or among very many left empty; a count of no rows is 0.
 * A missing value that shares its cell
 * with others is skipped with a warning. Rows with no x, y or group form a category named "(missing)". A period or
 * year with no rows keeps its column or row. Cells that share a pixel show their mean colour, or a rare extreme.
 */
public final class HeatMap extends XyChart<HeatMap> {
    private Encoding encoding = Encoding.NONE;
    private int columns;
    private boolean valueLabels = true;
    private boolean numericAxes;

    private HeatMap(Dataset data) {
        super(data);
    }

    /** Starts a heat map of a dataset. */
    public static HeatMap of(Dataset data) {
        return new HeatMap(data);
    }

    /** Sets the column that has a column of cells for each of its values. */
    public HeatMap x(String column) {
        return with(copy -> copy.encoding = encoding.key(anyColumn(column)));
    }

    /** Sets two levels of categories, such as products within regions, with a column of cells for each pair that has rows. */
    public HeatMap x(String outer, String inner) {
        return x(inner).with(copy -> copy.encoding = copy.encoding.outer(0, anyColumn(outer)));
    }

    /** Sets the column that has a row of cells for each of its values. */
    public HeatMap y(String column) {
        return with(copy -> copy.encoding = encoding.key(1, anyColumn(column)));
    }

    /** Sets two levels of categories, such as products within regions, with a row of cells for each pair that has rows. */
    public HeatMap y(String outer, String inner) {
        return y(inner).with(copy -> copy.encoding = copy.encoding.outer(1, anyColumn(outer)));
    }

    /** Sets the continuous column that colours the cells. A matrix sums it, and without one counts rows. */
    public HeatMap value(String column) {
        return with(copy -> copy.encoding = encoding.value(numberColumn(column)));
    }

    /** Shows the mean of the values in each cell of a matrix instead of their sum. */
    public HeatMap mean() {
        return with(copy -> copy.encoding = encoding.mean());
    }

    /** Shows any figure of the rows in each cell of a matrix, such as {@code Aggregate.max("Load")}. */
    public HeatMap aggregate(Aggregate figure) {
        return with(copy -> copy.encoding = encoding.aggregate(data(), figure));
    }

    /**
     * Puts the cells of numbers or dates at their places on the axes, with edges half way between neighbours, instead of
     * in equal slots. A log axis, or an overlay that measures along y, does the same.
     */
    public HeatMap numericAxes() {
        return with(copy -> copy.numericAxes = true);
    }

    /** Gives each value of a column its own band of squares, when there is no x and y. */
    public HeatMap group(String column) {
        return with(copy -> copy.encoding = encoding.group(anyColumn(column)));
    }

    /** Wraps the squares after this many, such as 7 for weeks. By default they are as large as the room allows. */
    public HeatMap columns(int columns) {
        return with(copy -> copy.columns = Checks.atLeast("columns", columns, 1));
    }

    /** Edits how values become colours, as in {@code colorScale(s -> s.log())}. */
    public HeatMap colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.encoding = encoding.colorScale(edit));
    }

    /**
     * Colours from low to high, whatever the signs of the values.
     *
     * @deprecated use {@code colorScale(s -> s.sequential())}, as on other types
     */
    @Deprecated(since = "0.3.0")
    @SuppressWarnings("InlineMeSuggester") // Its annotation would be one more dependency for users.
    public HeatMap sequential() {
        return colorScale(ColorScale::sequential);
    }

    /**
     * Colours by the distance above or below a value. Values of which both signs matter diverge from zero anyway.
     *
     * @deprecated use {@code colorScale(s -> s.diverging(center))}, as on other types
     */
    @Deprecated(since = "0.3.0")
    public HeatMap diverging(double center) {
        return colorScale(scale -> scale.diverging(center));
    }

    /**
     * Sets the colours from low to high, in place of the theme's.
     *
     * @deprecated use {@code colorScale(s -> s.colors(gradient))}, as on other types
     */
    @Deprecated(since = "0.3.0")
    public HeatMap colors(Gradient gradient) {
        return colorScale(scale -> scale.colors(gradient));
    }

    /**
     * Fixes the values at the ends of the colours, as {@link ColorScale#range} does.
     *
     * @deprecated use {@code colorScale(s -> s.range(low, high))}, as on other types
     */
    @Deprecated(since = "0.3.0")
    public HeatMap colorRange(double low, double high) {
        return colorScale(scale -> scale.range(low, high));
    }

    /** Leaves the values out of the cells, where they are otherwise written if all of them fit. */
    public HeatMap withoutValueLabels() {
        return with(copy -> copy.valueLabels = false);
    }

    /** Writes the values in the cells, and warns if they do not all fit. */
    public HeatMap valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /** Writes and edits the labels. */
    public HeatMap valueLabels(UnaryOperator<ValueLabels> edit) {
        return with(copy -> {
            copy.encoding = encoding.labels(edit);
            copy.valueLabels = true;
        });
    }

    /** Sets how values are written in the cells, the legend and tooltips. */
    public HeatMap format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
    }

    /**
     * Returns a row for each cell that has a finite value from the data, with the columns X, Y and Value. For squares,
     * X is the place in the group, from 1, and Y is the group.
     */
    public Dataset statistics() {
        if (!isMatrix()) {
            return squares(Statistics.CONTEXT).statistics();
        }
        Tally tally = GroupBy.keys(
                        Key.asWritten(encoding.key(1)).within(encoding.outer(1)),
                        Key.asWritten(encoding.key()).within(encoding.outer()))
                .tally(this, encoding);
        return Statistics.of(tally.marks()
                        .filter(cell -> Double.isFinite(tally.value(cell)))
                        .toArray())
                .levels("X", tally.levels(1), cell -> tally.level(1, cell))
                .levels("Y", tally.levels(0), cell -> tally.level(0, cell))
                .numbers("Value", tally::value)
                .build();
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        boolean matrix = isMatrix();
        boolean continuous = matrix && isContinuous();
        if (numericAxes && !continuous) {
            throw new IllegalStateException("numericAxes() needs one column of numbers or dates as x(...) or y(...)");
        }
        if (!continuous
                && !encoding.value().isEmpty()
                && allData().column(encoding.value()) instanceof ContinuousColumn numbers
                && numbers.values().finiteCount() == 0) {
            return XyPlot.of(Domain.categories(List.of()), Domain.categories(List.of()));
        }
        XyPlot plot = matrix ? matrixPlot(continuous, context) : squaresPlot(context);
        return plot.xAxis(axis -> axis.line(Pen.NONE))
                .yAxis(axis -> axis.line(Pen.NONE).gridlines(Pen.NONE));
    }

    private boolean isContinuous() {
        XyContext axes = XyContext.of(this, false);
        return (isMeasured(0) || isMeasured(1))
                && (numericAxes
                        || ChartAccess.needsContinuousAxes(this)
                        || !axes.x(Domain.numbers()).isLinear()
                        || !axes.y(Domain.numbers()).isLinear());
    }

    private boolean isMeasured(int key) {
        Column column = column(key);
        return encoding.outer(key).isEmpty() && (column instanceof ContinuousColumn || column instanceof DateColumn);
    }

    private Column column(int key) {
        return Meaning.drawn(allData().column(encoding.key(key)));
    }

    private XyPlot matrixPlot(boolean continuous, LayoutContext context) {
        XyContext axes = XyContext.of(this, false);
        Domain any = Domain.categories(List.of());
        String x = encoding.key();
        String y = encoding.key(1);
        boolean placesX = continuous && isMeasured(0);
        boolean placesY = continuous && isMeasured(1);
        AxisScale xScale = axes.x(placesX ? Domain.of(column(0)) : any);
        AxisScale yScale = axes.y(placesY ? Domain.of(column(1)) : any);
        Tally tally = GroupBy.keys(
                        (placesY ? Key.grid(y) : slots(y, x).within(encoding.outer(1))).along(yScale),
                        (placesX ? Key.grid(x) : slots(x, y).within(encoding.outer())).along(xScale))
                .gaps()
                .alone("")
                .tally(this, encoding, context);
        Channels channels = Channels.of(tally);
        Tally all = tally.allFacets();
        boolean crossed =
                HeatCells.canCross(all.levels(1).count(), all.levels(0).count());
        long places = (long) tally.levels(0).count() * tally.levels(1).count() * tally.panelCount();
        HeatColors colors = HeatColors.of(tally).withGaps(places, crossed, context);
        HeatAxis across = new HeatAxis(tally.levels(1), column(0), xScale);
        HeatAxis up = new HeatAxis(tally.levels(0), column(1), yScale);
        XyPlot plot = XyPlot.of(across.domain(), up.domain())
                .legend(colors.legend())
                .description(context.word(
                        "heat-map.matrix-description", tally.measure().title(), x, y));
        if (data().rowCount() > 0) {
            plot.add(frame -> colors.cells(channels, valueLabels)
                    .draw(frame, List.of(HeatMatrix.grid(channels, across, up, frame))));
        }
        return ChartAccess.selectableByBox(
                channels.addTo(plot),
                brush -> tally.marks()
                        .filter(cell -> brush.covers(
                                tally.levels(1).place(tally.level(1, cell)),
                                tally.levels(0).place(tally.level(0, cell))))
                        .forEach(cell -> brush.add(tally.rows(cell))));
    }

    /** Text that some lines of the matrix lack takes the order that all of them agree on. */
    private Key slots(String column, String across) {
        Column names = allData().column(column);
        boolean gaps = !Meaning.isOrdered(names)
                && allData().rowCount()
                        < (long) names.toCategories().categories().size()
                                * allData()
                                        .column(across)
                                        .toCategories()
                                        .categories()
                                        .size();
        return Key.slots(column, gaps ? across : "");
    }

    private XyPlot squaresPlot(LayoutContext context) {
        HeatSquares squares = squares(context);
        Tally tally = squares.channels().tally();
        int count = allData().rowCount();
        int across = columns > 0 ? columns : (int) Math.ceil(Math.sqrt(count + 1));
        boolean crossed = HeatCells.canCross(
                across, Math.max(count / across, tally.levels(0).count()));
        HeatColors colors = HeatColors.of(tally).withGaps(count, crossed, context);
        Domain bands = encoding.group().isEmpty()
                ? squares.domain()
                : squares.domain().describing(data().column(encoding.group()));
        return ChartAccess.selectableByBox(
                        XyPlot.of(Domain.numbers().include(0, 1).tight(), bands), squares::offerTo)
                .xAxis(Axis::hidden)
                .add(frame -> colors.cells(squares.channels(), valueLabels).draw(frame, squares.grids(frame)))
                // The squares start at the left and may end short of a legend on the right.
                .legend(colors.legend().side(Side.TOP))
                .description(context.word("heat-map.description", encoding.value()));
    }

    private HeatSquares squares(LayoutContext context) {
        Tally tally = GroupBy.keys(Key.series(encoding.group())).rows(this, encoding, context);
        if (!tally.measure().isSum() && !tally.measure().isMean()) {
            throw new IllegalStateException("A square is one row, so aggregate(...) needs x(...) and y(...)");
        }
        return HeatSquares.of(Channels.of(tally), columns);
    }

    private boolean isMatrix() {
        if (encoding.keys().isEmpty()) {
            required(encoding.value(), "value");
            return false;
        }
        if (!encoding.group().isEmpty() || columns > 0) {
            throw new IllegalStateException(
                    "HeatMap takes x(...) and y(...), or group(...) and columns(...), but not both");
        }
        required(encoding.key(), "x");
        required(encoding.key(1), "y");
        return true;
    }
}
