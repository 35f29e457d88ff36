package dev.pergola.truth;

import static dev.pergola.truth.Truths.center;
import static dev.pergola.truth.Truths.least;
import static dev.pergola.truth.Truths.standsFor;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.Gauge;
import dev.pergola.scene.Color;
import dev.pergola.scene.Point;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.Round;
import dev.pergola.testing.TruthCase;
import dev.pergola.truth.Panel.Tick;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class GaugeTruthTest {
    @Test
    @TruthCase(Gauge.class)
    void theScaleIsFilledFromZeroToThePrintedNumber() {
        Trial.repeat("gauges", trial -> {
            Sales sales = trial.sales(false);
            boolean mean = trial.dice.pick(false, true);
            boolean straight = trial.dice.pick(false, true);
            Gauge plain = Gauge.of(sales.data()).value("value");
            Gauge gauge = mean ? plain.mean() : plain;
            for (Panel panel : sales.panels(trial.draw(straight ? gauge.straight() : gauge))) {
                double value = mean ? sales.in(panel).mean() : sales.in(panel).sum();
                TextNode number = least(panel.texts(), text -> -text.font().size());
                standsFor(number.text(), value);

                List<List<Point>> strokes = panel.shapes().stream()
                        .map(shape -> Round.corners(shape.outline()))
                        .filter(ends -> ends.size() == 2)
                        .toList();
                ToDoubleFunction<Point> along = straight ? Point::x : roundTheDial(strokes);
                Ruler ruler = Ruler.of(
                        panel.texts().stream()
                                .filter(text -> !text.equals(number)
                                        && Printed.read(text.text()).isPresent())
                                .map(text -> new Tick(
                                        text.text(),
                                        along.applyAsDouble(least(
                                                        strokes,
                                                        ends -> ends.get(1).distanceTo(center(text.bounds())))
                                                .get(0))))
                                .sorted(Comparator.comparingDouble(Tick::pixel))
                                .toList(),
                        false);
                assertTrue(ruler.rises());
                Color ink = panel.dataShapes().get(0).fill();
                ShapeNode fill = panel.shapes().stream()
                        .filter(shape -> shape.fill().equals(ink))
                        .findFirst()
                        .orElseThrow();
                DoubleSummaryStatistics ends = Round.corners(fill.outline()).stream()
                        .mapToDouble(along)
                        .summaryStatistics();
                ruler.shows(Math.min(0, value), ends.getMin(), "The start of the fill");
                ruler.shows(Math.max(0, value), ends.getMax(), "The end of the fill");
            }
        });
    }

    /** Returns the distance along the rim. The centre is where the strokes of the ticks would meet. */
    private static ToDoubleFunction<Point> roundTheDial(List<List<Point>> strokes) {
        List<Point> a = strokes.get(0);
        List<Point> b = least(strokes, other -> -Math.abs(cross(a.get(0), a.get(1), other.get(0), other.get(1))));
        double steps = cross(a.get(0), b.get(0), b.get(0), b.get(1)) / cross(a.get(0), a.get(1), b.get(0), b.get(1));
        Point center = a.get(0)
                .plus(
                        steps * (a.get(1).x() - a.get(0).x()),
                        steps * (a.get(1).y() - a.get(0).y()));
        return point -> center.distanceTo(a.get(0)) * Math.toRadians(Round.angle(center, point));
    }

    /** Returns the cross product of the steps from a to b and from c to d. */
    private static double cross(Point a, Point b, Point c, Point d) {
        return (b.x() - a.x()) * (d.y() - c.y()) - (b.y() - a.y()) * (d.x() - c.x());
    }
}
