package dev.pergola.truth;

import static dev.pergola.truth.Truths.endsAt;
import static dev.pergola.truth.Truths.noneCoversAnother;
import static dev.pergola.truth.Truths.pile;
import static dev.pergola.truth.Truths.scale;
import static dev.pergola.truth.Truths.standsFor;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.TruthCase;
import dev.pergola.truth.Panel.Mark;
import java.util.Comparator;
import org.junit.jupiter.api.Test;

class BarChartTruthTest {
    @Test
    @TruthCase(BarChart.class)
    void bars() {
        Trial.repeat("bars", trial -> {
            boolean log = trial.dice.pick(false, false, true);
            Ledger ledger = trial.ledger(log, trial.dice.pick(1, 2, 3));
            boolean level = trial.dice.pick(false, false, true);
            Side values = level ? Side.BOTTOM : Side.LEFT;
            BarChart bars =
                    BarChart.of(ledger.data()).category("when").value("value").group("series");
            Scene scene = trial.draw(level ? bars.horizontal().bottomAxis(scale(log)) : bars.leftAxis(scale(log)));
            Reading reading = new Reading(ledger, scene);
            reading.everyRowIsDrawn()
                    .periodsAreNamed(level ? Side.LEFT : Side.BOTTOM)
                    .eachMark(values, log, (mark, ruler) -> {
                        endsAt(reading.entry(mark).value(), mark, ruler, values);
                        if (!log) {
                            endsAt(0, mark, ruler, values);
                        }
                    });
            noneCoversAnother(Panel.marks(scene));
        });
    }

    @Test
    @TruthCase(BarChart.class)
    void stackedBars() {
        Trial.repeat("stacks", trial -> {
            Ledger ledger = trial.ledger(false, 3);
            Reading reading = new Reading(
                    ledger,
                    trial.draw(BarChart.of(ledger.data())
                            .category("when")
                            .value("value")
                            .group("series")
                            .stacked()));
            reading.everyRowIsDrawn().periodsAreNamed(Side.BOTTOM).eachMark(Side.LEFT, false, (mark, ruler) -> {
                double top = pile(ledger, reading.entry(mark));
                endsAt(top, mark, ruler, Side.LEFT);
                endsAt(top - reading.entry(mark).value(), mark, ruler, Side.LEFT);
            });
        });
    }

    @Test
    @TruthCase(BarChart.class)
    void labelsOnBars() {
        Trial.repeat("bar-labels", trial -> {
            Ledger ledger = trial.ledger(false, 1);
            Scene scene = trial.draw(
                    BarChart.of(ledger.data()).category("when").value("value").valueLabels());
            for (Panel panel : Panel.all(scene)) {
                for (TextNode label : panel.labels()) {
                    Mark bar = panel.marks().stream()
                            .min(Comparator.comparingDouble(mark -> Math.abs(
                                    mark.box().centerX() - label.bounds().centerX())))
                            .orElseThrow();
                    standsFor(label.text(), ledger.rows().get(bar.row()).value());
                }
                assertTrue(panel.labels().size() == panel.marks().size()
                        || Scenes.codes(scene).contains("labels-dropped"));
            }
        });
    }
}
