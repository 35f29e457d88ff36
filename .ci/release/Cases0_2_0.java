import dev.pergola.charts.BarChart;
import dev.pergola.charts.BinnedPlot;
import dev.pergola.charts.BoxPlot;
import dev.pergola.charts.CalendarHeatMap;
import dev.pergola.charts.DensityPlot;
import dev.pergola.charts.GanttChart;
import dev.pergola.charts.Gauge;
import dev.pergola.charts.HeatMap;
import dev.pergola.charts.Histogram;
import dev.pergola.charts.LikertChart;
import dev.pergola.charts.RadarChart;
import dev.pergola.charts.RangeChart;
import dev.pergola.charts.SankeyDiagram;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.charts.Sparkline;
import dev.pergola.charts.Treemap;
import dev.pergola.charts.Trend;
import dev.pergola.charts.ViolinPlot;
import dev.pergola.charts.WaffleChart;
import dev.pergola.charts.WaterfallChart;
import dev.pergola.charts.WordCloud;
import dev.pergola.time.CalendarPeriod;

/** The types and options that 0.2.0 added. */
final class Cases0_2_0 implements Statistics.Cases {
    @Override
    public void addTo(Statistics all) {
        BarChart bars = BarChart.of(Tables.SALES).category("Region").value("Sales");
        all.add("several values", bars.value("Sales", "Cost"));
        all.add("target and colour", bars.target("Cost").color("Units"));
        all.add("widths", bars.widths("Units"));
        all.add("funnel", bars.funnel());
        all.add("numeric axis", bars.category("Units").numericAxis());

        BinnedPlot binned = BinnedPlot.of(Tables.SALES).x("Cost").y("Sales").binCount(4);
        all.add("counts", binned);
        all.add("sums", binned.value("Units"));
        all.add("means", binned.value("Units").mean());
        all.add("hexagons", binned.hexagons());
        all.add("dates", binned.x("Day"));

        BoxPlot boxes = BoxPlot.of(Tables.SALES).value("Sales").group("Region");
        all.add("subgroups", boxes.subGroup("Product"));
        all.add("means", boxes.meanMarkers());
        all.add("subgroups and means", boxes.subGroup("Product").meanMarkers());
        all.add("extremes", boxes.whiskersToExtremes());

        BoxPlot summaries = BoxPlot.of(Tables.ITEMS).group("Name");
        all.add("summaries", summaries.summaries("Low", "Open", "Middle", "Close", "High"));

        CalendarHeatMap days = CalendarHeatMap.of(Tables.SALES).date("Day");
        all.add("counts", days);
        all.add("sums", days.value("Sales"));
        all.add("means", days.value("Sales").mean());

        DensityPlot curves = DensityPlot.of(Tables.SALES).value("Sales");
        all.add("plain", curves);
        all.add("groups", curves.group("Product"));
        all.add("bandwidth", curves.bandwidth(4).bounds(0, 100));
        all.add("cumulative", curves.cumulative());

        GanttChart tasks = GanttChart.of(Tables.ITEMS).task("Name").start("Start");
        all.add("numbers", tasks.start("Low").end("High"));
        all.add("durations", tasks.duration("High"));
        all.add("inclusive", tasks.end("End").inclusiveEnds());
        all.add("lanes", tasks.end("End").lane("Team"));

        Gauge gauge = Gauge.of(Tables.SALES).value("Sales");
        all.add("sum", gauge);
        all.add("mean", gauge.mean().band(0, 20, "Low").band(20, 50, "High"));
        all.add("columns", gauge.target("Cost").previous("Units"));
        all.add("numbers", gauge.target(300).previous(250));

        HeatMap cells = HeatMap.of(Tables.SALES).y("Product").value("Sales");
        all.add("dates", cells.x("Day"));
        all.add("numbers", cells.x("Units"));

        Histogram bins = Histogram.of(Tables.SALES).value("Sales").binWidth(15);
        all.add("weights", bins.weights("Units"));
        all.add("values on edges", bins.binEdges(5, 15, 50));
        all.add("closed right", bins.closedRight());
        all.add("shares", bins.shares().group("Product"));
        all.add("density", bins.density());
        all.add("cumulative", bins.cumulative());

        Histogram periods = Histogram.of(Tables.SALES).value("Day");
        all.add("months", periods.binPeriod(CalendarPeriod.MONTH));

        LikertChart answers = LikertChart.of(Tables.SURVEY);
        all.add("tally rows", answers.tallyRows("Site", "Staff", "People").levels("Disagree", "Neutral", "Agree"));
        all.add("tally columns", answers.tallyColumns("Site", "Price", "Taste", "People"));

        RadarChart radar = RadarChart.of(Tables.SALES).category("Region").value("Sales");
        all.add("sums", radar);
        all.add("groups", radar.group("Product"));
        all.add("means", radar.group("Product").mean());

        RangeChart ranges =
                RangeChart.of(Tables.ITEMS).category("Name").low("Low").high("High");
        all.add("plain", ranges);
        all.add("middles", ranges.middle("Middle").group("Team"));
        all.add("sorted", ranges.sorted());
        all.add("dates", ranges.low("Start").high("End"));

        SankeyDiagram flows = SankeyDiagram.of(Tables.SALES);
        all.add("counts", flows.source("Region").target("Product"));
        all.add("sums", flows.source("Region").target("Product").value("Sales"));

        SankeyDiagram stages = SankeyDiagram.of(Tables.SURVEY);
        all.add("stages", stages.stages("Site", "Liked", "Disliked").value("People"));

        ScatterPlot points = ScatterPlot.of(Tables.SALES).x("Cost").y("Sales");
        all.add("polynomial", points.trendLine(Trend.polynomial(3)));
        all.add("exponential", points.trendLine(Trend.exponential()));
        all.add("loess", points.trendLine(Trend.loess()));
        all.add("log axis", points.trendLine().leftAxis(axis -> axis.log()));

        Sparkline spark = Sparkline.of(Tables.SALES).value("Sales");
        all.add("rows", spark);
        all.add("dates", spark.x("Day"));
        all.add("means", spark.x("Units").mean());
        all.add("bars", spark.x("Day").bars());

        Treemap tiles = Treemap.of(Tables.SALES).path("Region");
        all.add("counts", tiles);
        all.add("sums", tiles.value("Sales"));
        all.add("two levels", tiles.path("Region", "Product").value("Sales"));

        ViolinPlot violins = ViolinPlot.of(Tables.SALES).value("Sales");
        all.add("plain", violins);
        all.add("sorted groups", violins.group("Region").sorted());

        WaffleChart waffle = WaffleChart.of(Tables.SALES).category("Region");
        all.add("counts", waffle);
        all.add("sums", waffle.value("Sales"));
        // The unit divides every sum, since 0.2.0 rounded a part of a square away.
        all.add("per square", waffle.value("Sales").perSquare(0.25));

        WaterfallChart steps = WaterfallChart.of(Tables.ITEMS).category("Name").value("Change");
        all.add("plain", steps);
        all.add("totals", steps.totals("Plan").finalTotal("Net"));

        WordCloud words = WordCloud.of(Tables.SALES).word("Region");
        all.add("counts", words);
        all.add("groups", words.value("Sales").group("Product"));
    }
}
