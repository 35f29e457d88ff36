package dev.pergola.truth;

import static dev.pergola.truth.Truths.endsAt;
import static dev.pergola.truth.Truths.median;

import dev.pergola.charts.BoxPlot;
import dev.pergola.scene.Side;
import dev.pergola.testing.TruthCase;
import dev.pergola.truth.Ledger.Entry;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class BoxPlotTruthTest {
    @Test
    @TruthCase(BoxPlot.class)
    void boxes() {
        Trial.repeat("boxes", trial -> {
            Ledger ledger = trial.ledger(false, 3);
            Reading reading = new Reading(
                    ledger, trial.draw(BoxPlot.of(ledger.data()).value("value").group("series")));
            reading.eachMark(Side.LEFT, false, (mark, ruler) -> {
                Entry first = reading.entry(mark);
                if (mark.box().width() == 0) {
                    endsAt(first.value(), mark, ruler, Side.LEFT);
                } else {
                    double[] sorted = ledger.rows().stream()
                            .filter(row -> row.series().equals(first.series())
                                    && row.panel().equals(first.panel()))
                            .mapToDouble(Entry::value)
                            .sorted()
                            .toArray();
                    int half = (sorted.length + 1) / 2;
                    endsAt(median(Arrays.copyOf(sorted, half)), mark, ruler, Side.LEFT);
                    endsAt(
                            median(Arrays.copyOfRange(sorted, sorted.length - half, sorted.length)),
                            mark,
                            ruler,
                            Side.LEFT);
                }
            });
        });
    }
}
