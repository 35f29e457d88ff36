package dev.pergola.truth;

import static dev.pergola.truth.Truths.allOrWarned;
import static dev.pergola.truth.Truths.standsFor;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.WaterfallChart;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.testing.TruthCase;
import dev.pergola.truth.Ledger.Entry;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class WaterfallChartTruthTest {
    @Test
    @TruthCase(WaterfallChart.class)
    void eachBarStartsAtTheSumSoFar() {
        Trial.repeat("waterfalls", trial -> {
            Ledger ledger = trial.ledger(false, trial.dice.pick(1, 3));
            boolean totalled = trial.dice.pick(true, false);
            Scene scene = trial.draw(WaterfallChart.of(ledger.data())
                    .category("when")
                    .value("value")
                    .finalTotal(totalled ? "Total" : "")
                    .valueLabels());
            if (!totalled) {
                new Reading(ledger, scene).periodsAreNamed(Side.BOTTOM);
            }
            assertEquals(trial.panels, Panel.all(scene).size());
            Panel.all(scene).forEach(panel -> read(panel, ledger, totalled));
        });
    }

    private static void read(Panel panel, Ledger ledger, boolean totalled) {
        Ruler ruler = panel.ruler(Side.LEFT, false);
        List<ShapeNode> bars = panel.dataShapes().stream()
                .sorted(Comparator.comparingDouble(bar -> bar.outline().bounds().x()))
                .toList();
        String name = ledger.rows().get(Panel.row(bars.get(0))).panel();
        List<Double> steps = List.copyOf(ledger.rows().stream()
                .filter(row -> row.panel().equals(name))
                .collect(Collectors.groupingBy(Entry::period, TreeMap::new, Collectors.summingDouble(Entry::value)))
                .values());
        assertEquals(steps.size() + (totalled ? 1 : 0), bars.size());
        double sum = 0;
        for (int i = 0; i < bars.size(); i++) {
            boolean total = i == steps.size();
            double from = total ? 0 : sum;
            double change = total ? sum : steps.get(i);
            sum = from + change;
            Rect box = bars.get(i).outline().bounds();
            ruler.shows(Math.max(from, sum), box.y(), "The top of bar " + i);
            ruler.shows(Math.min(from, sum), box.bottom(), "The foot of bar " + i);
            String kind = total ? "Total" : change > 0 ? "Increase" : "Decrease";
            // Bars that are all of one kind need no legend.
            boolean alike = !totalled && steps.stream().allMatch(step -> step * change > 0);
            assertTrue(alike || Key.of(panel.scene()).names(kind, bars.get(i).fill()), "Bar " + i + " is no " + kind);
            panel.labels().stream()
                    .filter(label -> Math.abs(label.bounds().centerX() - box.centerX()) < box.width() / 2)
                    .forEach(label -> standsFor(label.text(), change));
        }
        allOrWarned(bars.size(), panel.labels().size(), panel.scene());
    }
}
