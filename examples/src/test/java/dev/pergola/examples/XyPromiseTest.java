package dev.pergola.examples;

import dev.pergola.axis.Axis;
import dev.pergola.canvas.Canvas;
import dev.pergola.charts.AreaPlot;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.BoxPlot;
import dev.pergola.charts.Histogram;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.mark.Curve;
import dev.pergola.plot.Annotation;
import dev.pergola.plot.CommonAxis;
import dev.pergola.plot.Reference;
import dev.pergola.scene.Side;
import dev.pergola.time.FiscalYear;
import java.time.temporal.ChronoUnit;
import org.junit.jupiter.api.Test;

class XyPromiseTest {
    @Test
    void linePlot() {
        LayoutPromise.holdsForChart("line", r -> {
            LinePlot line = LinePlot.of(r.data())
                    .x(r.pick("x", "category", "start"))
                    .y("y")
                    .curve(r.pick(Curve.values()));
            return r.maybe(
                    r.maybe(r.maybe(line, c -> c.group("group")), LinePlot::endLabels),
                    c -> c.band("y", "z").markers());
        });
    }

    @Test
    void areaPlot() {
        LayoutPromise.holdsForChart("area", r -> {
            AreaPlot area = AreaPlot.of(r.data())
                    .x(r.pick("x", "category", "start"))
                    .y("y")
                    .group("group");
            return r.pick(area, area.stacked(), area.percentStacked());
        });
    }

    @Test
    void scatterPlot() {
        LayoutPromise.holdsForChart("scatter", r -> {
            ScatterPlot plain = ScatterPlot.of(r.data()).x(r.pick("x", "start")).y(r.pick("y", "y", "category"));
            ScatterPlot scatter = r.maybe(r.maybe(plain, c -> c.group("group")), c -> c.pointLabels("category"));
            return r.pick(
                    scatter,
                    scatter.size("positive").color("z"),
                    scatter.trendLine().errors("positive"));
        });
    }

    @Test
    void barChart() {
        LayoutPromise.holdsForChart("bar", r -> {
            BarChart plain = BarChart.of(r.data())
                    .category(r.pick("category", "category", "start", "x"))
                    .value("y");
            BarChart bars = r.maybe(
                    r.maybe(r.maybe(plain, BarChart::horizontal), BarChart::valueLabels), c -> c.group("group"));
            return r.pick(bars, bars.sorted().errors("positive"), bars.stacked().totalLabels(), bars.percentStacked());
        });
    }

    @Test
    void boxPlot() {
        LayoutPromise.holdsForChart(
                "box",
                r -> r.maybe(
                        r.maybe(BoxPlot.of(r.data()).value("y").group("category"), BoxPlot::horizontal),
                        c -> c.allPoints().sorted()));
    }

    @Test
    void histogram() {
        LayoutPromise.holdsForChart("histogram", r -> {
            Histogram histogram = r.maybe(Histogram.of(r.data()).value("y"), c -> c.group("group"));
            return r.pick(histogram, histogram, histogram.binCount(7), histogram.distinctValues());
        });
    }

    @Test
    void axesWithEverythingOnThem() {
        LayoutPromise.holdsForChart("axes", r -> {
            BarChart bars = BarChart.of(r.data())
                    .category("category")
                    .value("y")
                    .leftAxis(a -> r.pick(
                            a, a.symlog(), a.reversed(), a.header(r.text(30)).footer(r.text(12)), a.parallelLabels()))
                    .bottomAxis(a -> r.pick(
                            a,
                            a.brackets("group"),
                            a.perpendicularLabels(),
                            a.header(r.text(12)).footer(r.text(12))))
                    .topAxis(a -> r.maybe(a, Axis::shown))
                    .legend(l -> l.side(Side.BOTTOM))
                    .reference(Reference.y(0).label(r.text(30)))
                    .annotation(Annotation.at(0, 0, r.text(80)));
            LinePlot line = LinePlot.of(r.data()).x("category").y("z");
            return r.pick(
                    bars,
                    bars.overlayOnRight(line),
                    bars.overlay(line).rightAxis(a -> a.derived(y -> 3 * y).title(r.text(60))));
        });
    }

    @Test
    void dateAxes() {
        LayoutPromise.holdsForChart(
                "dates",
                r -> LinePlot.of(r.data())
                        .x("start")
                        .y("positive")
                        .leftAxis(a -> r.maybe(a, Axis::log))
                        .bottomAxis(a -> r.pick(
                                a.fiscalYear(FiscalYear.EDUCATION),
                                a.fiscalYear(FiscalYear.US_FEDERAL).quarterBrackets(),
                                a.datePattern("EEEE d MMMM y"),
                                a.step(1, ChronoUnit.MONTHS))));
    }

    @Test
    void canvasOfCharts() {
        LayoutPromise.holdsFor("canvas", r -> {
            LinePlot line =
                    LinePlot.of(r.data()).x("start").y("y").group("group").title(r.text(50));
            BarChart bars =
                    BarChart.of(r.data()).category("category").value("z").title(r.text(50));
            CommonAxis common = CommonAxis.of(Side.LEFT, line, bars);
            return r.pick(
                    Canvas.grid(2, 2)
                            .put(0, 0, line)
                            .put(0, 1, bars)
                            .put(1, 0, bars.horizontal())
                            .put(1, 1, line.legend())
                            .title(r.text(80)),
                    Canvas.grid(1, 3)
                            .put(0, 0, common)
                            .put(0, 1, line.commonAxis(common))
                            .put(0, 2, bars.commonAxis(common)));
        });
    }
}
