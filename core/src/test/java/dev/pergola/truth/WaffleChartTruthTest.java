package dev.pergola.truth;

import static dev.pergola.truth.Truths.prints;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.WaffleChart;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.testing.BarMarks;
import dev.pergola.testing.Round;
import dev.pergola.testing.TruthCase;
import dev.pergola.truth.Sales.Sale;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WaffleChartTruthTest {
    @Test
    @TruthCase(WaffleChart.class)
    void theSquaresOfEachColourCountItsShare() {
        Trial.repeat("waffles", trial -> {
            Sales sales = trial.sales(true);
            Scene scene =
                    trial.draw(WaffleChart.of(sales.data()).category("item").value("value"));
            Key key = Key.of(scene);
            for (Panel panel : sales.panels(scene)) {
                Sales all = sales.in(panel);
                List<Rect> squares = new ArrayList<>();
                DoubleSummaryStatistics roundings = new DoubleSummaryStatistics();
                for (String item : all.names(Sale::item)) {
                    List<Rect> own = panel.shapes().stream()
                            .filter(shape -> key.names(item, shape.fill()))
                            .flatMap(WaffleChartTruthTest::squares)
                            .toList();
                    double percent = 100 * all.where(Sale::item, item).sum() / all.sum();
                    squares.addAll(own);
                    roundings.accept(own.size() - percent);
                    if (trial.panels == 1 || !key.entry(item).text().equals(item)) {
                        prints(percent, key.entry(item).text());
                    }
                }
                assertEquals(100, squares.size());
                BarMarks.assertApart(squares);
                // By largest remainder, moving a square from one item to another never brings the two nearer to their
                // shares.
                assertTrue(roundings.getMax() - roundings.getMin() <= 1, "Squares beyond the shares: " + roundings);
            }
        });
    }

    private static Stream<Rect> squares(ShapeNode shape) {
        List<Point> corners = Round.corners(shape.outline());
        return IntStream.range(0, corners.size() / 4)
                .mapToObj(i -> Rect.between(corners.get(4 * i), corners.get(4 * i + 2)));
    }
}
