package dev.pergola.charts;

import dev.pergola.data.Dataset;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import org.junit.jupiter.api.Test;

class MarkPlotTest {
    @Test
    @LayoutCase(MarkPlot.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("marks", r -> {
            Dataset data = r.data();
            MarkPlot marks = r.pick(
                    MarkPlot.rects(data).x("category").y("y", "positive").text("group"),
                    MarkPlot.ticks(data).x("y").y("category"),
                    MarkPlot.arrows(data).x("positive").y("y").angle("y").length("positive"),
                    MarkPlot.texts(data).x("positive").y("y").text("category"),
                    MarkPlot.symbols(data).x("category").y("y").size("positive"),
                    MarkPlot.symbols(data).x("category").y("y").polar(),
                    MarkPlot.paths(data).x("positive").y("y").width("positive"));
            return r.maybe(marks, c -> c.color(r.pick("group", "y")));
        });
    }
}
