package dev.pergola.benchmarks;

import dev.pergola.charts.AreaPlot;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.BoxPlot;
import dev.pergola.charts.DensityPlot;
import dev.pergola.charts.HeatMap;
import dev.pergola.charts.Histogram;
import dev.pergola.charts.LikertChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.MarkPlot;
import dev.pergola.charts.NetworkDiagram;
import dev.pergola.charts.PieChart;
import dev.pergola.charts.ProConRoadmap;
import dev.pergola.charts.RadarChart;
import dev.pergola.charts.RangeChart;
import dev.pergola.charts.SankeyDiagram;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.charts.TreeDiagram;
import dev.pergola.charts.Treemap;
import dev.pergola.charts.ViolinPlot;
import dev.pergola.charts.WaffleChart;
import dev.pergola.charts.WaterfallChart;
import dev.pergola.charts.WordCloud;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.report.DataTable;
import java.lang.management.ManagementFactory;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Grows what is not the number of rows tenfold, and compares the thread's CPU time for layout. */
final class Growth {
    private static final int SMALL = 300;
    private static final int CALLS = 7;
    private static final int ROWS_PER_NAME = 3;

    private Growth() {}

    static void run(RatioTable table) {
        Map<String, IntFunction<Dataset>> dimensions = new LinkedHashMap<>();
        dimensions.put(
                "categories or nodes", size -> table(size, row -> "k" + row / ROWS_PER_NAME, row -> "g" + row % 3));
        dimensions.put("series", size -> table(size, row -> "k" + row % 3, row -> "g" + row / ROWS_PER_NAME));
        dimensions.put(
                "label length", size -> table(3, row -> row % 3 + "東".repeat(size), row -> row / 3 + "京".repeat(size)));
        types().forEach((type, figure) -> dimensions.forEach(
                (dimension, data) -> compare(table, type + ", " + dimension, size -> figure.apply(data.apply(size)))));
        compare(
                table,
                "bars, facets",
                size -> BarChart.of(table(size, row -> "k" + row % 3, row -> "g" + row / ROWS_PER_NAME))
                        .category("k")
                        .value("y")
                        .facet("g"));
    }

    private static Map<String, Function<Dataset, Figure>> types() {
        Map<String, Function<Dataset, Figure>> types = new LinkedHashMap<>();
        types.put("areas", data -> AreaPlot.of(data).x("k").y("y").group("g"));
        types.put(
                "stacked areas",
                data -> AreaPlot.of(data).x("k").y("y").group("g").stacked());
        types.put("bars", data -> BarChart.of(data).category("k").value("y").group("g"));
        types.put("boxes", data -> BoxPlot.of(data).value("y").group("k"));
        types.put("densities", data -> DensityPlot.of(data).value("y").group("g"));
        types.put("heat map", data -> HeatMap.of(data).x("k").y("g").value("y"));
        types.put("histogram", data -> Histogram.of(data).value("y").group("g"));
        types.put(
                "Likert chart",
                data -> LikertChart.of(data)
                        .tallyRows("k", "answer", "y")
                        .levels("No", "Yes")
                        .group("g"));
        types.put("lines", data -> LinePlot.of(data).x("k").y("y").group("g"));
        types.put("marks", data -> MarkPlot.ticks(data).x("y").y("k"));
        types.put("network", data -> NetworkDiagram.of(data).source("k").target("g"));
        types.put("pie", data -> PieChart.of(data).category("k").value("y"));
        types.put("radar", data -> RadarChart.of(data).category("k").value("y").group("g"));
        types.put(
                "ranges",
                data -> RangeChart.of(data).category("k").low("y").high("y").group("g"));
        types.put("roadmap", data -> ProConRoadmap.of(data).pros("k").cons("g"));
        types.put("Sankey diagram", data -> SankeyDiagram.of(data).source("k").target("g"));
        types.put("scatter plot", data -> ScatterPlot.of(data).x("k").y("y").group("g"));
        types.put("table", data -> DataTable.of(data).rowGroups("k", "g"));
        types.put("tree", data -> TreeDiagram.of(data).path("k", "g"));
        types.put("treemap", data -> Treemap.of(data).path("k", "g").value("y"));
        types.put("violins", data -> ViolinPlot.of(data).value("y").group("k"));
        types.put("waffle", data -> WaffleChart.of(data).category("k").value("y"));
        types.put("waterfall", data -> WaterfallChart.of(data).category("k").value("y"));
        types.put("word cloud", data -> WordCloud.of(data).word("k").value("y"));
        return types;
    }

    private static Dataset table(int names, IntFunction<String> key, IntFunction<String> group) {
        int rows = ROWS_PER_NAME * names;
        return Dataset.builder()
                .categorical("k", texts(rows, key))
                .categorical("g", texts(rows, group))
                .categorical("answer", texts(rows, row -> row % 2 == 0 ? "No" : "Yes"))
                .continuous("y", new Random(1).doubles(rows, 1, 9).toArray())
                .build();
    }

    private static String[] texts(int rows, IntFunction<String> text) {
        return IntStream.range(0, rows).mapToObj(text).toArray(String[]::new);
    }

    private static void compare(RatioTable table, String work, IntFunction<Figure> figure) {
        // The large one goes first, so that it warms the JVM for both.
        double large = milliseconds(figure, 10 * SMALL);
        table.time("Layout of " + work + " x 10", large).staysWithin("a tenth", milliseconds(figure, SMALL), 15);
    }

    private static double milliseconds(IntFunction<Figure> figure, int size) {
        long least = Long.MAX_VALUE;
        for (int call = 0; call < CALLS; call++) {
            Figure made = figure.apply(size);
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            PergolaCharts.RENDERER.scene(made);
            least = Math.min(least, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
        }
        // Some systems count CPU time in steps of several milliseconds.
        return Math.max(1, least) / 1e6;
    }
}
