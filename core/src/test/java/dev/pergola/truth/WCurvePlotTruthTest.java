package dev.pergola.truth;

import static dev.pergola.truth.Truths.endsAt;

import dev.pergola.axis.LabelMode;
import dev.pergola.charts.WCurvePlot;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.scene.Side;
import dev.pergola.testing.TruthCase;
import dev.pergola.truth.Ledger.Entry;
import org.junit.jupiter.api.Test;

class WCurvePlotTruthTest {
    @Test
    @TruthCase(WCurvePlot.class)
    void wCurves() {
        Trial.repeat("w-curves", trial -> {
            Ledger ledger = trial.ledger(false, 3);
            Dataset data = Dataset.builder()
                    .columns(ledger.data().columns().toArray(Column[]::new))
                    .continuous("term", ledger.numbers(Entry::period))
                    .build();
            Reading reading = new Reading(
                    ledger,
                    trial.draw(WCurvePlot.of(data)
                            .x("term")
                            .y("value")
                            .group("series")
                            .leftAxis(axis -> axis.labelMode(LabelMode.VALUE))));
            reading.everyRowIsDrawn()
                    .eachMark(
                            Side.LEFT,
                            false,
                            (mark, ruler) -> endsAt(reading.entry(mark).value(), mark, ruler, Side.LEFT));
        });
    }
}
