package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.BinnedPlot;
import dev.pergola.charts.BoxPlot;
import dev.pergola.charts.CalendarHeatMap;
import dev.pergola.charts.DensityPlot;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.PieChart;
import dev.pergola.charts.RadarChart;
import dev.pergola.charts.RangeChart;
import dev.pergola.charts.SankeyDiagram;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.charts.Treemap;
import dev.pergola.charts.ViolinPlot;
import dev.pergola.charts.WaffleChart;
import dev.pergola.charts.WaterfallChart;
import dev.pergola.charts.WordCloud;
import dev.pergola.data.Dataset;
import dev.pergola.data.Running;
import dev.pergola.io.Records;
import dev.pergola.layout.Figure;
import dev.pergola.report.DataTable;
import dev.pergola.report.Report;
import dev.pergola.scene.Color;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shortest call to each part of the library compiles, and draws without a warning. */
public class EverydayCallsTest {
    public record Order(LocalDate day, String depot, String fruit, String van, double crates, double ordered) {}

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
    private static final LinePlot LINES =
            LinePlot.of(ORDERS).x("day").y("crates").group("depot");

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
                DensityPlot.of(ORDERS).value("crates").group("depot"),
                RadarChart.of(ORDERS).category("fruit").value("crates").group("depot"),
                RangeChart.of(ORDERS.head(3)).category("fruit").low("crates").high("ordered"),
                SankeyDiagram.of(ORDERS).stages("depot", "van", "fruit"),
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

    @Test
    void aSeriesOwnStyleWins() {
        Scene scene = Scenes.of(LINES.series("Quay", s -> s.color(RED).width(3).dashed())
                .allSeries(s -> s.width(1))
                .highlight("Quay"));
        assertEquals(
                List.of(1.0, 3.0),
                Scenes.group(scene.root(), "marks").find(ShapeNode.class).stream()
                        .map(line -> line.pen().width())
                        .toList());
    }

    @Test
    void shapingKeepsTheRowsInOrder() {
        Dataset shaped = ORDERS.head(4)
                .along("day")
                .by("depot")
                .add(
                        Running.sum("crates").named("so far"),
                        Running.mean("crates", 7).named("smooth"))
                .join(
                        Dataset.builder()
                                .categorical("depot", "Hill", "Quay")
                                .continuous("staff", 9, 4)
                                .build(),
                        "depot");
        assertArrayEquals(
                new double[] {1, 2, 4, 6}, shaped.continuous("so far").values().toArray());
        assertArrayEquals(
                new double[] {4, 9, 4, 9}, shaped.continuous("staff").values().toArray());
    }

    @Test
    void tooltipsOfMeansAreShort() {
        Dataset thirds = Dataset.builder()
                .categorical("k", "A", "A", "A")
                .continuous("v", 1, 1, 2)
                .build();
        for (Figure figure : List.<Figure>of(
                BarChart.of(thirds).category("k").value("v").mean(),
                BoxPlot.of(thirds).value("v").meanMarkers())) {
            String tip = Scenes.of(figure).root().find(ShapeNode.class).stream()
                    .flatMap(shape -> shape.datum().stream())
                    .findFirst()
                    .orElseThrow()
                    .text();
            assertTrue(tip.matches("(?s).*1\\.3{2,4}"), tip);
        }
    }

    @Test
    void aReportIsSaved(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("orders.pdf");
        Scenes.RENDERER.save(
                Report.create().footer("Page {page} of {pages}").add(LINES).add(DataTable.of(ORDERS)), file);
        assertTrue(Files.readString(file, StandardCharsets.ISO_8859_1).startsWith("%PDF-"));
    }
}
