package dev.pergola.truth;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.DensityPlot;
import dev.pergola.scene.Point;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.testing.Round;
import dev.pergola.testing.TruthCase;
import dev.pergola.truth.Sales.Sale;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class DensityPlotTruthTest {
    @Test
    @TruthCase(DensityPlot.class)
    void eachCurveIsTheSumOfItsKernels() {
        Trial.repeat("densities", trial -> {
            Sales sales = trial.sales(true).plus(trial.dice.pick(-1000, 2000));
            double bandwidth = sales.unit() * trial.dice.pick(40, 90, 200);
            Scene scene = trial.draw(
                    DensityPlot.of(sales.data()).value("value").group("item").bandwidth(bandwidth));
            read(sales, scene, (group, at) -> group.density(at, bandwidth));
        });
    }

    @Test
    @TruthCase(DensityPlot.class)
    void aCumulativeCurveIsTheShareSoFar() {
        Trial.repeat("shares", trial -> {
            Sales sales = trial.sales(false);
            Scene scene = trial.draw(
                    DensityPlot.of(sales.data()).value("value").group("item").cumulative());
            read(
                    sales,
                    scene,
                    (group, at) -> 100.0
                            * Arrays.stream(group.sorted())
                                    .filter(value -> value <= at)
                                    .count()
                            / group.rows().size());
        });
    }

    private static void read(Sales sales, Scene scene, ToDoubleBiFunction<Sales, Double> height) {
        Key key = Key.of(scene);
        for (Panel panel : sales.panels(scene)) {
            Ruler x = panel.ruler(Side.BOTTOM, false);
            Ruler y = panel.ruler(Side.LEFT, false);
            for (String item : sales.names(Sale::item)) {
                Sales group = sales.in(panel).where(Sale::item, item);
                List<Point> curve = panel.shapes().stream()
                        .filter(shape -> shape.pen().isVisible()
                                && key.names(item, shape.pen().color()))
                        .flatMap(shape -> Round.corners(shape.outline()).stream())
                        .toList();
                DoubleSummaryStatistics reach =
                        curve.stream().mapToDouble(Point::x).summaryStatistics();
                for (double value : group.sorted()) {
                    assertTrue(
                            x.pixel(value) > reach.getMin() - 3 && x.pixel(value) < reach.getMax() + 3,
                            "The curve of " + item + " stops short of " + value);
                }
                for (int i = 0; i < curve.size(); i += 1 + curve.size() / 60) {
                    Point point = curve.get(i);
                    // Where a curve is steep, a pixel sideways is many pixels up.
                    DoubleSummaryStatistics near = DoubleStream.of(-2, 0, 2)
                            .map(step -> y.pixel(height.applyAsDouble(group, x.valueAt(point.x() + step))))
                            .summaryStatistics();
                    assertTrue(
                            point.y() > near.getMin() - 2 && point.y() < near.getMax() + 2,
                            item + " passes " + point + ", not " + near);
                }
            }
        }
    }
}
