package dev.pergola.charts;

import dev.pergola.axis.Axis;
import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.heat.HeatCells;
import dev.pergola.charts.internal.heat.HeatMatrix;
import dev.pergola.charts.internal.heat.HeatScale;
import dev.pergola.charts.internal.heat.HeatSquares;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.internal.Checks;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.plot.Group;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyPlot;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import dev.pergola.stats.internal.Totals;
import dev.pergola.style.Gradient;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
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
 * with others is skipped with a warning. Rows with no x, y or group form a category named "(missing)".
 */
public final class HeatMap extends XyChart<HeatMap> {
    private String x = "";
    private String y = "";
    private String value = "";
    private String group = "";
    private int columns;
    private boolean mean;
    private boolean valueLabels = true;
    private boolean sequential;
    private double center = Double.NaN;
    private double low = Double.NaN;
    private double high = Double.NaN;
    private @Nullable Gradient colors;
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

    /** Colours from low to high. This is the default unless the values have both signs. */
    public HeatMap sequential() {
        return with(copy -> {
            copy.sequential = true;
            copy.center = Double.NaN;
        });
    }

    /** Colours by the distance above or below a value. Values of both signs diverge from zero by default. */
    public HeatMap diverging(double center) {
        return with(copy -> {
            copy.sequential = false;
            copy.center = Checks.finite("center", center);
        });
    }

    /** Sets the colours from low to high, in place of the theme's. */
    public HeatMap colors(Gradient gradient) {
        return with(copy -> copy.colors = Objects.requireNonNull(gradient, "gradient"));
    }

    /**
     * Fixes the values at the ends of the colours. Diverging colours reach as far to both sides of their centre. Values
     * beyond the ends have their colours, with a warning.
     */
    public HeatMap colorRange(double low, double high) {
        Checks.positive("length of the colour range", Checks.finite("high", high) / 2 - Checks.finite("low", low) / 2);
        return with(copy -> {
            copy.low = low;
            copy.high = high;
        });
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
            return matrix(this::groups).statistics();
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
        return plot.xAxis(axis -> axis.line(Pen.NONE).tickLength(0))
                .yAxis(axis -> axis.gridlines(Pen.NONE).tickLength(0));
    }

    private XyPlot matrixPlot(LayoutContext context) {
        HeatMatrix matrix = matrix(column -> groups(column, context));
        Totals totals = Totals.of(allData(), List.of(facetColumn(), x, y), value);
        double[] all = mean ? totals.means() : totals.sums();
        HeatScale scale = scale(
                value.isEmpty()
                        ? DoubleStream.concat(DoubleStream.of(0), Arrays.stream(all))
                                .toArray()
                        : all,
                context);
        double absent = value.isEmpty() ? 0 : Double.NaN;
        HeatMatrix.Tooltips tooltips = (row, heading, number) -> datum(
                row,
                heading + "\n" + name(context) + ": "
                        + (Double.isFinite(number)
                                ? format().format(number, context.locale())
                                : context.word("missing")));
        return XyPlot.of(
                        matrix.xDomain().describing(data().column(x)),
                        matrix.yDomain().describing(data().column(y)))
                .add(frame -> new HeatCells(scale, valueLabels).draw(frame, matrix.cells(frame, absent, tooltips)))
                .legend(legend(scale, !value.isEmpty() && matrix.hasGaps(), context))
                .skipped(matrix.hiddenRows())
                .description(context.word("heat-map.matrix-description", name(context), x, y));
    }

    private XyPlot squaresPlot(LayoutContext context) {
        Values values = data().continuous(value).values();
        HeatSquares squares = new HeatSquares(
                groups(group, context).stream().filter(each -> each.size() > 0).toList(), columns);
        HeatScale scale = scale(allData().continuous(value).values().toArray(), context);
        Domain bands = group.isEmpty() ? squares.domain() : squares.domain().describing(data().column(group));
        return XyPlot.of(Domain.numbers().include(0, 1).tight(), bands)
                .xAxis(Axis::hidden)
                .add(frame -> {
                    Rect[] rects = squares.squares(frame);
                    new HeatCells(scale, valueLabels)
                            .draw(
                                    frame,
                                    IntStream.range(0, rects.length)
                                            .mapToObj(row -> new HeatCells.Cell(
                                                    rects[row],
                                                    values.get(row),
                                                    Optional.of(datum(row, List.of(group, value), context))))
                                            .toList());
                })
                // The squares start at the left and may end well short of a legend on the right.
                .legend(legend(scale, values.finiteCount() < values.size(), context)
                        .side(Side.TOP))
                .description(context.word("heat-map.description", value));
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

    private HeatMatrix matrix(Function<String, List<Group>> split) {
        return new HeatMatrix(
                split.apply(required(x, "x")),
                split.apply(required(y, "y")),
                value.isEmpty() ? row -> 1 : data().continuous(value)::get,
                mean);
    }

    /** Takes the values of all the data, so that colours compare across facets. */
    private HeatScale scale(double[] all, LayoutContext context) {
        Values range = Double.isNaN(low) ? Values.of(all) : Values.of(low, high);
        double middle = Double.isNaN(center) && !sequential && range.min() < 0 && range.max() > 0 ? 0 : center;
        DoubleFunction<String> writer = format().forLabels(all, context.locale());
        Theme theme = context.theme();
        if (Double.isNaN(middle)) {
            Gradient gradient = Objects.requireNonNullElse(colors, theme.sequential());
            return Double.isNaN(low)
                    ? HeatScale.rounded(gradient, range.min(), range.max(), writer)
                    : new HeatScale(gradient, low, high, writer);
        }
        double furthest = Math.max(range.max() - middle, middle - range.min());
        double reach = Double.isNaN(low) ? HeatScale.roundedUp(furthest) : furthest;
        return new HeatScale(
                Objects.requireNonNullElse(colors, theme.diverging()), middle - reach, middle + reach, writer);
    }

    private Legend legend(HeatScale scale, boolean hasGaps, LayoutContext context) {
        Legend legend = scale.legend(name(context), format(), context.locale());
        return hasGaps && !legend.isEmpty()
                ? legend.append(Legend.create()
                        .entry(Icon.marker(Marker.CROSS, context.theme().axisColor()), context.word("no-data")))
                : legend;
    }

    private ValueFormat format() {
        return format != null
                ? format
                : value.isEmpty()
                        ? ValueFormat.number()
                        : Domain.of(data().column(value)).format();
    }

    private String name(LayoutContext context) {
        return value.isEmpty() ? context.word("count") : mean ? context.word("mean-of", value) : value;
    }
}
