package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Axis;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Point;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.BarMarks;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BinnedPlotTest {
    @Test
    void anEvenGridIsBinnedEvenly() {
        for (int columns : new int[] {7, 37, 60, 101}) {
            Dataset data = Dataset.builder()
                    .continuous(
                            "x",
                            IntStream.range(0, 25 * columns)
                                    .mapToDouble(i -> i % columns)
                                    .toArray())
                    .continuous(
                            "y",
                            IntStream.range(0, 25 * columns)
                                    .map(i -> i / columns)
                                    .mapToDouble(i -> i / 10.0)
                                    .toArray())
                    .build();
            Values counts = BinnedPlot.of(data)
                    .x("x")
                    .y("y")
                    .statistics()
                    .continuous("Count")
                    .values();
            assertEquals(counts.min(), counts.max(), columns + " columns");
        }
    }

    @Test
    void eachBinCountsThePointsThatLieInIt() {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            Dataset data = Dataset.builder()
                    .continuous("a", random.doubles(300, -40, 90).toArray())
                    .continuous("b", random.doubles(300, 1, 5).toArray())
                    .build();
            BinnedPlot plot = BinnedPlot.of(data).x("a").y("b");
            Scene scene = Scenes.of(seed % 2 == 0 ? plot : plot.hexagons());
            DoubleUnaryOperator x = reader(scene, Side.BOTTOM);
            DoubleUnaryOperator y = reader(scene, Side.LEFT);
            int counted = 0;
            int misplaced = 0;
            for (ShapeNode bin : scene.root().find(ShapeNode.class)) {
                if (bin.datum().isPresent()) {
                    int count = Integer.parseInt(bin.datum().get().text().replace("Count: ", ""));
                    long inside = IntStream.range(0, 300)
                            .filter(row -> bin.outline()
                                    .contains(new Point(
                                            pixel(x, data.continuous("a").get(row)),
                                            pixel(y, data.continuous("b").get(row)))))
                            .count();
                    counted += count;
                    misplaced += (int) Math.abs(inside - count);
                }
            }
            assertEquals(300, counted);
            // Ticks are read to a pixel, so a few points on an edge seem to lie next door.
            assertTrue(misplaced < 30, misplaced + " for seed " + seed);
        }
    }

    @Test
    void wholeNumbersFillSquareBinsEvenly() {
        Dataset dice = Dataset.builder()
                .continuous("a", MadeUp.numbers(720, row -> 1 + row % 6))
                .continuous("b", MadeUp.numbers(720, row -> 1 + Math.floorDiv(row, 6) % 6))
                .build();
        BinnedPlot plot = BinnedPlot.of(dice).x("a").y("b");
        assertArrayEquals(
                MadeUp.numbers(36, bin -> 20),
                plot.statistics().continuous("Count").values().toArray());
        assertArrayEquals(
                MadeUp.numbers(36, bin -> 1 + bin % 6),
                plot.value("a").mean().statistics().continuous("Value").values().toArray());
        assertTrue(Scenes.codes(Scenes.of(plot.hexagons())).contains("advice-uneven-bins"));
    }

    private static DoubleUnaryOperator reader(Scene scene, Side side) {
        List<String> ticks = Scenes.tickTexts(scene, side);
        String first = ticks.get(0);
        String last = ticks.get(ticks.size() - 1);
        double from = Scenes.tick(scene, side, first);
        double perPixel = (number(last) - number(first)) / (Scenes.tick(scene, side, last) - from);
        return pixel -> number(first) + perPixel * (pixel - from);
    }

    private static double pixel(DoubleUnaryOperator reader, double value) {
        return (value - reader.applyAsDouble(0)) / (reader.applyAsDouble(1) - reader.applyAsDouble(0));
    }

    private static double number(String tick) {
        return Double.parseDouble(tick.replace('−', '-').replace("%", "e-2"));
    }

    @Test
    @LayoutCase(BinnedPlot.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("binned", random -> {
            BinnedPlot plot = random.maybe(
                    BinnedPlot.of(random.data()).x(random.pick("x", "start")).y("y"), BinnedPlot::hexagons);
            return random.pick(plot, plot.value("z").mean(), plot.binCount(5).valueLabels(), plot.leftAxis(Axis::log));
        });
    }

    /** Three rows in the bottom left corner, and one in the top right. */
    private static BinnedPlot corners() {
        return BinnedPlot.of(Dataset.builder()
                        .continuous("x", 0, 0, 0, 9.5)
                        .continuous("y", 0, 0, 0, 9.5)
                        .continuous("Fare", 1, 2, 9, 7)
                        .build())
                .x("x")
                .y("y")
                .binCount(4);
    }

    @Test
    void aBinShowsAnyAggregateInItsFormat() {
        BinnedPlot plot = corners()
                .aggregate(Aggregate.median("Fare"))
                .format(ValueFormat.number().suffix(" kr"));
        assertArrayEquals(new double[] {2, 7}, BarMarks.column(plot.statistics(), "Value"));
        Scene scene = Scenes.of(plot.valueLabels());
        assertEquals(List.of("2 kr", "7 kr"), BarMarks.labels(scene));
        Datum first = BarMarks.shapes(scene).get(0).datum().orElseThrow();
        assertEquals("Median Fare: 2 kr", first.text());
        assertEquals(
                List.of("x", "y"),
                first.fields().stream()
                        .filter(Datum.Field::isKey)
                        .map(Datum.Field::name)
                        .toList());
    }

    @Test
    void labelsAreWrittenInEveryBinOrInNone() {
        BinnedPlot plot = corners().value("Fare").hexagons().valueLabels(l -> l.text("{value} of {count}"));
        assertEquals(List.of("12 of 3", "7 of 1"), BarMarks.labels(Scenes.of(plot)));
        Scene crowded = Scenes.of(plot.binCount(60));
        assertEquals(List.of(), BarMarks.labels(crowded));
        assertEquals(Set.of("labels-dropped", "advice-uneven-bins"), Scenes.codes(crowded));
    }

    @Test
    void onlyValuesBeyondAFixedEndAreReportedAsCutOff() {
        double[] values = MadeUp.numbers(100, i -> i + 1);
        BinnedPlot plot = BinnedPlot.of(Dataset.builder()
                        .continuous("x", values)
                        .continuous("y", values)
                        .build())
                .x("x")
                .y("y");
        for (BinnedPlot each : List.of(plot, plot.hexagons())) {
            assertEquals(Set.of(), Scenes.codes(Scenes.of(each.leftAxis(axis -> axis.range(0, 100)))));
            assertEquals(Set.of("values-clipped"), Scenes.codes(Scenes.of(each.leftAxis(axis -> axis.range(0, 99)))));
        }
        assertEquals(
                Set.of("advice-shapes-thin"), Scenes.codes(Scenes.of(plot.leftAxis(axis -> axis.range(0, 100_000)))));
    }

    @Test
    void aFarValueThatSqueezesTheRestIntoOneRowIsPointedOut() {
        Random random = new Random(3);
        double[] x = random.doubles(3000).toArray();
        double[] y = random.doubles(3000).toArray();
        Supplier<Set<String>> codes = () -> Scenes.codes(Scenes.of(BinnedPlot.of(
                        Dataset.builder().continuous("x", x).continuous("y", y).build())
                .x("x")
                .y("y")));
        assertEquals(Set.of(), codes.get());
        y[0] = 999;
        assertEquals(Set.of("advice-outliers"), codes.get());
    }
}
