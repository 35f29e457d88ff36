package dev.pergola.report.internal.chart;

import dev.pergola.charts.AreaPlot;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.PieChart;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Scene;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Decides whether Office can draw a figure by itself. Values are the tally's, as the marks carry them. What is allowed
 * is listed by what is drawn, not by option: each node must be one that the native chart has too, in the place where
 * Office would put it. So an option that is added later is refused until a reader learns it.
 */
public final class NativeCharts {
    private NativeCharts() {}

    /** Returns the chart that shows the same as a figure's scene, or else tells {@code refusal} what is in the way. */
    public static Optional<NativeChart> of(
            Figure figure, Scene scene, LayoutContext context, Consumer<String> refusal) {
        try {
            return Optional.of(read(figure, scene, context));
        } catch (NotNative e) {
            refusal.accept(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private static NativeChart read(Figure figure, Scene scene, LayoutContext context) {
        if (figure instanceof BarChart) {
            return new BarReader(new ChartParts(scene, context)).read();
        } else if (figure instanceof LinePlot) {
            return new PointReader(new ChartParts(scene, context)).lines();
        } else if (figure instanceof AreaPlot) {
            return new PointReader(new ChartParts(scene, context)).areas();
        } else if (figure instanceof ScatterPlot) {
            return new PointReader(new ChartParts(scene, context)).scatter();
        } else if (figure instanceof PieChart) {
            return new PieReader(new ChartParts(scene, context)).read();
        }
        throw new NotNative("a figure that is not one bar, line, area, pie or scatter chart");
    }
}
