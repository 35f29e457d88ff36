package dev.pergola.truth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Axis;
import dev.pergola.charts.BinnedPlot;
import dev.pergola.charts.DensityPlot;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.charts.Trend;
import dev.pergola.charts.ViolinPlot;
import dev.pergola.data.Dataset;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.testing.BarMarks;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** A computed result is looked at before it is drawn. */
class ComputedResultsTruthTest {
    @Test
    void noFitRunsFarOutsideItsPointsWithoutAdvice() {
        Trial.repeat("fits", trial -> {
            SplittableRandom random = trial.dice.random();
            int clusters = trial.dice.pick(1, 2, 3, 6);
            double apart = trial.dice.pick(1.5, 12.0, 300.0);
            double[] x = MadeUp.numbers(trial.dice.pick(12, 60, 300), i -> i % clusters * apart + random.nextDouble());
            double[] y = MadeUp.numbers(x.length, i -> 17 + 6 * random.nextDouble());
            Trend trend = trial.dice.pick(
                    Trend.loess(0.2), Trend.loess(), Trend.polynomial(3), Trend.polynomial(7), Trend.exponential());
            Scene scene = trial.drawWhole(ScatterPlot.of(x, y).trendLine(trend));
            Panel panel = Panel.all(scene).get(0);
            Ruler ruler = panel.ruler(Side.LEFT, false);
            for (ShapeNode curve : BarMarks.shapes(scene)) {
                Rect box = curve.outline().bounds();
                assertTrue(
                        !curve.pen().isVisible()
                                || Scenes.codes(scene).contains("advice-trend-far")
                                || (ruler.valueAt(box.y()) < 26.5 && ruler.valueAt(box.bottom()) > 13.5),
                        box::toString);
            }
        });
    }

    @Test
    void noViolinOrRidgeIsAHairlineWithoutAdvice() {
        Trial.repeat("hairlines", trial -> {
            SplittableRandom random = trial.dice.random();
            double narrow = trial.dice.pick(6.0, 1.0, 0.05, 0.001);
            double far = trial.dice.pick(50.0, 50.0, 1e5);
            Dataset data = Dataset.builder()
                    .categorical("group", MadeUp.each(50, "A", "B", "C", "D"))
                    .continuous(
                            "value",
                            MadeUp.numbers(
                                    200, i -> i == 199 ? far : 50 + random.nextGaussian() * (i < 50 ? narrow : 6)))
                    .build();
            Scene scene = trial.drawWhole(
                    random.nextBoolean()
                            ? ViolinPlot.of(data).value("value").group("group")
                            : DensityPlot.of(data).value("value").group("group").ridges());
            long hairlines = Scenes.bars(scene).stream()
                    .skip(1)
                    .filter(box -> Math.min(box.width(), box.height()) < 2)
                    .count();
            Set<String> codes = Scenes.codes(scene);
            assertTrue(
                    hairlines == 0 || codes.contains("advice-shapes-thin") || codes.contains("advice-outliers"),
                    codes::toString);
            assertTrue(narrow < 6 || far > 50 || codes.isEmpty(), codes::toString);
        });
    }

    @Test
    void aLogAxisHoldsEveryStepOfACumulativeShare() {
        Trial.repeat("axes", trial -> {
            int count = trial.dice.pick(3, 20, 200);
            Dataset data = Dataset.builder()
                    .continuous(
                            "value",
                            MadeUp.numbers(count, i -> trial.dice.random().nextGaussian()))
                    .build();
            Scene scene = trial.drawWhole(
                    DensityPlot.of(data).value("value").cumulative().leftAxis(Axis::log));
            Panel panel = Panel.all(scene).get(0);
            Rect curve = BarMarks.shapes(scene).get(0).outline().bounds();
            assertTrue(panel.area().grow(1).contains(curve), curve::toString);
            panel.ruler(Side.LEFT, true).shows(100.0 / count, curve.bottom(), "The first step");
            assertEquals(Set.of(), Scenes.codes(scene));
        });
    }

    @Test
    void hexagonsOfOneValueAreARegularRow() {
        Trial.repeat("hexagons", trial -> {
            double level = trial.dice.pick(0.0, 7.0, -300.0);
            Dataset data = Dataset.builder()
                    .continuous(
                            "x", MadeUp.numbers(800, i -> trial.dice.random().nextGaussian()))
                    .continuous("y", MadeUp.numbers(800, i -> level))
                    .build();
            BinnedPlot plot = BinnedPlot.of(data).x("x").y("y").hexagons();
            Scene scene = trial.drawWhole(
                    trial.dice.random().nextBoolean() ? plot : plot.leftAxis(axis -> axis.range(-5000, 5000)));
            assertTrue(Scenes.bars(scene).size() > 5);
            for (Rect cell : Scenes.bars(scene)) {
                assertEquals(Math.sqrt(3) / 2, cell.width() / cell.height(), 0.01);
                Panel.all(scene).get(0).ruler(Side.LEFT, false).shows(level, cell.centerY(), "The row");
            }
            assertEquals(Set.of(), Scenes.codes(scene));
        });
    }
}
