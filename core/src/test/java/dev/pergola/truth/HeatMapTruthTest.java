package dev.pergola.truth;

import static dev.pergola.truth.Truths.standsFor;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.charts.HeatMap;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.testing.TruthCase;
import dev.pergola.truth.Panel.Mark;
import org.junit.jupiter.api.Test;

class HeatMapTruthTest {
    @Test
    @TruthCase(HeatMap.class)
    void cellsOfHeatMaps() {
        Trial.repeat("cells", trial -> {
            Ledger ledger = trial.ledger(false, 3);
            Scene scene =
                    trial.draw(HeatMap.of(ledger.data()).x("when").y("series").value("value"));
            Reading reading = new Reading(ledger, scene).everyRowIsDrawn().periodsAreNamed(Side.BOTTOM);
            for (Panel panel : Panel.all(scene)) {
                for (Mark cell : panel.marks()) {
                    Rect box = cell.box();
                    scene.texts().stream()
                            .filter(text -> box.contains(text.bounds()))
                            .forEach(text ->
                                    standsFor(text.text(), reading.entry(cell).value()));
                    panel.ticks(Side.LEFT).stream()
                            .filter(tick -> tick.pixel() > box.y() && tick.pixel() < box.bottom())
                            .forEach(tick -> assertEquals(reading.entry(cell).series(), tick.text()));
                }
            }
        });
    }
}
