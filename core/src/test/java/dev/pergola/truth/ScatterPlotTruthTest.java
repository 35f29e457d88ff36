package dev.pergola.truth;

import static dev.pergola.truth.Truths.endsAt;
import static dev.pergola.truth.Truths.scale;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.pergola.charts.ScatterPlot;
import dev.pergola.scene.Side;
import dev.pergola.testing.TruthCase;
import dev.pergola.truth.Ledger.Entry;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ScatterPlotTruthTest {
    @Test
    @TruthCase(ScatterPlot.class)
    void pointsOnAnyScaleAndRange() {
        Trial.repeat("points", trial -> {
            boolean log = trial.dice.pick(false, true);
            Ledger ledger = trial.ledger(log, trial.dice.pick(1, 3));
            double[] sorted =
                    Arrays.stream(ledger.numbers(Entry::more)).sorted().toArray();
            double limit = 1.0001 * Math.abs(sorted[2 * sorted.length / 3]) + Math.abs(sorted[0]);
            boolean cut = trial.dice.pick(false, true);
            ScatterPlot points = ScatterPlot.of(ledger.data())
                    .x("more")
                    .y("value")
                    .group("series")
                    .leftAxis(scale(log))
                    .bottomAxis(axis -> cut ? axis.max(limit) : axis);
            Reading reading = new Reading(ledger, trial.draw(points));
            reading.eachMark(
                            Side.LEFT,
                            log,
                            (mark, ruler) -> endsAt(reading.entry(mark).value(), mark, ruler, Side.LEFT))
                    .eachMark(
                            Side.BOTTOM,
                            false,
                            (mark, ruler) -> endsAt(reading.entry(mark).more(), mark, ruler, Side.BOTTOM));
            if (cut && limit < sorted[sorted.length - 1]) {
                assertFalse(reading.scene().warnings().isEmpty(), "Points are cut off with no warning");
            } else {
                reading.everyRowIsDrawn();
            }
        });
    }
}
