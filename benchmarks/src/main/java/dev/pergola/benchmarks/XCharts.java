package dev.pergola.benchmarks;

import java.io.IOException;
import org.knowm.xchart.ChartEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** XChart's line chart with no legend or markers, as PNG. */
final class XCharts {
    private XCharts() {}

    static byte[] line(Points points) throws IOException {
        XYChart chart = empty();
        chart.addSeries("y", points.x, points.y).setMarker(SeriesMarkers.NONE);
        return ChartEncoder.getBytes(chart, "png");
    }

    private static XYChart empty() {
        XYChart chart = new XYChartBuilder()
                .width(Page.WIDTH)
                .height(Page.HEIGHT)
                .title(Page.TITLE)
                .xAxisTitle("x")
                .yAxisTitle("y")
                .build();
        chart.getStyler().setLegendVisible(false);
        return chart;
    }
}
