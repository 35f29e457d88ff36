package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.charts.BoxPlot;
import dev.pergola.charts.Histogram;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DistributionsTest {
    private static double[] column(Dataset data, String name) {
        return data.continuous(name).values().toArray();
    }

    private static double[] fiveNumbers(double... values) {
        Dataset box = BoxPlot.of(Tables.series(values)).value("y").statistics();
        return Stream.of("Low whisker", "Low hinge", "Median", "High hinge", "High whisker")
                .mapToDouble(name -> box.continuous(name).get(0))
                .toArray();
    }

    @Test
    void boxesUseTukeysHinges() {
        assertArrayEquals(new double[] {1, 2.5, 4.5, 6.5, 7}, fiveNumbers(1, 2, 3, 4, 5, 6, 7, 30));
        assertArrayEquals(new double[] {1, 2, 3, 4, 5}, fiveNumbers(5, 1, 4, 2, 3));
    }

    @Test
    void aBoxAndItsOutlierSitOnTheAxis() {
        BoxPlot box = BoxPlot.of(Tables.series(1, 2, 3, 4, 5, 6, 7, 30))
                .value("y")
                .horizontal()
                .bottomAxis(a -> a.range(0, 40));
        Scene scene = Scenes.of(box);
        Rect plot = Scenes.plot(scene);
        assertEquals(
                plot.x() + plot.width() * 2.5 / 40, Scenes.bars(scene).get(0).x(), 1);
        assertEquals(
                plot.x() + plot.width() * 6.5 / 40, Scenes.bars(scene).get(0).right(), 1.5);
        assertArrayEquals(
                new double[] {plot.x() + plot.width() * 0.75},
                Scenes.points(scene).stream().mapToDouble(Point::x).toArray(),
                0.01);
        assertEquals(8, Scenes.points(Scenes.of(box.allPoints())).size());
    }

    @Test
    void equalPointsAreSpreadSideways() {
        assertEquals(
                3,
                Set.copyOf(Scenes.points(Scenes.of(
                                BoxPlot.of(Tables.series(2, 2, 2)).value("y").allPoints())))
                        .size());
    }

    @Test
    void binsHoldTheirLowerEdgeAndTheLastItsUpperOneToo() {
        Histogram histogram =
                Histogram.of(Tables.series(0, 5, 10, 10.1, 20, 30, Double.NaN)).value("y");
        assertArrayEquals(new double[] {2, 2, 2}, column(histogram.binWidth(10).statistics(), "Count"));
        assertArrayEquals(
                new double[] {3, 2, 1},
                column(histogram.binWidth(10).closedRight().statistics(), "Count"));
        assertArrayEquals(new double[] {15, 30}, column(histogram.binCount(2).statistics(), "To"));
        assertArrayEquals(
                new double[] {1, 4, 1}, column(histogram.binEdges(0, 5, 20).statistics(), "Count"));
        assertArrayEquals(
                new double[] {2, 1},
                column(
                        Histogram.of(Tables.series(3, 7, 3))
                                .value("y")
                                .distinctValues()
                                .statistics(),
                        "Count"));
        assertEquals(Set.of("rows-skipped"), Scenes.codes(Scenes.of(histogram)));
    }

    @Test
    void theNumberOfBinsFollowsSturgesThenScott() {
        // Sturges: log2(64) + 1 = 7 bins over 0 to 70.
        assertArrayEquals(
                new double[] {10, 20, 30, 40, 50, 60, 70},
                column(
                        Histogram.of(Tables.series(MadeUp.numbers(64, row -> row * 70.0 / 63)))
                                .value("y")
                                .statistics(),
                        "To"));
        // Scott: 3.49 * 28.9 / cbrt(8000) = 5.04, where Sturges would give a width of 7.
        assertEquals(
                20,
                Histogram.of(Tables.series(MadeUp.numbers(8000, row -> row / 80.0)))
                        .value("y")
                        .statistics()
                        .rowCount());
    }

    @Test
    void countsSumToTheFiniteRows() {
        for (int seed = 0; seed < 200; seed++) {
            RandomData random = new RandomData(seed);
            Histogram histogram = Histogram.of(random.data()).value("y").group("group");
            Dataset bins = random.pick(
                            histogram,
                            histogram.binCount(1 + seed % 9),
                            histogram.binEdges(0, 1),
                            histogram.distinctValues())
                    .statistics();
            assertEquals(
                    Arrays.stream(column(random.data(), "y"))
                            .filter(Double::isFinite)
                            .count(),
                    (long) Arrays.stream(column(bins, "Count")).sum(),
                    "seed " + seed);
        }
    }
}
