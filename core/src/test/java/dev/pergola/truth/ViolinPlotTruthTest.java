package dev.pergola.truth;

import static dev.pergola.truth.Truths.least;
import static dev.pergola.truth.Truths.median;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.charts.ViolinPlot;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.testing.Round;
import dev.pergola.testing.TruthCase;
import dev.pergola.truth.Sales.Sale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ViolinPlotTruthTest {
    @Test
    @TruthCase(ViolinPlot.class)
    void eachViolinSpansItsValuesAndIsAsWideAsTheyAreDense() {
        Trial.repeat("violins", trial -> {
            Sales sales = trial.sales(true).plus(trial.dice.pick(-1000, 2000));
            double bandwidth = sales.unit() * trial.dice.pick(60, 120, 200);
            Scene scene = trial.draw(
                    ViolinPlot.of(sales.data()).value("value").group("region").bandwidth(bandwidth));
            for (Panel panel : sales.panels(scene)) {
                Ruler ruler = panel.ruler(Side.LEFT, false);
                assertEquals(sales.count(Sale::region), panel.dataShapes().size());
                List<Point> widths = new ArrayList<>();
                for (ShapeNode violin : panel.dataShapes()) {
                    Sales group = sales.in(panel).like(sales.row(violin), Sale::region);
                    Rect box = violin.outline().bounds();
                    assertEquals(
                            sales.row(violin).region(),
                            least(panel.ticks(Side.BOTTOM), tick -> Math.abs(tick.pixel() - box.centerX()))
                                    .text());
                    fiveNumbers(group.sorted(), box, panel, ruler);
                    for (Point edge : Round.corners(violin.outline())) {
                        widths.add(new Point(
                                group.density(ruler.valueAt(edge.y()), bandwidth), Math.abs(edge.x() - box.centerX())));
                    }
                }
                Point widest = least(widths, width -> -width.y());
                widths.forEach(width -> assertEquals(
                        width.x() / widest.x(), width.y() / widest.y(), 0.05, "A share of the greatest width"));
            }
        });
    }

    private static void fiveNumbers(double[] sorted, Rect violin, Panel panel, Ruler ruler) {
        List<Rect> inside = panel.shapes().stream()
                .filter(shape -> shape.datum().isEmpty() && shape.fill().isVisible())
                .map(shape -> shape.outline().bounds())
                .filter(box -> Math.abs(box.centerX() - violin.centerX()) < 2)
                .toList();
        assertEquals(2, inside.size(), "A bar, and a dot over it");
        int half = (sorted.length + 1) / 2;
        ruler.shows(sorted[0], violin.bottom(), "The foot");
        ruler.shows(median(Arrays.copyOf(sorted, half)), inside.get(0).bottom(), "The lower hinge");
        ruler.shows(median(sorted), inside.get(1).centerY(), "The median");
        ruler.shows(
                median(Arrays.copyOfRange(sorted, sorted.length - half, sorted.length)),
                inside.get(0).y(),
                "The upper hinge");
        ruler.shows(sorted[sorted.length - 1], violin.y(), "The top");
    }
}
