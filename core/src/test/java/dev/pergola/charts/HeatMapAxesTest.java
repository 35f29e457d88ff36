package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Axis;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Bitmap;
import dev.pergola.scene.Color;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.Gradient;
import dev.pergola.testing.Scenes;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HeatMapAxesTest {
    /** Returns a cell for each x and y, whose value is the number of its column. */
    private static HeatMap map(double[] xs, double... ys) {
        int count = xs.length * ys.length;
        return HeatMap.of(Dataset.builder()
                        .continuous(
                                "x",
                                Values.generate(count, i -> xs[i % xs.length]).toArray())
                        .continuous(
                                "y",
                                Values.generate(count, i -> ys[i / xs.length]).toArray())
                        .continuous(
                                "v", Values.generate(count, i -> i % xs.length).toArray())
                        .build())
                .x("x")
                .y("y")
                .value("v");
    }

    private static List<Rect> cells(Scene scene) {
        return scene.root().find(ShapeNode.class).stream()
                .filter(shape -> shape.datum().isPresent())
                .map(shape -> shape.outline().bounds())
                .toList();
    }

    /** Checks the first cells' left and right edges, as shares of the plot. A hairline is taken off the right one. */
    private static void assertEdges(Scene scene, double... shares) {
        Rect plot = Scenes.plot(scene);
        for (int i = 0; i < shares.length / 2; i++) {
            assertEquals(
                    plot.x() + shares[2 * i] * plot.width(), cells(scene).get(i).x(), 0.6);
            assertEquals(
                    plot.x() + shares[2 * i + 1] * plot.width() - 1.5,
                    cells(scene).get(i).right(),
                    1.1);
        }
    }

    @Test
    void edgesLieHalfWayBetweenNeighbours() {
        HeatMap map = map(new double[] {1, 3, 9}, 0, 1);
        assertEdges(Scenes.of(map.numericAxes()), 0, 2 / 12.0, 2 / 12.0, 0.5, 0.5, 1);
        assertEdges(Scenes.of(map), 0, 1 / 3.0, 1 / 3.0, 2 / 3.0);
    }

    @Test
    void aLogAxisHalvesRatios() {
        assertEdges(
                Scenes.of(map(new double[] {1, 10, 10_000}, 0, 1).bottomAxis(Axis::log)),
                0,
                1 / 6.0,
                1 / 6.0,
                0.5,
                0.5,
                1);
        Scene withZero = Scenes.of(map(new double[] {0, 1, 10}, 0, 1).bottomAxis(Axis::log));
        assertEquals(4, cells(withZero).size());
        assertTrue(Scenes.codes(withZero).contains("log-not-positive"));
    }

    @Test
    void aDayWithNoRowsStaysEmpty() {
        Dataset data = Dataset.builder()
                .dates(
                        "day",
                        IntStream.of(1, 2, 3, 5)
                                .mapToObj(day -> LocalDate.of(2025, 3, day))
                                .toArray(LocalDate[]::new))
                .categorical("site", "A", "A", "A", "A")
                .build();
        assertEdges(Scenes.of(HeatMap.of(data).x("day").y("site").numericAxes()), 0, 0.2, 0.2, 0.4, 0.4, 0.6, 0.8, 1);
    }

    @Test
    void pointsLieInTheirCellsAboveOrBeneath() {
        HeatMap map = map(new double[] {1, 3, 9}, 10, 20);
        ScatterPlot point = ScatterPlot.of(Dataset.builder()
                        .continuous("x", 5.5)
                        .continuous("y", 16)
                        .build())
                .x("x")
                .y("y");
        for (Figure both : List.of(map.overlay(point), point.overlay(map))) {
            Scene scene = Scenes.of(both);
            assertTrue(cells(scene).get(4).contains(Scenes.points(scene).get(0)));
        }
    }

    @Test
    void anImageOfUnevenCellsHasEachColourAtItsPlace() {
        double[] xs = IntStream.range(0, 100).mapToDouble(i -> i < 99 ? i : 298).toArray();
        Color red = Color.hex("#ff0000");
        Scene scene = Scenes.of(map(xs, IntStream.range(0, 50).asDoubleStream().toArray())
                .numericAxes()
                .colorScale(s -> s.thresholds(99).colors(Gradient.of(Color.BLACK, red))));
        Bitmap image = HeatMapMeaningTest.bitmap(scene);
        // The axis runs from -0.5 to 398, and the last cell starts at 198.
        int edge = (int) (image.width() * 198.5 / 398.5);
        for (int x = 0; x < image.width(); x += x == edge - 1 ? 2 : 1) {
            assertEquals(x < edge ? Color.BLACK : red, image.color(x, 20));
        }
    }

    @Test
    void aCellDoesNotSpreadOverOneThatOnlyAnotherFacetHas() {
        Dataset data = Dataset.builder()
                .continuous("x", 1, 2, 3, 1, 3)
                .continuous("y", 5, 5, 5, 5, 5)
                .categorical("site", "A", "A", "A", "B", "B")
                .build();
        List<Rect> cells =
                cells(Scenes.of(HeatMap.of(data).x("x").y("y").numericAxes().facet("site")));
        assertEquals(5, cells.size());
        cells.forEach(cell -> assertEquals(cells.get(0).width(), cell.width(), 1));
    }

    @Test
    void textHasNoContinuousAxis() {
        HeatMap names = HeatMap.of(EveryType.table("A B", 1, 2)).x("key").y("answer");
        assertThrows(IllegalStateException.class, () -> Scenes.of(names.numericAxes()));
    }
}
