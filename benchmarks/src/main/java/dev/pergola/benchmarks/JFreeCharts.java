package dev.pergola.benchmarks;

import java.awt.Rectangle;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.FastScatterPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.xy.SamplingXYLineRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.svg.SVGGraphics2D;

/** JFreeChart's charts, on its dataset that wraps arrays without copying, with no legend or tooltips. */
final class JFreeCharts {
    private JFreeCharts() {}

    static JFreeChart line(Points points) {
        return ChartFactory.createXYLineChart(
                Page.TITLE, "x", "y", dataset(points), PlotOrientation.VERTICAL, false, false, false);
    }

    static JFreeChart sampledLine(Points points) {
        JFreeChart chart = line(points);
        chart.getXYPlot().setRenderer(new SamplingXYLineRenderer());
        return chart;
    }

    static JFreeChart scatter(Points points) {
        return ChartFactory.createScatterPlot(
                Page.TITLE, "x", "y", dataset(points), PlotOrientation.VERTICAL, false, false, false);
    }

    static JFreeChart fastScatter(Points points) {
        float[][] data = new float[2][points.x.length];
        for (int i = 0; i < points.x.length; i++) {
            data[0][i] = (float) points.x[i];
            data[1][i] = (float) points.y[i];
        }
        FastScatterPlot plot = new FastScatterPlot(data, new NumberAxis("x"), new NumberAxis("y"));
        return new JFreeChart(Page.TITLE, JFreeChart.DEFAULT_TITLE_FONT, plot, false);
    }

    static byte[] png(JFreeChart chart) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ChartUtils.writeChartAsPNG(out, chart, Page.WIDTH, Page.HEIGHT);
        return out.toByteArray();
    }

    static byte[] svg(JFreeChart chart) {
        SVGGraphics2D graphics = new SVGGraphics2D(Page.WIDTH, Page.HEIGHT);
        chart.draw(graphics, new Rectangle(Page.WIDTH, Page.HEIGHT));
        return graphics.getSVGElement().getBytes(StandardCharsets.UTF_8);
    }

    private static DefaultXYDataset dataset(Points points) {
        DefaultXYDataset dataset = new DefaultXYDataset();
        dataset.addSeries("y", new double[][] {points.x, points.y});
        return dataset;
    }
}
