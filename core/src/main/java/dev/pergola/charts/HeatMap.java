package dev.pergola.charts;

import dev.pergola.axis.Axis;
import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.heat.HeatAxis;
import dev.pergola.charts.internal.heat.HeatColors;
import dev.pergola.charts.internal.heat.HeatMatrix;
import dev.pergola.charts.internal.heat.HeatSquares;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Meaning;
import dev.pergola.internal.Checks;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.legend.Icon;
import dev.pergola.plot.Group;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyContext;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.AllFacets;
import dev.pergola.plot.internal.CellText;
import dev.pergola.plot.internal.Measure;
import dev.pergola.plot.internal.Summary;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Side;
import dev.pergola.stats.internal.Totals;
import dev.pergola.style.Gradient;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Values as colours. With {@link #x} and {@link #y} it is a matrix, whose cells hold the sum, mean or count of their
 * rows. Without them it has a square for each row, wrapped, in a labelled band for each group.
 *
 * <pre>{@code
 * HeatMap visits = HeatMap.of(data).x("Hour").y("Day").value("Visitors").mean();
 * HeatMap scores = HeatMap.of(data).value("Score").group("Student");
 * }</pre>
 *
 * <p>A cell with no finite value is crossed, except that a count of no rows is 0. A missing value that shares its cell
 * with others is skipped with a warning. Rows with no x, y or group form a category named "(missing)". A period or
 * year with no rows keeps its column or row. Cells that share a pixel show their mean colour, or a rare extreme.
 */
public final class HeatMap extends XyChart<HeatMap> {
    private String x = "";
    private String y = "";
    private String value = "";
    private String group = "";
    private int columns;
    private boolean mean;
    private boolean valueLabels = true;
    private ColorScale colorScale = ColorScale.create();
    private @Nullable ValueFormat format;

    private HeatMap(Dataset data) {
        super(data);
    }

    /** Starts a heat map of a dataset. */
    public static HeatMap of(Dataset data) {
        return new HeatMap(data);
    }

    /** Sets the column that has a column of cells for each of its values. */
    public HeatMap x(String column) {
        return with(copy -> copy.x = anyColumn(column));
    }

    /** Sets the column that has a row of cells for each of its values. */
    public HeatMap y(String column) {
        return with(copy -> copy.y = anyColumn(column));
    }

    /** Sets the continuous column that colours the cells. A matrix sums it, and without one counts rows. */
    public HeatMap value(String column) {
        return with(copy -> copy.value = numberColumn(column));
    }

    /** Shows the mean of the values in each cell of a matrix instead of their sum. */
    public HeatMap mean() {
        return with(copy -> copy.mean = true);
    }

    /** Gives each value of a column its own band of squares, when there is no x and y. */
    public HeatMap group(String column) {
        return with(copy -> copy.group = anyColumn(column));
    }

    /** Wraps the squares after this many, such as 7 for weeks. By default they are as large as the room allows. */
    public HeatMap columns(int columns) {
        return with(copy -> copy.columns = Checks.atLeast("columns", columns, 1));
    }

    /** Edits how values become colours, as in {@code colorScale(s -> s.log())}. The next four calls are short for it. */
    public HeatMap colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.colorScale = Checks.edited(colorScale, edit));
    }

    /** Colours from low to high, whatever the signs of the values. */
    public HeatMap sequential() {
        return colorScale(ColorScale::sequential);
    }

    /** Colours by the distance above or below a value. Values of which both signs matter diverge from zero anyway. */
    public HeatMap diverging(double center) {
        return colorScale(scale -> scale.diverging(center));
    }

    /** Sets the colours from low to high, in place of the theme's. */
    public HeatMap colors(Gradient gradient) {
        return colorScale(scale -> scale.colors(gradient));
    }

    /** Fixes the values at the ends of the colours, as {@link ColorScale#range} does. */
    public HeatMap colorRange(double low, double high) {
        return colorScale(scale -> scale.range(low, high));
    }

    /** Leaves the values out of the cells, where they are otherwise written if all of them fit. */
    public HeatMap withoutValueLabels() {
        return with(copy -> copy.valueLabels = false);
    }

    /** Sets how values are written in the cells, the legend and tooltips. */
    public HeatMap format(ValueFormat format) {
        return with(copy -> copy.format = Objects.requireNonNull(format, "format"));
    }

    /**
     * Returns a row for each cell that has a finite value from the data, with the columns X, Y and Value. For squares,
     * X is the place in the group, from 1, and Y is the group.
     */
    public Dataset statistics() {
        if (isMatrix()) {
            return matrix(false, false, "").statistics();
        }
        Values values = data().continuous(value).values();
        List<String> places = new ArrayList<>();
        List<String> names = new ArrayList<>();
        IntStream.Builder rows = IntStream.builder();
        for (Group each : groups(group)) {
            for (int member = 0; member < each.size(); member++) {
                if (Double.isFinite(values.get(each.row(member)))) {
                    places.add(Integer.toString(member + 1));
                    names.add(each.name());
                    rows.add(each.row(member));
                }
            }
        }
        return Dataset.builder()
                .categorical("X", places.toArray(String[]::new))
                .categorical("Y", names.toArray(String[]::new))
                .continuous("Value", values.select(rows.build().toArray()).toArray())
                .build();
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        boolean matrix = isMatrix();
        if (!value.isEmpty() && allData().continuous(value).values().finiteCount() == 0) {
            return XyPlot.of(Domain.categories(List.of()), Domain.categories(List.of()));
        }
        XyPlot plot = matrix ? matrixPlot(context) : squaresPlot(context);
        return plot.xAxis(axis -> axis.line(Pen.NONE)).yAxis(axis -> axis.gridlines(Pen.NONE));
    }

    private XyPlot matrixPlot(LayoutContext context) {
        XyContext axes = XyContext.of(this, false);
        Domain any = Domain.categories(List.of());
        HeatMatrix matrix = matrix(axes.x(any).isFree(), axes.y(any).isFree(), context.word("missing"));
        HeatColors coloring = facetColumn().isEmpty()
                ? coloring(matrix.values(), matrix.pairs(), context)
                : AllFacets.once(
                        context,
                        allData(),
                        List.of(facetColumn(), x, y, value, mean, colorScale, Optional.ofNullable(format)),
                        HeatColors.class,
                        () -> coloring(
                                Totals.of(allData(), List.of(facetColumn(), x, y), value)
                                        .values(mean),
                                matrix.pairs() * groups(facetColumn()).size(),
                                context));
        HeatMatrix.Tooltips tooltips = (row, number) -> datum(
                row,
                CellText.of(data().column(x), row, context) + ", " + CellText.of(data().column(y), row, context) + "\n"
                        + summary().tip(number, context));
        XyPlot plot = XyPlot.of(matrix.columns().domain(), matrix.rows().domain())
                .legend(coloring.legend())
                .skipped(matrix.totals().hidden())
                .description(
                        context.word("heat-map.matrix-description", summary().name(context), x, y));
        if (data().rowCount() > 0) {
            plot.add(frame -> coloring.cells(valueLabels).draw(frame, List.of(matrix.grid(frame, tooltips))));
        }
        return plot.add(frame -> summary().advise(matrix.totals().isMerged(), frame::warn));
    }

    private XyPlot squaresPlot(LayoutContext context) {
        Values values = data().continuous(value).values();
        HeatSquares squares = new HeatSquares(
                groups(group, context).stream().filter(each -> each.size() > 0).toList(), columns);
        // All the data decides the colours, so that they compare across facets.
        Values all = allData().continuous(value).values();
        HeatColors coloring = coloring(all.toArray(), all.size(), context);
        Domain bands = group.isEmpty() ? squares.domain() : squares.domain().describing(data().column(group));
        return XyPlot.of(Domain.numbers().include(0, 1).tight(), bands)
                .xAxis(Axis::hidden)
                .add(frame -> coloring.cells(valueLabels)
                        .draw(frame, squares.grids(frame, values, row -> datum(row, List.of(group, value), context))))
                // The squares start at the left and may end short of a legend on the right.
                .legend(coloring.legend().side(Side.TOP))
                .description(context.word("heat-map.description", value));
    }

    private HeatColors coloring(double[] values, long places, LayoutContext context) {
        return HeatColors.of(
                        colorScale,
                        summary().name(context),
                        values,
                        value.isEmpty(),
                        summary().format(),
                        context)
                .withGaps(places, Icon.marker(Marker.CROSS, context.theme().axisColor()), context);
    }

    private boolean isMatrix() {
        boolean matrix = !(x + y).isEmpty();
        if (matrix && (!group.isEmpty() || columns > 0)) {
            throw new IllegalStateException(
                    "HeatMap takes x(...) and y(...), or group(...) and columns(...), but not both");
        }
        if (!matrix || mean) {
            required(value, "value");
        }
        return matrix;
    }

    private HeatMatrix matrix(boolean freeX, boolean freeY, String missingName) {
        return new HeatMatrix(
                axis(required(x, "x"), required(y, "y"), freeX ? data() : allData(), missingName),
                axis(y, x, freeY ? data() : allData(), missingName),
                data().rowCount(),
                Totals.numbers(data(), value),
                mean);
    }

    /** Text that some lines of the matrix lack takes the order that all of them agree on. */
    private HeatAxis axis(String column, String across, Dataset whole, String missingName) {
        Column slots = Meaning.drawn(whole.column(column));
        Column other = whole.column(across);
        boolean gaps = !Meaning.isOrdered(slots)
                && whole.rowCount()
                        < (long) slots.toCategories().categories().size()
                                * other.toCategories().categories().size();
        return new HeatAxis(
                gaps ? Meaning.categories(slots, other) : whole.column(column), data().column(column), missingName);
    }

    private Summary summary() {
        return new Summary(new Measure(data(), value, format), mean);
    }
}
