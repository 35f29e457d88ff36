package dev.pergola.truth;

import static dev.pergola.truth.Truths.allOrWarned;
import static dev.pergola.truth.Truths.prints;
import static dev.pergola.truth.Truths.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.SankeyDiagram;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.Round;
import dev.pergola.testing.TruthCase;
import dev.pergola.truth.Sales.Sale;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SankeyDiagramTruthTest {
    @Test
    @TruthCase(SankeyDiagram.class)
    void ribbonsAreAsThickAsTheirSumsAndJoinTheirNodes() {
        Trial.repeat("sankeys", trial -> {
            Sales sales = trial.sales(true);
            SankeyDiagram plain = SankeyDiagram.of(sales.data()).value("value");
            Scene scene = trial.draw(trial.dice.pick(
                    plain.stages("region", "item"), plain.source("region").target("item")));
            for (Panel panel : sales.panels(scene)) {
                Sales all = sales.in(panel);
                Map<Boolean, List<ShapeNode>> wide = panel.dataShapes().stream()
                        .collect(Collectors.partitioningBy(shape ->
                                shape.outline().bounds().width() > panel.area().width() / 3));
                Map<String, Rect> nodes = new HashMap<>();
                for (ShapeNode node : wide.get(false)) {
                    Rect box = node.outline().bounds();
                    nodes.put(
                            box.x() < panel.area().centerX()
                                    ? sales.row(node).region()
                                    : sales.row(node).item(),
                            box);
                }
                assertEquals(all.count(Sale::region) + all.count(Sale::item), nodes.size());
                double perUnit =
                        nodes.values().stream().mapToDouble(Rect::height).sum() / (2 * all.sum());
                long named = 0;
                for (Map.Entry<String, Rect> node : nodes.entrySet()) {
                    double sum = all.where(Sale::region, node.getKey()).sum()
                            + all.where(Sale::item, node.getKey()).sum();
                    assertEquals(perUnit * sum, node.getValue().height(), 1, node.getKey());
                    named += isNamed(node.getKey(), sum, node.getValue(), scene) ? 1 : 0;
                }
                allOrWarned(nodes.size(), named, scene);

                assertEquals(
                        all.count(Sale::region) * all.count(Sale::item),
                        wide.get(true).size());
                List<Rect> ends = new ArrayList<>();
                for (ShapeNode ribbon : wide.get(true)) {
                    Sale sale = sales.row(ribbon);
                    for (String name : List.of(sale.region(), sale.item())) {
                        Rect end = endAt(nodes.get(name), ribbon);
                        assertEquals(
                                perUnit
                                        * all.like(sale, Sale::region)
                                                .like(sale, Sale::item)
                                                .sum(),
                                end.height(),
                                1,
                                sale + " at " + name);
                        assertTrue(nodes.get(name).grow(0.5).contains(end), sale + " misses " + name);
                        assertTrue(
                                ends.stream().noneMatch(end.grow(-0.1)::intersects),
                                sale + " lies on another ribbon at " + name);
                        ends.add(end);
                    }
                }
            }
        });
    }

    /** Returns the stretch of a node's side that a ribbon touches. */
    private static Rect endAt(Rect node, ShapeNode ribbon) {
        DoubleSummaryStatistics ys = Round.corners(ribbon.outline()).stream()
                .filter(point -> Math.abs(point.x() - node.centerX()) < node.width() / 2 + 1)
                .mapToDouble(Point::y)
                .summaryStatistics();
        assertTrue(ys.getCount() >= 2, "A ribbon stops short of " + node);
        return new Rect(node.x(), ys.getMin(), node.width(), ys.getMax() - ys.getMin());
    }

    /** Returns whether a node has its name beside it, and fails if that comes with a wrong number. */
    private static boolean isNamed(String name, double sum, Rect node, Scene scene) {
        List<TextNode> labels = scene.texts().stream()
                .filter(text ->
                        words(text.text()).contains(name) && text.bounds().intersects(node.grow(10)))
                .toList();
        labels.stream().filter(label -> !label.text().equals(name)).forEach(label -> prints(sum, label.text()));
        return !labels.isEmpty();
    }
}
