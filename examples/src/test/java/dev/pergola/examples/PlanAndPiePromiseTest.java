package dev.pergola.examples;

import dev.pergola.charts.GanttChart;
import dev.pergola.charts.PieChart;
import org.junit.jupiter.api.Test;

/** The layout promise, with the options that move labels about. */
class PlanAndPiePromiseTest {
    @Test
    void piesOfAnySweep() {
        LayoutPromise.holdsForChart("pie-arcs", r -> {
            PieChart plain =
                    r.maybe(PieChart.of(r.data()).category("category").value("positive"), c -> c.donut(r.text(30)));
            PieChart pie = r.maybe(r.maybe(plain, PieChart::labelsInside), c -> c.subCategory("group"));
            return r.maybe(pie.sweep(r.pick(360, 270, 180, 90, 20)), c -> c.startAngle(r.pick(-90, 45, 170)));
        });
    }

    @Test
    void lanesAndDependencies() {
        LayoutPromise.holdsForChart("gantt-lanes", r -> {
            GanttChart plain =
                    GanttChart.of(r.data()).task("category").start("start").end("end");
            GanttChart chart = r.maybe(r.maybe(plain, c -> c.lane("group")), c -> c.dependsOn("category"));
            return r.pick(
                    chart, chart.inclusiveEnds().sorted(), chart.start("x").duration("positive"));
        });
    }
}
