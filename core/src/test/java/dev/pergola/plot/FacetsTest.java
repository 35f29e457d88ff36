package dev.pergola.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.legend.Legend;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.testing.SceneRenderer;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FacetsTest {
    private static final Dataset DATA = Dataset.builder()
            .categorical("g", "small", "small", "large", "large")
            .continuous("x", 1, 2, 1, 2)
            .continuous("y", 0, 10, 0, 100)
            .continuous("z", 0, 4, 0, 2)
            .build();
    private static final LinePlot LINE = LinePlot.of(DATA).x("x").y("y");

    private static double rise(Scene scene, int line) {
        return Scenes.points(scene).get(2 * line).y()
                - Scenes.points(scene).get(2 * line + 1).y();
    }

    @Test
    void panelsShareTheirScaleUnlessFreed() {
        Scene shared = Scenes.of(LINE.facet("g").columns(2).title("Both"));
        List<Rect> plots = List.copyOf(shared.plotAreas().values());
        assertEquals(plots.get(0).size(), plots.get(1).size());
        assertEquals(rise(shared, 1) / 10, rise(shared, 0), 0.01);
        assertEquals("Both", shared.title());
        Scene free = Scenes.of(LINE.facet("g").columns(2).freeY());
        assertEquals(rise(free, 1), rise(free, 0), 0.01);
    }

    @Test
    void anOverlayIsSplitTooAndSharesItsOwnScale() {
        Scene scene = Scenes.of(LINE.overlayOnRight(LINE.y("z")).facet("g").columns(2));
        assertEquals(8, Scenes.points(scene).size());
        assertEquals(rise(scene, 2) / 10, rise(scene, 0), 0.01);
        assertEquals(2 * rise(scene, 3), rise(scene, 1), 0.01);
    }

    @Test
    void marksKeepTheirRowsInTheWholeDataset() {
        Scene scene = Scenes.of(LINE.facet("g"));
        assertEquals(
                3, scene.hit(Scenes.points(scene).get(3)).orElseThrow().datum().row());
    }

    @Test
    void panelsWithoutRoomAreCounted() {
        Scene scene = Scenes.of(
                Tables.lines(Tables.names(200, "%d")).legend(Legend::hidden).facet("g"));
        assertTrue(Scenes.texts(scene.texts())
                .contains("+" + (200 - scene.plotAreas().size()) + " more"));
        assertTrue(Scenes.codes(scene).contains("facets-dropped"));
    }

    @Test
    void facetsGivenOnlyAWidthKeepFiftyNames() {
        String[] names = Tables.names(50, "Name number %d");
        Dataset data = table(names)
                .append(table(names))
                .withColumn(table(IntStream.range(0, 100)
                                .mapToObj(i -> i < 50 ? "A" : "B")
                                .toArray(String[]::new))
                        .rename("k", "panel")
                        .column("panel"));
        Scene scene = SceneRenderer.ofWidth(640)
                .strict()
                .scene(bars(data).horizontal().facet("panel"));
        assertTrue(Scenes.texts(scene.texts()).containsAll(List.of(names)));
    }

    private static BarChart bars(Dataset data) {
        return BarChart.of(data).category("k").value("v");
    }

    private static Dataset table(String... names) {
        return Dataset.builder()
                .categorical("k", names)
                .continuous(
                        "v",
                        IntStream.rangeClosed(1, names.length).asDoubleStream().toArray())
                .build();
    }
}
