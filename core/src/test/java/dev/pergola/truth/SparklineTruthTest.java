package dev.pergola.truth;

import static dev.pergola.truth.Truths.least;
import static dev.pergola.truth.Truths.standsFor;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.Sparkline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.testing.Round;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.TruthCase;
import dev.pergola.truth.Ledger.Entry;
import dev.pergola.truth.Panel.Dot;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** With no ticks, what can be read is the proportions, and the last value. */
class SparklineTruthTest {
    @Test
    @TruthCase(Sparkline.class)
    void theLineHasTheShapeOfTheSumsAndEndsAtItsNumber() {
        Trial.repeat("sparklines", trial -> {
            Ledger ledger = trial.ledger(false, trial.dice.pick(1, 3));
            double[] sums = sums(ledger);
            Scene scene = trial.drawWhole(sparkline(ledger).valueLabels());
            Panel panel = Panel.all(scene).get(0);
            // A period between two gaps is a dot.
            List<Point> line = Stream.concat(
                            panel.shapes().stream().flatMap(shape -> Round.corners(shape.outline()).stream()),
                            panel.dots().stream().map(Dot::center))
                    .collect(
                            Collectors.toMap(point -> Math.round(point.x()), point -> point, (a, b) -> a, TreeMap::new))
                    .values()
                    .stream()
                    .toList();
            assertEquals(sums.length, line.size());
            DoubleSummaryStatistics values = Arrays.stream(sums).summaryStatistics();
            DoubleSummaryStatistics ys = line.stream().mapToDouble(Point::y).summaryStatistics();
            assertTrue(ys.getMax() - ys.getMin() > 0.9 * panel.area().height(), "The line fills the height");
            int[] periods = ledger.rows().stream()
                    .mapToInt(Entry::period)
                    .distinct()
                    .sorted()
                    .toArray();
            int last = sums.length - 1;
            double pitch = (line.get(last).x() - line.get(0).x()) / (periods[last] - periods[0]);
            for (int i = 0; i <= last; i++) {
                double share = (sums[i] - values.getMin()) / (values.getMax() - values.getMin());
                assertEquals(
                        ys.getMax() - share * (ys.getMax() - ys.getMin()),
                        line.get(i).y(),
                        0.5);
                // Months are not all of one length.
                assertEquals(
                        line.get(0).x() + pitch * (periods[i] - periods[0]),
                        line.get(i).x(),
                        0.12 * pitch);
            }
            assertEquals(1, scene.texts().size());
            standsFor(scene.texts().get(0).text(), sums[last]);
        });
    }

    @Test
    @TruthCase(Sparkline.class)
    void barsStandOnOneLineInProportion() {
        Trial.repeat("spark-bars", trial -> {
            Ledger ledger = trial.ledger(false, trial.dice.pick(1, 3));
            double[] sums = sums(ledger);
            List<Rect> bars = Scenes.bars(trial.drawWhole(sparkline(ledger).bars())).stream()
                    .sorted(Comparator.comparingDouble(Rect::x))
                    .toList();
            assertEquals(sums.length, bars.size());
            int tallest = bars.indexOf(least(bars, bar -> -bar.height()));
            double zero = sums[tallest] > 0
                    ? bars.get(tallest).bottom()
                    : bars.get(tallest).y();
            double perUnit = bars.get(tallest).height() / Math.abs(sums[tallest]);
            for (int i = 0; i < sums.length; i++) {
                assertEquals(zero - perUnit * Math.max(0, sums[i]), bars.get(i).y(), 2);
                assertEquals(zero - perUnit * Math.min(0, sums[i]), bars.get(i).bottom(), 2);
            }
        });
    }

    private static Sparkline sparkline(Ledger ledger) {
        return Sparkline.of(ledger.data()).x("when").value("value");
    }

    private static double[] sums(Ledger ledger) {
        return ledger.rows().stream()
                .mapToInt(Entry::period)
                .distinct()
                .sorted()
                .mapToDouble(period -> ledger.sum(row -> row.period() == period))
                .toArray();
    }
}
