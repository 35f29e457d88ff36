package dev.pergola.truth;

import dev.pergola.charts.CandlestickPlot;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.testing.TruthCase;
import dev.pergola.truth.Ledger.Entry;
import org.junit.jupiter.api.Test;

class CandlestickPlotTruthTest {
    @Test
    @TruthCase(CandlestickPlot.class)
    void candles() {
        Trial.repeat("candles", trial -> {
            Ledger ledger = trial.ledger(true, 1);
            if (ledger.keys() != Keys.MONTH_NAMES && ledger.keys() != Keys.YEAR_NUMBERS) {
                Scene scene = trial.draw(CandlestickPlot.of(ledger.data())
                        .date("when")
                        .open("open")
                        .close("close")
                        .low("value")
                        .high("more"));
                Reading reading = new Reading(ledger, scene).everyRowIsDrawn().periodsAreNamed(Side.BOTTOM);
                reading.eachMark(Side.LEFT, false, (mark, ruler) -> {
                    Entry entry = reading.entry(mark);
                    ruler.shows((entry.value() + entry.more()) / 2, mark.middle(Side.LEFT), "The middle of " + mark);
                });
            }
        });
    }
}
