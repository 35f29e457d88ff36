package dev.pergola.truth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.truth.Ledger.Entry;
import dev.pergola.truth.Panel.Mark;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A scene beside the table that it was drawn from, with the checks that types share. */
record Reading(Ledger ledger, Scene scene) {
    Reading everyRowIsDrawn() {
        Set<Integer> lacking =
                IntStream.range(0, ledger.rows().size()).boxed().collect(Collectors.toCollection(TreeSet::new));
        Panel.all(scene).forEach(panel -> panel.marks().forEach(mark -> lacking.remove(mark.row())));
        assertEquals(Set.of(), lacking, "rows with no mark");
        return this;
    }

    Reading eachMark(Side axis, boolean log, BiConsumer<Mark, Ruler> check) {
        for (Panel panel : Panel.all(scene)) {
            Ruler ruler = panel.ruler(axis, log);
            assertTrue(ruler.rises(), "The axis runs backwards: " + ruler.ticks());
            panel.marks().forEach(mark -> check.accept(mark, ruler));
        }
        return this;
    }

    /** Periods run forwards, and a label under a period's marks is true of that period. */
    Reading periodsAreNamed(Side axis) {
        for (Panel panel : Panel.all(scene)) {
            Map<Integer, DoubleSummaryStatistics> places = panel.marks().stream()
                    .collect(Collectors.groupingBy(
                            mark -> entry(mark).period(),
                            TreeMap::new,
                            Collectors.summarizingDouble(mark -> mark.middle(axis))));
            List<Integer> periods = List.copyOf(places.keySet());
            double pitch = Double.POSITIVE_INFINITY;
            for (int i = 1; i < periods.size(); i++) {
                double step = middle(places.get(periods.get(i))) - middle(places.get(periods.get(i - 1)));
                assertTrue(step > 0, ledger.keys() + " run backwards at period " + periods.get(i));
                pitch = Math.min(pitch, step / (periods.get(i) - periods.get(i - 1)));
            }
            List<Panel.Tick> ticks = panel.ticks(axis);
            assertTrue(!ticks.isEmpty(), "No period is named");
            for (Panel.Tick tick : ticks) {
                int nearest = periods.stream()
                        .min(Comparator.comparingDouble(period -> Math.abs(middle(places.get(period)) - tick.pixel())))
                        .orElseThrow();
                if (Math.abs(middle(places.get(nearest)) - tick.pixel()) < 0.3 * pitch) {
                    assertTrue(
                            ledger.keys().isNamed(nearest, tick.text()),
                            tick + " stands by period " + nearest + " of " + ledger.keys());
                }
            }
        }
        return this;
    }

    Entry entry(Mark mark) {
        return ledger.rows().get(mark.row());
    }

    private static double middle(DoubleSummaryStatistics places) {
        return (places.getMin() + places.getMax()) / 2;
    }
}
