package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import dev.pergola.io.Records;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Color;
import dev.pergola.scene.Scene;
import dev.pergola.testing.MadeUpRegions;
import dev.pergola.testing.Scenes;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The shortest call to each type compiles, and draws without a warning. */
class ShortestCallTest {
    private static final Color RED = Color.hex("#c00");
    private static final Dataset ORDERS = Records.read(IntStream.range(0, 12)
            .mapToObj(i -> new Order(
                    LocalDate.of(2025, 5, 1 + i / 2),
                    i % 2 == 0 ? "Quay" : "Hill",
                    List.of("Plums", "Limes", "Dates").get(i % 3),
                    i < 5 ? "Early" : "Late",
                    i + 1,
                    2 * i + 5))
            .toList());

    public record Order(LocalDate day, String depot, String fruit, String van, double crates, double ordered) {}

    @Test
    void everyTypeDraws() {
        double[] xs = {1, 2, 3};
        double[] ys = {4, 6, 5};
        for (Figure figure : List.<Figure>of(
                LinePlot.of(xs, ys),
                ScatterPlot.of(xs, ys),
                BarChart.of(Map.of("Plums", 2, "Limes", 7)),
                PieChart.of(Map.of("Plums", 2.5, "Limes", 7)),
                BarChart.of(ORDERS).category("fruit").group("depot").series("Quay", s -> s.color(RED)),
                BinnedPlot.of(ORDERS).x("crates").y("ordered"),
                CalendarHeatMap.of(ORDERS).date("day").value("crates"),
                ContourPlot.of(ORDERS).x("crates").y("ordered"),
                DensityPlot.of(ORDERS).value("crates").group("depot"),
                MapChart.of(ORDERS)
                        .regions(MadeUpRegions.named(ORDERS.column("depot")))
                        .region("depot")
                        .value("crates"),
                RadarChart.of(ORDERS).category("fruit").value("crates").group("depot"),
                RangeChart.of(ORDERS.head(3)).category("fruit").low("crates").high("ordered"),
                NetworkDiagram.of(ORDERS).source("depot").target("fruit"),
                SankeyDiagram.of(ORDERS).stages("depot", "van", "fruit"),
                TreeDiagram.of(ORDERS).path("depot", "fruit"),
                Treemap.of(ORDERS).path("depot", "fruit").value("crates"),
                ViolinPlot.of(ORDERS).value("crates").group("depot"),
                WaffleChart.of(ORDERS).category("fruit"),
                WaterfallChart.of(ORDERS).category("fruit").value("crates"),
                WordCloud.of(ORDERS).word("fruit").value("crates"))) {
            Scene scene = Scenes.RENDERER.strict().scene(figure);
            assertTrue(scene.texts().size() > 1, figure.getClass().getName());
            assertFalse(
                    Scenes.texts(scene.texts()).contains("No data"),
                    figure.getClass().getName());
        }
    }
}
