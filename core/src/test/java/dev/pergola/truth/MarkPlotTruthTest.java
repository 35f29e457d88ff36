package dev.pergola.truth;

import static dev.pergola.truth.Truths.endsAt;
import static dev.pergola.truth.Truths.scale;

import dev.pergola.charts.MarkPlot;
import dev.pergola.scene.Side;
import dev.pergola.testing.TruthCase;
import org.junit.jupiter.api.Test;

class MarkPlotTruthTest {
    @Test
    @TruthCase(MarkPlot.class)
    void marksOfOnePlaceLieAtTheirValuesOnAnyScale() {
        Trial.repeat("marks", trial -> {
            boolean log = trial.dice.pick(false, true);
            Ledger ledger = trial.ledger(log, trial.dice.pick(1, 3));
            MarkPlot marks = trial.dice.pick(
                    MarkPlot.symbols(ledger.data()),
                    MarkPlot.paths(ledger.data()),
                    MarkPlot.texts(ledger.data()).text("series"));
            Reading reading = new Reading(
                    ledger,
                    trial.draw(marks.x("more").y("value").color("series").leftAxis(scale(log))));
            reading.eachMark(
                            Side.LEFT,
                            log,
                            (mark, ruler) -> endsAt(reading.entry(mark).value(), mark, ruler, Side.LEFT))
                    .eachMark(
                            Side.BOTTOM,
                            false,
                            (mark, ruler) -> endsAt(reading.entry(mark).more(), mark, ruler, Side.BOTTOM))
                    .everyRowIsDrawn();
        });
    }

    @Test
    @TruthCase(MarkPlot.class)
    void rulesAndRectanglesRunBetweenTheirValues() {
        Trial.repeat("stretches", trial -> {
            boolean log = trial.dice.pick(false, true);
            Ledger ledger = trial.ledger(log, trial.dice.pick(1, 3));
            MarkPlot marks = trial.dice.pick(MarkPlot.rules(ledger.data()), MarkPlot.rects(ledger.data()));
            Reading reading = new Reading(
                    ledger, trial.draw(marks.x("series").y("value", "more").leftAxis(scale(log))));
            reading.eachMark(Side.LEFT, log, (mark, ruler) -> {
                        endsAt(reading.entry(mark).value(), mark, ruler, Side.LEFT);
                        endsAt(reading.entry(mark).more(), mark, ruler, Side.LEFT);
                    })
                    .everyRowIsDrawn();
        });
    }
}
