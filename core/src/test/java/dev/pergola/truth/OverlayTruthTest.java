package dev.pergola.truth;

import static dev.pergola.truth.Truths.endsAt;
import static dev.pergola.truth.Truths.noneCoversAnother;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.scene.Side;
import org.junit.jupiter.api.Test;

class OverlayTruthTest {
    @Test
    void overlaysOnEitherAxis() {
        Trial.repeat("overlays", trial -> {
            Ledger ledger = trial.ledger(true, 1);
            BarChart bars = BarChart.of(ledger.data()).category("when").value("value");
            LinePlot line = LinePlot.of(ledger.data()).x("when").y("more");
            boolean onRight = trial.dice.pick(true, false);
            Reading reading = new Reading(ledger, trial.draw(onRight ? bars.overlayOnRight(line) : bars.overlay(line)));
            reading.periodsAreNamed(Side.BOTTOM)
                    .eachMark(Side.LEFT, false, (mark, ruler) -> {
                        if (mark.box().width() > 0) {
                            endsAt(reading.entry(mark).value(), mark, ruler, Side.LEFT);
                        }
                    })
                    .eachMark(onRight ? Side.RIGHT : Side.LEFT, false, (mark, ruler) -> {
                        if (mark.box().width() == 0) {
                            endsAt(reading.entry(mark).more(), mark, ruler, Side.LEFT);
                        }
                    });
            BarChart taller = bars.value("more");
            noneCoversAnother(Panel.marks(trial.draw(onRight ? bars.overlayOnRight(taller) : bars.overlay(taller))));
        });
    }
}
