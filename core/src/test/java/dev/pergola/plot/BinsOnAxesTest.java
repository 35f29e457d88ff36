package dev.pergola.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.HeatMap;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.testing.Scenes;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Bins that were made by grouping, as the categories of an axis. */
class BinsOnAxesTest {
    private static final Dataset BINS = Dataset.builder()
            .continuous("Age", 20, 35, 41, 48)
            .continuous("Score", 5, 15, 95, 100)
            .build()
            .groupByBins("Age", 10)
            .andBins("Score", 10)
            .aggregate(Aggregate.count());

    @Test
    void binsRiseUpwardsAndTheLastIsClosed() {
        List<String> downwards = List.of("90–100", "10–20", "0–10");
        for (Scene scene : List.of(
                Scenes.of(ScatterPlot.of(BINS).x("Age").y("Score")),
                Scenes.of(HeatMap.of(BINS).x("Age").y("Score")))) {
            assertEquals(downwards, Scenes.tickTexts(scene, Side.LEFT));
        }
    }

    @Test
    void barsStillReadDownwards() {
        Scene scene = Scenes.of(BarChart.of(BINS).category("Score").horizontal());
        assertTrue(Scenes.tick(scene, Side.LEFT, "0–10") < Scenes.tick(scene, Side.LEFT, "10–20"));
    }
}
