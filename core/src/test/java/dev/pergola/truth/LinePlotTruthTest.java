package dev.pergola.truth;

import static dev.pergola.truth.Truths.endsAt;
import static dev.pergola.truth.Truths.scale;

import dev.pergola.charts.LinePlot;
import dev.pergola.scene.Side;
import dev.pergola.testing.TruthCase;
import org.junit.jupiter.api.Test;

class LinePlotTruthTest {
    @Test
    @TruthCase(LinePlot.class)
    void lines() {
        Trial.repeat("lines", trial -> {
            boolean log = trial.dice.pick(false, false, true);
            Ledger ledger = trial.ledger(log, trial.dice.pick(1, 2, 3));
            LinePlot lines = LinePlot.of(ledger.data())
                    .x("when")
                    .y("value")
                    .group("series")
                    .leftAxis(scale(log));
            Reading reading = new Reading(ledger, trial.draw(lines));
            reading.everyRowIsDrawn()
                    .periodsAreNamed(Side.BOTTOM)
                    .eachMark(
                            Side.LEFT,
                            log,
                            (mark, ruler) -> endsAt(reading.entry(mark).value(), mark, ruler, Side.LEFT));
        });
    }
}
