package dev.pergola.truth;

import static dev.pergola.truth.Truths.endsAt;
import static dev.pergola.truth.Truths.pile;

import dev.pergola.charts.AreaPlot;
import dev.pergola.scene.Side;
import dev.pergola.testing.TruthCase;
import dev.pergola.truth.Ledger.Entry;
import org.junit.jupiter.api.Test;

class AreaPlotTruthTest {
    @Test
    @TruthCase(AreaPlot.class)
    void areas() {
        Trial.repeat("areas", trial -> {
            Ledger ledger = trial.ledger(true, trial.dice.pick(1, 2, 3));
            boolean stacked = trial.dice.pick(true, false);
            AreaPlot areas = AreaPlot.of(ledger.data()).x("when").y("value").group("series");
            Reading reading = new Reading(ledger, trial.draw(stacked ? areas.stacked() : areas));
            reading.everyRowIsDrawn().periodsAreNamed(Side.BOTTOM).eachMark(Side.LEFT, false, (mark, ruler) -> {
                Entry entry = reading.entry(mark);
                endsAt(stacked ? pile(ledger, entry) : entry.value(), mark, ruler, Side.LEFT);
            });
        });
    }
}
