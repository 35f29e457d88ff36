package dev.pergola.truth;

import static dev.pergola.truth.Truths.center;
import static dev.pergola.truth.Truths.least;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.charts.MapChart;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.MadeUpRegions;
import dev.pergola.testing.TruthCase;
import dev.pergola.truth.Sales.Sale;
import org.junit.jupiter.api.Test;

class MapChartTruthTest {
    @Test
    @TruthCase(MapChart.class)
    void theRegionUnderEachNameHasTheColourOfItsValueByTheKey() {
        Trial.repeat("maps", trial -> {
            Sales sales = trial.sales(false);
            boolean mean = trial.dice.pick(false, true);
            MapChart map = MapChart.of(sales.data())
                    .regions(MadeUpRegions.named(Sales.ITEMS))
                    .region("item")
                    .value("value")
                    .regionLabels("name");
            Scene scene = trial.draw(mean ? map.mean() : map);
            Key key = Key.of(scene);
            for (Panel panel : sales.panels(scene)) {
                assertEquals(
                        sales.in(panel).count(Sale::item), panel.dataShapes().size());
                for (ShapeNode region : panel.dataShapes()) {
                    Sale sale = sales.rows().get(Panel.row(region));
                    Sales rows = sales.in(panel).like(sale, Sale::item);
                    key.shows(mean ? rows.mean() : rows.sum(), region.fill());
                    TextNode name = least(
                            panel.labels(),
                            text -> center(text.bounds())
                                    .distanceTo(center(region.outline().bounds())));
                    assertEquals(sale.item(), name.text());
                }
            }
        });
    }
}
