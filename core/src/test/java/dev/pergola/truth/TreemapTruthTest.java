package dev.pergola.truth;

import static dev.pergola.truth.Truths.center;
import static dev.pergola.truth.Truths.prints;
import static dev.pergola.truth.Truths.standsFor;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.Treemap;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.testing.BarMarks;
import dev.pergola.testing.Round;
import dev.pergola.testing.TruthCase;
import dev.pergola.truth.Panel.Mark;
import dev.pergola.truth.Sales.Sale;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TreemapTruthTest {
    @Test
    @TruthCase(Treemap.class)
    void eachTileHasTheAreaNameNumberAndColourOfItsRows() {
        Trial.repeat("treemaps", trial -> {
            Sales sales = trial.sales(true);
            Scene scene = trial.draw(Treemap.of(sales.data())
                    .path("region", "item")
                    .value("value")
                    .color("score"));
            Key key = Key.of(scene);
            for (Panel panel : sales.panels(scene)) {
                Sales all = sales.in(panel);
                List<Rect> tiles = panel.marks().stream().map(Mark::box).toList();
                assertEquals(all.count(Sale::region) * all.count(Sale::item), tiles.size());
                // Each edge of all but the thinnest tiles is moved onto a whole pixel.
                BarMarks.assertApart(tiles.stream().map(tile -> tile.grow(-0.5)).toList());
                double whole = tiles.stream()
                        .mapToDouble(tile -> tile.width() * tile.height())
                        .sum();
                for (ShapeNode tile : panel.dataShapes()) {
                    Sale sale = sales.row(tile);
                    Sales region = all.like(sale, Sale::region);
                    Sales rows = region.like(sale, Sale::item);
                    Rect box = tile.outline().bounds();
                    assertEquals(
                            whole * rows.sum() / all.sum(),
                            box.width() * box.height(),
                            box.width() + box.height(),
                            sale.toString());
                    key.shows(rows.score(), tile.fill());
                    panel.texts().stream()
                            .filter(text -> box.contains(center(text.bounds())))
                            .forEach(text -> isTrueOf(sale, region.sum(), rows.sum(), text.text()));
                }
                assertTrue(
                        panel.texts().stream().anyMatch(text -> Sales.ITEMS.contains(text.text())), "No tile is named");
            }
        });
    }

    @Test
    @TruthCase(Treemap.class)
    void eachPartOfARingHasTheAngleOfItsShare() {
        Trial.repeat("sunbursts", trial -> {
            Sales sales = trial.sales(true);
            for (Panel panel : sales.panels(trial.draw(Treemap.of(sales.data())
                    .path("item", "region")
                    .value("value")
                    .sunburst()))) {
                Sales all = sales.in(panel);
                Point hub = center(panel.area());
                double rim = panel.dataShapes().stream()
                        .mapToDouble(part -> radius(part, hub))
                        .max()
                        .orElseThrow();
                assertEquals(
                        all.count(Sale::item) * (1 + all.count(Sale::region)),
                        panel.dataShapes().size());
                for (ShapeNode part : panel.dataShapes()) {
                    Sale sale = sales.row(part);
                    boolean outer = radius(part, hub) > rim - 1;
                    Sales item = all.like(sale, Sale::item);
                    assertEquals(
                            360 * (outer ? item.like(sale, Sale::region) : item).sum() / all.sum(),
                            sweep(part, hub),
                            0.5,
                            sale.toString());
                    panel.texts().stream()
                            .filter(text -> part.outline().contains(center(text.bounds())))
                            .forEach(text -> assertEquals(outer ? sale.region() : sale.item(), text.text()));
                }
                panel.texts().stream()
                        .filter(text -> text.bounds().contains(hub))
                        .forEach(total -> standsFor(total.text(), all.sum()));
            }
        });
    }

    /** The heading of a region lies over its upper tiles. */
    private static void isTrueOf(Sale sale, double regionSum, double tileSum, String text) {
        if (text.startsWith(sale.region() + " ")) {
            prints(regionSum, text);
        } else if (!text.equals(sale.region()) && !text.equals(sale.item())) {
            prints(tileSum, text);
        }
    }

    private static double radius(ShapeNode part, Point hub) {
        return Round.corners(part.outline()).stream()
                .mapToDouble(hub::distanceTo)
                .max()
                .orElseThrow();
    }

    /** Adds up the turns along the outer edge. */
    private static double sweep(ShapeNode part, Point hub) {
        double radius = radius(part, hub);
        List<Point> edge = Round.corners(part.outline()).stream()
                .filter(point -> hub.distanceTo(point) > radius - 1)
                .toList();
        return IntStream.range(1, edge.size())
                .mapToDouble(i -> Math.abs(
                        Math.IEEEremainder(Round.angle(hub, edge.get(i)) - Round.angle(hub, edge.get(i - 1)), 360)))
                .sum();
    }
}
