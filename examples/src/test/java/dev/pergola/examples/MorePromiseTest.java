package dev.pergola.examples;

import dev.pergola.axis.Axis;
import dev.pergola.canvas.Canvas;
import dev.pergola.charts.CandlestickPlot;
import dev.pergola.charts.HeatMap;
import dev.pergola.charts.PieChart;
import dev.pergola.charts.ProConRoadmap;
import dev.pergola.charts.RegressionRoadmap;
import org.junit.jupiter.api.Test;

class MorePromiseTest {
    @Test
    void pieChart() {
        LayoutPromise.holdsForChart("pie", r -> {
            PieChart plain = r.maybe(PieChart.of(r.data()).category("category"), c -> c.value("positive"));
            PieChart pie = r.maybe(r.maybe(plain, c -> c.subCategory("group")), c -> c.donut(r.text(40)));
            return r.pick(pie, pie, pie.sorted().otherBelow(0.04), pie.valueLabels(), pie.namesInLegend());
        });
    }

    @Test
    void heatMap() {
        LayoutPromise.holdsForChart("heat", r -> {
            HeatMap counts =
                    HeatMap.of(r.data()).x(r.pick("category", "start", "x")).y("group");
            HeatMap squares = r.maybe(HeatMap.of(r.data()).value("y"), c -> c.group("category"));
            return r.pick(
                    counts, counts.value("y"), counts.value("z").mean().diverging(1), squares, squares.columns(7));
        });
    }

    @Test
    void candlestickPlot() {
        LayoutPromise.holdsForChart("candlestick", r -> {
            CandlestickPlot plot = CandlestickPlot.of(r.data())
                    .date("end")
                    .open("x")
                    .high("positive")
                    .low("y")
                    .close("z");
            return r.maybe(r.pick(plot, plot.ohlc(), plot.closedUp()), c -> c.leftAxis(Axis::log));
        });
    }

    @Test
    void proConRoadmap() {
        LayoutPromise.holdsForChart("pro-con", r -> {
            ProConRoadmap pros = r.maybe(ProConRoadmap.of(r.data()).pros("category"), c -> c.goal(r.text(80)));
            ProConRoadmap both = pros.cons("group");
            return r.pick(pros, both, both.sorted().headings(r.text(60), r.text(60)), both.proCounts("positive"));
        });
    }

    @Test
    void regressionRoadmap() {
        LayoutPromise.holdsForChart("regression", r -> {
            RegressionRoadmap road = r.maybe(
                    RegressionRoadmap.of(r.data()).predictor("category").coefficient("y"), c -> c.goal(r.text(80)));
            return r.pick(road, road, road.sorted(), road.negativeOnly());
        });
    }

    @Test
    void canvasOfThemAll() {
        LayoutPromise.holdsFor(
                "more-canvas",
                r -> Canvas.grid(2, 2)
                        .put(0, 0, PieChart.of(r.data()).category("group").title(r.text(40)))
                        .put(0, 1, HeatMap.of(r.data()).x("category").y("group").value("y"))
                        .put(
                                1,
                                0,
                                ProConRoadmap.of(r.data())
                                        .pros("category")
                                        .cons("group")
                                        .goal(r.text(20)))
                        .put(
                                1,
                                1,
                                RegressionRoadmap.of(r.data())
                                        .predictor("category")
                                        .coefficient("z")));
    }
}
