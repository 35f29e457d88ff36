package dev.pergola.truth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BinnedPlot;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.testing.TruthCase;
import dev.pergola.truth.Sales.Sale;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BinnedPlotTruthTest {
    @Test
    @TruthCase(BinnedPlot.class)
    void eachBinHasTheColourOfWhatLiesInIt() {
        Trial.repeat("bins", trial -> {
            Sales sales = trial.sales(false);
            BinnedPlot plot = BinnedPlot.of(sales.data()).x("value").y("score").value("score");
            Scene scene = trial.draw(
                    trial.dice.maybe(trial.dice.maybe(plot, BinnedPlot::hexagons), each -> each.binCount(4)));
            Key key = Key.of(scene);
            for (Panel panel : sales.panels(scene)) {
                Ruler x = panel.ruler(Side.BOTTOM, false);
                Ruler y = panel.ruler(Side.LEFT, false);
                Set<Sale> lacking = new HashSet<>(sales.in(panel).rows());
                for (ShapeNode bin : panel.dataShapes()) {
                    // A point on an edge may be counted on either side of it.
                    double surely = 0;
                    double perhaps = 0;
                    for (Sale sale : sales.in(panel).rows()) {
                        long inside =
                                cornersInside(bin.outline(), new Point(x.pixel(sale.value()), y.pixel(sale.score())));
                        surely += inside == 4 ? sale.score() : 0;
                        if (inside > 0) {
                            perhaps += sale.score();
                            lacking.remove(sale);
                        }
                    }
                    assertTrue(perhaps > 0, "A bin with no point in it");
                    key.shows(surely, perhaps, bin.fill());
                }
                assertEquals(Set.of(), lacking, "points in no bin");
            }
        });
    }

    private static long cornersInside(Outline bin, Point point) {
        double d = Ruler.SLACK;
        return Stream.of(point.plus(-d, -d), point.plus(-d, d), point.plus(d, -d), point.plus(d, d))
                .filter(bin::contains)
                .count();
    }
}
