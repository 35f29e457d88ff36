package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.RandomData;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HistogramBinsTest {
    private static double[] column(Dataset data, String name) {
        return data.continuous(name).values().toArray();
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

    @Test
    void aLowFirstValueDoesNotCoarsenBinsOnALogAxis() {
        Dataset data = Dataset.builder()
                .continuous(
                        "v",
                        IntStream.range(0, 1000).mapToDouble(i -> 1 + 10 * i).toArray())
                .build();
        assertTrue(Histogram.of(data)
                        .value("v")
                        .bottomAxis(axis -> axis.log())
                        .statistics()
                        .rowCount()
                >= 8);
    }
}
