package dev.pergola.truth;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.charts.Histogram;
import dev.pergola.data.Dataset;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.TruthCase;
import dev.pergola.truth.Panel.Mark;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class HistogramTruthTest {
    @Test
    @TruthCase(Histogram.class)
    void evenValuesGiveAnEvenHistogramThatCountsThemAll() {
        Trial.repeat("histograms", trial -> {
            int distinct = trial.dice.pick(2, 6, 7, 10, 12, 31, 41, 100, 101, 360, 1000);
            int times = trial.dice.pick(1, 10, 50);
            int tenths = trial.dice.pick(1, 5, 10, 10, 50, 2500);
            int first = trial.dice.pick(0, 1, 1, -3, 1990);
            double[] values = MadeUp.numbers(distinct * times, row -> (first + row % distinct) * tenths / 10.0);
            Scene scene = trial.drawWhole(
                    Histogram.of(Dataset.builder().continuous("v", values).build())
                            .value("v"));
            Panel panel = Panel.all(scene).get(0);
            Ruler counts = panel.ruler(Side.LEFT, false);
            Ruler along = panel.ruler(Side.BOTTOM, false);
            List<Mark> bars = panel.marks().stream()
                    .sorted(Comparator.comparingDouble(bar -> bar.box().x()))
                    .toList();
            double perRow = counts.pixel(0) - counts.pixel(1);
            assertEquals(
                    values.length * perRow,
                    bars.stream().mapToDouble(bar -> bar.box().height()).sum(),
                    1.0 * bars.size() + 0.01 * values.length * perRow);
            // The range of the values may end part of the way through the first and the last bin.
            List<Mark> full = bars.size() >= distinct ? bars : bars.subList(1, Math.max(1, bars.size() - 1));
            full.forEach(
                    bar -> assertEquals(full.get(0).box().height(), bar.box().height(), 1, distinct + " values"));
            bars.forEach(bar -> assertEquals(
                    bar.box().centerX(),
                    along.pixel(values[bar.row()]),
                    bar.box().width() / 2 + 3));
        });
    }
}
