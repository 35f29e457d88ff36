package dev.pergola.benchmarks;

import java.awt.Rectangle;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.Date;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.FastScatterPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.GrayPaintScale;
import org.jfree.chart.renderer.xy.CandlestickRenderer;
import org.jfree.chart.renderer.xy.SamplingXYLineRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.renderer.xy.XYBubbleRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.data.xy.DefaultHighLowDataset;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.DefaultXYZDataset;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYDataset;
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

    static JFreeChart bars(Rows rows) {
        DefaultXYDataset days = new DefaultXYDataset();
        days.addSeries("y", new double[][] {rows.days, rows.walk});
        XYBarRenderer flat = new XYBarRenderer();
        flat.setBarPainter(new StandardXYBarPainter());
        flat.setShadowVisible(false);
        return chart(new XYBarDataset(days, 0.8 * Rows.DAY), new DateAxis("x"), flat);
    }

    static JFreeChart candles(Rows rows) {
        Date[] dates = Arrays.stream(rows.days)
                .mapToObj(day -> Date.from(Instant.ofEpochMilli((long) day)))
                .toArray(Date[]::new);
        CandlestickRenderer candles = new CandlestickRenderer();
        candles.setDrawVolume(false);
        return chart(
                new DefaultHighLowDataset("y", dates, rows.high, rows.low, rows.walk, rows.close, rows.amount),
                new DateAxis("x"),
                candles);
    }

    static JFreeChart heatMap(Rows rows) {
        XYBlockRenderer blocks = new XYBlockRenderer();
        blocks.setPaintScale(new GrayPaintScale(0, 1));
        return chart(dataset(rows.column, rows.row, rows.amount), new NumberAxis("x"), blocks);
    }

    /** Its bubbles are sized in the axes' units, so the sizes are scaled to cover about as much as Pergola's. */
    static JFreeChart bubbles(Rows rows) {
        double[] diameters =
                Arrays.stream(rows.amount).map(area -> 0.2 * Math.sqrt(area)).toArray();
        return chart(
                dataset(rows.cloud.x, rows.cloud.y, diameters),
                new NumberAxis("x"),
                new XYBubbleRenderer(XYBubbleRenderer.SCALE_ON_RANGE_AXIS));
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

    private static JFreeChart chart(XYDataset data, ValueAxis x, XYItemRenderer renderer) {
        XYPlot plot = new XYPlot(data, x, new NumberAxis("y"), renderer);
        return new JFreeChart(Page.TITLE, JFreeChart.DEFAULT_TITLE_FONT, plot, false);
    }

    private static DefaultXYZDataset dataset(double[] x, double[] y, double[] z) {
        DefaultXYZDataset dataset = new DefaultXYZDataset();
        dataset.addSeries("z", new double[][] {x, y, z});
        return dataset;
    }

    private static DefaultXYDataset dataset(Points points) {
        DefaultXYDataset dataset = new DefaultXYDataset();
        dataset.addSeries("y", new double[][] {points.x, points.y});
        return dataset;
    }
}
