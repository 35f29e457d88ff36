package dev.pergola.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.SceneRenderer;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Compact facets in fixed columns become thin rows before any is left out. */
class ThinFacetsTest {
    @Test
    void everyPanelIsDrawnBesideItsName() {
        for (int columns : new int[] {1, 2}) {
            int count = 24 * columns;
            Dataset rows = Dataset.builder()
                    .categorical("Probe", MadeUp.each(10, Tables.names(count, "Probe %d")))
                    .continuous("x", MadeUp.numbers(10 * count, row -> row % 10))
                    .continuous("y", MadeUp.numbers(10 * count, row -> row % 7))
                    .build();
            Scene scene = SceneRenderer.of(800, 700)
                    .scene(LinePlot.of(rows)
                            .x("x")
                            .y("y")
                            .title("Probes")
                            .facet("Probe")
                            .columns(columns)
                            .compact());
            assertEquals(List.of(), Scenes.faults(scene));
            assertEquals(List.of(), scene.warnings());
            assertEquals(count, scene.plotAreas().size());
            for (String name : Tables.names(count, "Probe %d")) {
                Rect text = Scenes.text(scene, name).bounds();
                assertTrue(
                        scene.plotAreas().values().stream()
                                .anyMatch(plot ->
                                        Math.abs(plot.centerY() - text.centerY()) < 3 && plot.right() < text.x()),
                        name);
            }
        }
    }
}
