package dev.pergola.truth;

import static dev.pergola.truth.Truths.isShare;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.PieChart;
import dev.pergola.data.Dataset;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.TruthCase;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PieChartTruthTest {
    @Test
    @TruthCase(PieChart.class)
    void slicesOfPies() {
        Trial.repeat("pies", trial -> {
            String[] names = {"Ash", "Birch", "Cedar", "Elm", "Fir"};
            double[] values = MadeUp.numbers(
                    names.length,
                    row -> Math.ceil(Math.pow(10, trial.dice.random().nextDouble(trial.dice.pick(1, 5)))));
            double total = Arrays.stream(values).sum();
            Dataset data = Dataset.builder()
                    .categorical("k", names)
                    .continuous("v", values)
                    .build();
            Scene scene =
                    trial.drawWhole(PieChart.of(data).category("k").value("v").otherBelow(0));
            List<ShapeNode> slices = scene.root().find(ShapeNode.class).stream()
                    .filter(shape -> shape.datum().isPresent())
                    .toList();
            double whole = slices.stream().mapToDouble(PieChartTruthTest::area).sum();
            slices.forEach(slice ->
                    assertEquals(values[slice.datum().orElseThrow().row()] / total, area(slice) / whole, 0.02));
            for (TextNode text : scene.texts()) {
                for (String word : text.text().split("[\\s\\u00a0]+", -1)) {
                    if (word.endsWith("%")) {
                        assertTrue(
                                Arrays.stream(values).anyMatch(value -> isShare(word, 100 * value / total)),
                                word + " of " + Arrays.toString(values));
                    }
                }
            }
        });
    }

    /** Counts the points of a grid that lie in a shape. */
    private static double area(ShapeNode shape) {
        Rect box = shape.outline().bounds();
        int side = 40;
        long inside = IntStream.range(0, side * side)
                .filter(i -> shape.outline()
                        .contains(new Point(
                                box.x() + box.width() * (i % side + 0.5) / side,
                                box.y() + box.height() * (Math.floorDiv(i, side) + 0.5) / side)))
                .count();
        return box.width() * box.height() * inside / (side * side);
    }
}
