import dev.pergola.charts.BarChart;
import dev.pergola.charts.BoxPlot;
import dev.pergola.charts.CandlestickPlot;
import dev.pergola.charts.GanttChart;
import dev.pergola.charts.HeatMap;
import dev.pergola.charts.Histogram;
import dev.pergola.charts.LikertChart;
import dev.pergola.charts.PieChart;
import dev.pergola.charts.ProConRoadmap;
import dev.pergola.charts.RegressionRoadmap;
import dev.pergola.charts.ScatterPlot;

/** The types and options of 0.1.0 that shape a statistics(). */
final class Cases0_1_0 implements Statistics.Cases {
    @Override
    public void addTo(Statistics all) {
        BarChart bars = BarChart.of(Tables.SALES).category("Region");
        all.add("counts", bars);
        all.add("sums", bars.value("Sales"));
        all.add("means", bars.value("Sales").mean());
        all.add("sorted", bars.value("Sales").sorted());
        all.add("groups", bars.value("Sales").group("Product"));
        all.add("stacked", bars.value("Sales").group("Product").stacked());
        all.add("percent", bars.value("Sales").group("Product").percentStacked());
        all.add("dates", bars.category("Day").value("Sales"));
        all.add("numbers", bars.category("Units").value("Sales"));

        BoxPlot boxes = BoxPlot.of(Tables.SALES).value("Sales");
        all.add("plain", boxes);
        all.add("groups", boxes.group("Region"));
        all.add("sorted", boxes.group("Region").sorted());

        CandlestickPlot candles = CandlestickPlot.of(Tables.ITEMS).date("Start").open("Open").close("Close");
        all.add("plain", candles.high("High").low("Low"));

        GanttChart tasks = GanttChart.of(Tables.ITEMS).task("Name").start("Start").end("End");
        all.add("dates", tasks);
        all.add("completion", tasks.completion("Done").group("Team"));
        all.add("sorted", tasks.sorted());

        HeatMap cells = HeatMap.of(Tables.SALES).value("Sales");
        all.add("sums", cells.x("Region").y("Product"));
        all.add("means", cells.x("Region").y("Product").mean());
        all.add("squares", cells);
        all.add("grouped squares", cells.group("Region"));

        Histogram bins = Histogram.of(Tables.SALES).value("Sales");
        all.add("plain", bins);
        all.add("groups", bins.group("Product").binWidth(25));
        all.add("count", bins.binCount(4));
        all.add("edges", bins.binEdges(4, 16, 50));
        all.add("distinct", bins.value("Units").distinctValues());

        LikertChart answers = LikertChart.of(Tables.SURVEY).questions("Price", "Taste");
        all.add("codes", answers);
        all.add("groups", answers.group("Site"));
        all.add("collapsed", answers.collapsed());
        all.add("counts", answers.counts());
        all.add("sorted", answers.sorted());
        all.add("words", answers.questions("Staff").levels("Disagree", "Neutral", "Agree"));

        PieChart pie = PieChart.of(Tables.SALES).category("Region");
        all.add("counts", pie);
        all.add("sums", pie.value("Sales"));
        all.add("sorted", pie.value("Sales").sorted());
        all.add("rings", pie.value("Sales").subCategory("Product"));
        all.add("other", pie.value("Sales").otherBelow(0.3));

        ProConRoadmap mentions = ProConRoadmap.of(Tables.SURVEY).pros("Liked").cons("Disliked");
        all.add("rows", mentions);
        all.add("counts", mentions.proCounts("People").conCounts("Price"));
        all.add("sorted", mentions.sorted().minimumMentions(3));

        RegressionRoadmap effects = RegressionRoadmap.of(Tables.ITEMS).predictor("Name").coefficient("Change");
        all.add("plain", effects);
        all.add("significant", effects.pValue("P").pValueBelow(0.05).sorted());
        all.add("positive", effects.positiveOnly());

        ScatterPlot points = ScatterPlot.of(Tables.SALES).x("Cost").y("Sales");
        all.add("plain", points);
        all.add("groups", points.group("Product").trendLine());
        all.add("dates", points.x("Day").trendLine());
    }
}
