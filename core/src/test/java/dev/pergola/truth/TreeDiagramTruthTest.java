package dev.pergola.truth;

import static dev.pergola.truth.Truths.center;
import static dev.pergola.truth.Truths.prints;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.charts.TreeDiagram;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.Round;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.TruthCase;
import dev.pergola.truth.Sales.Sale;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class TreeDiagramTruthTest {
    @Test
    @TruthCase(TreeDiagram.class)
    void eachLeafHasTheNameNumberAreaColourAndParentOfItsRows() {
        Trial.repeat("trees", trial -> {
            Sales sales = trial.sales(true);
            TreeDiagram tree = TreeDiagram.of(sales.data())
                    .path("region", "item")
                    .value("value")
                    .valueLabels();
            boolean sized = trial.dice.pick(true, false);
            Scene scene = trial.draw(sized ? tree.size("value") : tree.color("score"));
            double largest = sales.rows().stream()
                    .mapToDouble(sale -> leaf(sales, sale).sum())
                    .max()
                    .orElseThrow();
            for (Panel panel : sales.panels(scene)) {
                Sales all = sales.in(panel);
                int counted = panel.labels().stream()
                        .map(TextNode::text)
                        .filter(text -> text.startsWith("+"))
                        .mapToInt(text -> Integer.parseInt(text.replaceAll("\\D", "")))
                        .sum();
                assertEquals(
                        all.count(Sale::region) * (1 + all.count(Sale::item)),
                        panel.dataShapes().size() + counted);
                double scale = Double.NaN;
                for (ShapeNode dot : panel.dataShapes()) {
                    Rect box = dot.outline().bounds();
                    List<String> words = after(panel, box.right(), box.centerY());
                    Sale sale = sales.row(dot);
                    if (words.get(0).equals(sale.region())) {
                        prints(all.like(sale, Sale::region).sum(), words.get(1));
                        continue;
                    }
                    Sales rows = leaf(sales, sale);
                    assertEquals(sale.item(), words.get(0));
                    prints(rows.sum(), words.get(1));
                    assertEquals(sale.region(), parent(panel, new Point(box.x(), box.centerY())));
                    // The smallest dots have a least size.
                    if (sized && box.width() > 4.01) {
                        double full = box.width() * Math.sqrt(largest / rows.sum());
                        scale = Double.isNaN(scale) ? full : scale;
                        assertEquals(scale, full, 0.01);
                    } else if (!sized) {
                        Key.of(scene)
                                .shows(
                                        rows.rows().stream()
                                                .mapToDouble(Sale::score)
                                                .average()
                                                .orElseThrow(),
                                        dot.fill());
                    }
                }
            }
        });
    }

    private static Sales leaf(Sales sales, Sale sale) {
        return sales.like(sale, Sale::panel).like(sale, Sale::region).like(sale, Sale::item);
    }

    /** Returns the texts on a line to the right of a place. */
    private static List<String> after(Panel panel, double x, double y) {
        return Scenes.texts(panel.labels().stream()
                .filter(text ->
                        text.bounds().x() > x && Math.abs(center(text.bounds()).y() - y) < 2)
                .sorted(Comparator.comparingDouble(text -> text.bounds().x()))
                .toList());
    }

    /** Follows the links that end at a point back to the name at their start. */
    private static String parent(Panel panel, Point end) {
        Point start = panel.shapes().stream()
                .filter(shape -> shape.datum().isEmpty())
                .map(shape -> Round.corners(shape.outline()))
                .filter(points -> points.stream().anyMatch(point -> point.distanceTo(end) < 1))
                .findFirst()
                .orElseThrow()
                .get(0);
        return after(panel, panel.area().x(), start.y()).stream()
                .filter(Sales.REGIONS::contains)
                .findFirst()
                .orElseThrow();
    }
}
