package dev.pergola.truth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.NetworkDiagram;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.Round;
import dev.pergola.testing.TruthCase;
import dev.pergola.truth.Sales.Sale;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class NetworkDiagramTruthTest {
    @Test
    @TruthCase(NetworkDiagram.class)
    void linksAreAsWideAsTheirSumsAndJoinDotsWhoseAreasAddThemUp() {
        Trial.repeat("networks", trial -> {
            Sales sales = trial.sales(true);
            NetworkDiagram plain = NetworkDiagram.of(sales.data())
                    .source("region")
                    .target("item")
                    .value("value")
                    .sizeByLinks();
            Scene scene = trial.draw(trial.dice.pick(plain, plain.layered()));
            DoubleSummaryStatistics widths = new DoubleSummaryStatistics();
            DoubleSummaryStatistics areas = new DoubleSummaryStatistics();
            for (Panel panel : sales.panels(scene)) {
                Sales all = sales.in(panel);
                Map<Boolean, List<ShapeNode>> filled = panel.dataShapes().stream()
                        .collect(Collectors.partitioningBy(shape -> shape.fill().isVisible()));
                Map<String, Rect> dots = filled.get(true).stream()
                        .collect(Collectors.toMap(
                                dot -> dot.datum().orElseThrow().fields().get(0).text(),
                                dot -> dot.outline().bounds()));
                assertEquals(all.count(Sale::region) + all.count(Sale::item), dots.size());
                dots.forEach((name, box) -> {
                    if (box.width() > 4.01) {
                        areas.accept(box.width()
                                * box.width()
                                / (all.where(Sale::region, name).sum()
                                        + all.where(Sale::item, name).sum()));
                    }
                });
                Truths.allOrWarned(dots.size(), panel.labels().size(), scene);
                for (TextNode name : panel.labels()) {
                    assertTrue(name.bounds().grow(4).intersects(dots.get(name.text())), name::toString);
                }

                assertEquals(
                        all.count(Sale::region) * all.count(Sale::item),
                        filled.get(false).size());
                for (ShapeNode link : filled.get(false)) {
                    Sale sale = sales.row(link);
                    for (String end : List.of(sale.region(), sale.item())) {
                        // An arrow's line stops where its head starts.
                        Rect reach = dots.get(end).grow(6.5 + 1.5 * link.pen().width());
                        assertTrue(
                                Round.corners(link.outline()).stream().anyMatch(reach::contains),
                                sale + " misses " + end);
                    }
                    if (link.pen().width() > 0.5) {
                        widths.accept(link.pen().width()
                                / all.like(sale, Sale::region)
                                        .like(sale, Sale::item)
                                        .sum());
                    }
                }
            }
            assertEquals(1, widths.getMax() / widths.getMin(), 1e-6);
            assertEquals(1, areas.getMax() / areas.getMin(), 0.01);
        });
    }

    @Test
    void arcsSweepTheirSumsWhichTheirNamesGive() {
        Trial.repeat("chords", trial -> {
            Sales sales = trial.sales(true);
            Scene scene = trial.draw(NetworkDiagram.of(sales.data())
                    .source("region")
                    .target("item")
                    .value("value")
                    .chord());
            for (Panel panel : sales.panels(scene)) {
                Sales all = sales.in(panel);
                ToDoubleFunction<String> sum =
                        name -> all.where(Sale::region, name).sum()
                                + all.where(Sale::item, name).sum();
                List<ShapeNode> arcs = panel.dataShapes().stream()
                        .filter(shape -> shape.fill().opacity() == 1)
                        .toList();
                assertEquals(all.count(Sale::region) + all.count(Sale::item), arcs.size());
                for (ShapeNode arc : arcs) {
                    List<Point> corners = Round.corners(arc.outline());
                    Point center = Truths.center(panel.area());
                    double sweep = (Round.angle(center, corners.get(corners.size() / 2 - 1))
                                    - Round.angle(center, corners.get(0))
                                    + 360)
                            % 360;
                    // Each gap takes 0.6% of the ring.
                    assertEquals(
                            360
                                    * (1 - 0.006 * arcs.size())
                                    * sum.applyAsDouble(
                                            arc.datum().orElseThrow().series())
                                    / (2 * all.sum()),
                            sweep,
                            0.5);
                }
                panel.labels().stream()
                        .map(TextNode::text)
                        .filter(text -> text.contains(" · "))
                        .forEach(text -> Truths.prints(sum.applyAsDouble(text.substring(0, text.indexOf(' '))), text));
            }
        });
    }
}
