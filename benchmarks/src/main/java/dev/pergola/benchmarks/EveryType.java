package dev.pergola.benchmarks;

import dev.pergola.charts.AreaPlot;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.BinnedPlot;
import dev.pergola.charts.BoxPlot;
import dev.pergola.charts.CalendarHeatMap;
import dev.pergola.charts.CandlestickPlot;
import dev.pergola.charts.ContourPlot;
import dev.pergola.charts.DensityPlot;
import dev.pergola.charts.GanttChart;
import dev.pergola.charts.Gauge;
import dev.pergola.charts.HeatMap;
import dev.pergola.charts.Histogram;
import dev.pergola.charts.LikertChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.MapChart;
import dev.pergola.charts.MarkPlot;
import dev.pergola.charts.NetworkDiagram;
import dev.pergola.charts.PieChart;
import dev.pergola.charts.ProConRoadmap;
import dev.pergola.charts.RadarChart;
import dev.pergola.charts.RangeChart;
import dev.pergola.charts.SankeyDiagram;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.charts.Sparkline;
import dev.pergola.charts.TreeDiagram;
import dev.pergola.charts.Treemap;
import dev.pergola.charts.ViolinPlot;
import dev.pergola.charts.WCurvePlot;
import dev.pergola.charts.WaffleChart;
import dev.pergola.charts.WaterfallChart;
import dev.pergola.charts.WordCloud;
import dev.pergola.data.Dataset;
import dev.pergola.data.DatasetBuilder;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.layout.Figure;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** A chart of each type with default options. Each makes its dataset anew, so nothing is remembered between calls. */
final class EveryType {
    static final Map<String, Function<Rows, Figure>> WORKS = works();

    private EveryType() {}

    private static Map<String, Function<Rows, Figure>> works() {
        Map<String, Function<Rows, Figure>> works = new LinkedHashMap<>();
        works.put("scatter plot", rows -> PergolaCharts.scatter(rows.cloud));
        works.put(
                "bubbles",
                rows -> ScatterPlot.of(cloud(rows).continuous("z", rows.amount).build())
                        .x("x")
                        .y("y")
                        .size("z")
                        .title(Page.TITLE));
        works.put(
                "coloured points",
                rows -> ScatterPlot.of(cloud(rows).continuous("z", rows.amount).build())
                        .x("x")
                        .y("y")
                        .color("z"));
        works.put(
                "200 lines",
                rows -> LinePlot.of(runs(rows, rows.walk)).x("x").y("y").group("g"));
        works.put("line that doubles back", rows -> PergolaCharts.line(rows.cloud));
        works.put(
                "stacked areas",
                rows -> AreaPlot.of(runs(rows, rows.amount))
                        .x("x")
                        .y("y")
                        .group("g")
                        .stacked());
        works.put(
                "dated bars",
                rows -> BarChart.of(dated(rows.days).continuous("y", rows.walk).build())
                        .category("x")
                        .value("y")
                        .title(Page.TITLE));
        works.put(
                "grouped bars",
                rows -> BarChart.of(sales(rows)).category("k").value("y").group("g"));
        works.put("candles", EveryType::candles);
        works.put(
                "heat map",
                rows -> HeatMap.of(Dataset.builder()
                                .continuous("x", rows.column)
                                .continuous("y", rows.row)
                                .continuous("z", rows.amount)
                                .build())
                        .x("x")
                        .y("y")
                        .value("z")
                        .title(Page.TITLE));
        works.put("histogram", rows -> Histogram.of(cloud(rows).build()).value("y"));
        works.put("box plot", rows -> BoxPlot.of(samples(rows)).value("y").group("g"));
        works.put("pie", rows -> PieChart.of(sales(rows)).category("k").value("y"));
        works.put(
                "Likert chart",
                rows -> LikertChart.of(Dataset.builder()
                                .continuous("q", rows.rating)
                                .categorical("g", rows.oneOfFive)
                                .build())
                        .questions("q")
                        .group("g"));
        works.put("Gantt chart", EveryType::tasks);
        works.put(
                "W-curve plot",
                rows -> WCurvePlot.of(runs(rows, rows.walk)).x("x").y("y").group("g"));
        works.put("roadmap", rows -> ProConRoadmap.of(sales(rows)).pros("k").cons("g"));
        works.put("tree", rows -> TreeDiagram.of(sales(rows)).path("g", "k").size("y"));
        works.put("treemap", rows -> Treemap.of(sales(rows)).path("g", "k").value("y"));
        works.put(
                "Sankey diagram",
                rows -> SankeyDiagram.of(sales(rows)).stages("g", "k").value("y"));
        works.put(
                "network",
                rows -> NetworkDiagram.of(sales(rows)).source("g").target("k").value("y"));
        works.put("waffle", rows -> WaffleChart.of(sales(rows)).category("g").value("y"));
        works.put(
                "word cloud",
                rows -> WordCloud.of(runs(rows, rows.amount)).word("g").value("y"));
        works.put(
                "density plot", rows -> DensityPlot.of(samples(rows)).value("y").group("g"));
        works.put("violins", rows -> ViolinPlot.of(samples(rows)).value("y").group("g"));
        works.put(
                "binned plot", rows -> BinnedPlot.of(cloud(rows).build()).x("x").y("y"));
        works.put(
                "contours of a density",
                rows -> ContourPlot.of(cloud(rows).build()).x("x").y("y"));
        works.put(
                "ranges",
                rows -> RangeChart.of(dated(rows.days)
                                .continuous("low", rows.low)
                                .continuous("high", rows.high)
                                .build())
                        .category("x")
                        .low("low")
                        .high("high"));
        works.put(
                "waterfall",
                rows -> WaterfallChart.of(sales(rows)).category("k").value("y"));
        works.put("marks", rows -> MarkPlot.ticks(sales(rows)).x("y").y("k"));
        works.put(
                "radar",
                rows -> RadarChart.of(sales(rows)).category("k").value("y").group("g"));
        works.put(
                "calendar",
                rows -> CalendarHeatMap.of(
                                dated(rows.anyDay).continuous("y", rows.amount).build())
                        .date("x")
                        .value("y"));
        works.put(
                "map",
                rows -> MapChart.of(Dataset.builder()
                                .continuous("k", rows.county)
                                .continuous("y", rows.amount)
                                .build())
                        .regions(Counties.REGIONS)
                        .region("k")
                        .value("y")
                        .mean()
                        .title(Page.TITLE));
        works.put("gauge", rows -> Gauge.of(cloud(rows).build()).value("y"));
        works.put(
                "sparkline",
                rows -> Sparkline.of(
                                Dataset.builder().continuous("y", rows.walk).build())
                        .value("y"));
        return Collections.unmodifiableMap(works);
    }

    private static Figure candles(Rows rows) {
        Dataset prices = dated(rows.days)
                .continuous("open", rows.walk)
                .continuous("high", rows.high)
                .continuous("low", rows.low)
                .continuous("close", rows.close)
                .build();
        return CandlestickPlot.of(prices)
                .date("x")
                .open("open")
                .high("high")
                .low("low")
                .close("close")
                .title(Page.TITLE);
    }

    private static Figure tasks(Rows rows) {
        Values ends = Values.generate(rows.days.length, row -> rows.days[row] + Rows.DAY);
        Dataset tasks = dated(rows.days)
                .columns(DateColumn.of("end", ends))
                .categorical("k", rows.oneOfTwelve)
                .build();
        return GanttChart.of(tasks).task("k").start("x").end("end");
    }

    private static DatasetBuilder cloud(Rows rows) {
        return Dataset.builder().continuous("x", rows.cloud.x).continuous("y", rows.cloud.y);
    }

    private static DatasetBuilder dated(double[] days) {
        return Dataset.builder().columns(DateColumn.of("x", Values.of(days)));
    }

    private static Dataset runs(Rows rows, double[] y) {
        return Dataset.builder()
                .continuous("x", rows.inRun)
                .continuous("y", y)
                .categorical("g", rows.run)
                .build();
    }

    private static Dataset samples(Rows rows) {
        return Dataset.builder()
                .continuous("y", rows.cloud.y)
                .categorical("g", rows.oneOfFive)
                .build();
    }

    private static Dataset sales(Rows rows) {
        return Dataset.builder()
                .categorical("k", rows.oneOfTwelve)
                .categorical("g", rows.oneOfFive)
                .continuous("y", rows.amount)
                .build();
    }
}
