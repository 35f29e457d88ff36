package dev.pergola.truth;

import static dev.pergola.truth.Truths.allOrWarned;
import static dev.pergola.truth.Truths.endsAt;
import static dev.pergola.truth.Truths.least;
import static dev.pergola.truth.Truths.scale;
import static dev.pergola.truth.Truths.standsFor;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.RangeChart;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.TruthCase;
import dev.pergola.truth.Ledger.Entry;
import dev.pergola.truth.Panel.Dot;
import dev.pergola.truth.Panel.Mark;
import java.util.List;
import org.junit.jupiter.api.Test;

class RangeChartTruthTest {
    @Test
    @TruthCase(RangeChart.class)
    void barsRunFromTheLowToTheHigh() {
        Trial.repeat("ranges", trial -> {
            boolean log = trial.dice.pick(false, false, true);
            boolean level = trial.dice.pick(false, true);
            int series = trial.dice.pick(1, 2, 3);
            Ledger ledger = trial.ledger(log, series);
            Side values = level ? Side.BOTTOM : Side.LEFT;
            RangeChart ranges = ranges(ledger).group("series");
            Scene scene = trial.draw(level ? ranges.horizontal().bottomAxis(scale(log)) : ranges.leftAxis(scale(log)));
            Reading reading = new Reading(ledger, scene);
            reading.everyRowIsDrawn()
                    .periodsAreNamed(level ? Side.LEFT : Side.BOTTOM)
                    .eachMark(values, log, (mark, ruler) -> {
                        endsAt(reading.entry(mark).value(), mark, ruler, values);
                        endsAt(reading.entry(mark).more(), mark, ruler, values);
                    });
            if (series > 1) {
                Key key = Key.of(scene);
                Panel.all(scene)
                        .forEach(panel -> panel.dataShapes()
                                .forEach(bar -> assertTrue(key.names(
                                        ledger.rows().get(Panel.row(bar)).series(), bar.fill()))));
            }
        });
    }

    @Test
    @TruthCase(RangeChart.class)
    void dumbbellsHaveADotAndANumberAtEachEnd() {
        Trial.repeat("dumbbells", trial -> {
            Ledger ledger = trial.ledger(false, 1);
            Scene scene = trial.draw(ranges(ledger).dumbbells().valueLabels());
            Reading reading = new Reading(ledger, scene).everyRowIsDrawn();
            Key key = Key.of(scene);
            for (Panel panel : Panel.all(scene)) {
                Ruler ruler = panel.ruler(Side.LEFT, false);
                List<Mark> marks = panel.marks();
                assertEquals(2 * marks.size(), panel.dots().size());
                for (Dot dot : panel.dots()) {
                    Entry entry = reading.entry(least(
                            marks,
                            mark -> Math.abs(mark.box().centerX() - dot.center().x())));
                    ruler.shows(
                            key.names("more", dot.fill()) ? entry.more() : entry.value(),
                            dot.center().y(),
                            dot.toString());
                }
                for (TextNode label : panel.labels()) {
                    Mark range = least(
                            marks,
                            mark -> Math.abs(
                                    mark.box().centerX() - label.bounds().centerX()));
                    boolean above = label.bounds().centerY() < range.box().centerY();
                    standsFor(
                            label.text(),
                            above
                                    ? reading.entry(range).more()
                                    : reading.entry(range).value());
                }
                allOrWarned(2L * marks.size(), panel.labels().size(), scene);
            }
        });
    }

    private static RangeChart ranges(Ledger ledger) {
        return RangeChart.of(ledger.data()).category("when").low("value").high("more");
    }
}
