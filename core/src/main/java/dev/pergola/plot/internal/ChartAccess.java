package dev.pergola.plot.internal;

import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.internal.SharedSecrets;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.Chart;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyPlot;
import dev.pergola.scene.Datum;
import dev.pergola.scene.PlotAxis;
import dev.pergola.scene.internal.Fields;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets the tally read a chart's rows and make its datums, without that being exported. */
public final class ChartAccess {
    private static volatile @Nullable ChartSecrets secrets;

    private ChartAccess() {}

    /** The package-private methods of {@link Chart} that other packages call. */
    public interface ChartSecrets {
        ChartRows rows(Chart<?> chart);

        boolean needsContinuousAxes(XyChart<?> chart);

        boolean isOverlay(XyChart<?> chart);

        Fields.Entry cell(Chart<?> chart, Column column, int row, LayoutContext context);

        Datum datum(Chart<?> chart, int row, Supplier<int[]> rows, Supplier<Fields> fields);

        Datum datum(Chart<?> chart, Dataset table, int row, Supplier<Fields> fields);

        void selectable(XyPlot plot, Consumer<Brush> rows, boolean alongY);

        Optional<PlotRows> rowsOn(List<PlotAxis> axes);

        Guest guest(Chart<?> chart, LayoutContext context);

        Chart<?> inFacetOf(Chart<?> chart, Chart<?> host);

        List<String> axisCalls(Chart<?> chart);
    }

    /**
     * A copy of a chart for one layout, whose marks another chart draws.
     *
     * @param context has the chart's own palette, if it has one
     * @param report gives advice on the styles that no mark has used, once they are drawn
     */
    public record Guest(Chart<?> chart, LayoutContext context, Consumer<Drawing> report) {}

    /** Called once, by the static initialiser of {@link Chart}. */
    public static synchronized void installChart(ChartSecrets installed) {
        secrets = SharedSecrets.installOnce(secrets, installed);
    }

    public static ChartRows rows(Chart<?> chart) {
        return Objects.requireNonNull(secrets).rows(chart);
    }

    public static Guest guest(Chart<?> chart, LayoutContext context) {
        return Objects.requireNonNull(secrets).guest(chart, context);
    }

    /** Returns an overlay with only its rows of the facet that its host is drawing, if it has the facets' columns. */
    public static Chart<?> inFacetOf(Chart<?> chart, Chart<?> host) {
        return Objects.requireNonNull(secrets).inFacetOf(chart, host);
    }

    /** Returns the calls made on a chart that mean something only between two straight axes. */
    public static List<String> axisCalls(Chart<?> chart) {
        return Objects.requireNonNull(secrets).axisCalls(chart);
    }

    /** Returns whether another layer measures numbers or dates along an axis on which this chart has them as categories. */
    public static boolean needsContinuousAxes(XyChart<?> chart) {
        return Objects.requireNonNull(secrets).needsContinuousAxes(chart);
    }

    public static boolean isOverlay(XyChart<?> chart) {
        return Objects.requireNonNull(secrets).isOverlay(chart);
    }

    /** Returns a cell as a field of a datum, written as the axis that shows its column would write it. */
    public static Fields.Entry cell(Chart<?> chart, Column column, int row, LayoutContext context) {
        return Objects.requireNonNull(secrets).cell(chart, column, row, context);
    }

    /**
     * Returns the datum of a mark, with the chart's link and extra columns. Nothing is written until it is asked for.
     *
     * @param row the first of the mark's rows, in the chart's own data
     * @param rows gives them all
     */
    public static Datum datum(Chart<?> chart, int row, Supplier<int[]> rows, Supplier<Fields> fields) {
        return Objects.requireNonNull(secrets).datum(chart, row, rows, fields);
    }

    /** Returns the datum of a mark that stands for a row of a second table. It has the chart's link, but no extra columns. */
    public static Datum datum(Chart<?> chart, Dataset table, int row, Supplier<Fields> fields) {
        return Objects.requireNonNull(secrets).datum(chart, table, row, fields);
    }

    /** Lets a viewer select a range of a plot's x. What offers the marks to the brush is called only then. */
    public static XyPlot selectable(XyPlot plot, Consumer<Brush> rows) {
        Objects.requireNonNull(secrets).selectable(plot, rows, false);
        return plot;
    }

    /** Does as {@link #selectable}, for a range of x, of y or of both. */
    public static XyPlot selectableByBox(XyPlot plot, Consumer<Brush> rows) {
        Objects.requireNonNull(secrets).selectable(plot, rows, true);
        return plot;
    }

    /** Returns the rows behind the plot area that has these axes; empty if its chart is not selectable. */
    public static Optional<PlotRows> rowsOn(List<PlotAxis> axes) {
        return secrets == null
                ? Optional.empty()
                : Objects.requireNonNull(secrets).rowsOn(axes);
    }
}
