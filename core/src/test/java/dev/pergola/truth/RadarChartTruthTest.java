package dev.pergola.truth;

import static dev.pergola.truth.Truths.center;
import static dev.pergola.truth.Truths.least;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.RadarChart;
import dev.pergola.scene.Point;
import dev.pergola.scene.Scene;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.Round;
import dev.pergola.testing.TruthCase;
import dev.pergola.truth.Panel.Mark;
import dev.pergola.truth.Panel.Tick;
import dev.pergola.truth.Sales.Sale;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class RadarChartTruthTest {
    @Test
    @TruthCase(RadarChart.class)
    void eachCornerLiesOnItsSpokeAtItsValueByTheRings() {
        Trial.repeat("radars", trial -> {
            Sales sales = trial.sales(false);
            boolean mean = trial.dice.pick(false, true);
            RadarChart radar =
                    RadarChart.of(sales.data()).category("item").value("value").group("region");
            Scene scene = trial.draw(mean ? radar.mean() : radar);
            for (Panel panel : sales.panels(scene)) {
                Point hub = hub(panel);
                Ruler rings = Ruler.of(
                        panel.texts().stream()
                                .filter(text -> Printed.read(text.text()).isPresent())
                                .map(text -> new Tick(
                                        text.text(), hub.y() - text.bounds().centerY()))
                                .sorted(Comparator.comparingDouble(Tick::pixel))
                                .toList(),
                        false);
                assertTrue(rings.rises());
                List<TextNode> names = panel.texts().stream()
                        .filter(text -> Sales.ITEMS.contains(text.text()))
                        .toList();
                assertEquals(
                        sales.count(Sale::item) * sales.count(Sale::region),
                        panel.marks().size());
                for (Mark mark : panel.marks()) {
                    Sale sale = sales.rows().get(mark.row());
                    Sales rows = sales.in(panel).like(sale, Sale::item).like(sale, Sale::region);
                    Point corner = center(mark.box());
                    rings.shows(mean ? rows.mean() : rows.sum(), hub.distanceTo(corner), sale.toString());
                    if (hub.distanceTo(corner) > 1) {
                        TextNode name = least(
                                names,
                                text -> Math.abs(Math.IEEEremainder(
                                        Round.angle(hub, center(text.bounds())) - Round.angle(hub, corner), 360)));
                        assertEquals(sale.item(), name.text());
                    }
                    assertTrue(
                            panel.shapes().stream()
                                    .filter(line -> line.pen().isVisible()
                                            && (sales.count(Sale::region) == 1
                                                    || Key.of(scene)
                                                            .names(
                                                                    sale.region(),
                                                                    line.pen().color())))
                                    .anyMatch(line -> Round.corners(line.outline()).stream()
                                            .anyMatch(point -> point.distanceTo(corner) < 0.1)),
                            "No line of its colour passes through " + sale);
                }
            }
        });
    }

    /** Returns the point at which most lines end. */
    private static Point hub(Panel panel) {
        List<Point> ends = panel.shapes().stream()
                .filter(shape -> shape.pen().isVisible())
                .flatMap(shape -> Round.corners(shape.outline()).stream())
                .toList();
        return least(ends, end -> -Collections.frequency(ends, end));
    }
}
