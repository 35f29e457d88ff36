package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Axis;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.internal.Polygons;
import dev.pergola.testing.BarMarks;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.Scenes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ContourPlotTest {
    private static final double[] EVEN = Values.generate(81, i -> i / 10.0 - 4).toArray();
    private static final ContourPlot BOWL = grid(EVEN, EVEN, (x, y) -> x * x + y * y);

    @Test
    @LayoutCase(ContourPlot.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("contour", random -> {
            ContourPlot plot =
                    ContourPlot.of(random.data()).x(random.pick("x", "start")).y("y");
            return random.pick(
                    plot, plot.value("z"), plot.value("z").withoutFill().valueLabels(), plot.leftAxis(Axis::log));
        });
    }

    private static Dataset table(double[] x, double[] y, DoubleBinaryOperator z) {
        return Dataset.builder()
                .continuous("x", x)
                .continuous("y", y)
                .continuous(
                        "z",
                        Values.generate(x.length, i -> z.applyAsDouble(x[i], y[i]))
                                .toArray())
                .build();
    }

    private static ContourPlot of(Dataset data) {
        return ContourPlot.of(data).x("x").y("y").value("z");
    }

    /** Returns a plot of a grid whose rows are shuffled. */
    private static ContourPlot grid(double[] xs, double[] ys, DoubleBinaryOperator z) {
        List<Integer> order = new ArrayList<>(
                IntStream.range(0, xs.length * ys.length).boxed().toList());
        Collections.shuffle(order, new Random(1));
        return of(table(
                order.stream().mapToDouble(i -> xs[i % xs.length]).toArray(),
                order.stream().mapToDouble(i -> ys[i / xs.length]).toArray(),
                z));
    }

    /** Checks that a function has each line's level at all its points, and that there are so many lines. */
    private static void assertLines(int count, ContourPlot plot, DoubleBinaryOperator level, double slack) {
        Dataset points = plot.statistics();
        assertEquals(count, points.continuous("Line").values().max());
        for (int row = 0; row < points.rowCount(); row++) {
            assertEquals(
                    points.continuous("Level").get(row),
                    level.applyAsDouble(
                            points.continuous("X").get(row),
                            points.continuous("Y").get(row)),
                    slack);
        }
    }

    /** Returns the tooltip at a place in a plot whose axes run from -4 to 4. */
    private static String tooltip(Scene scene, double x, double y) {
        Rect plot = Scenes.plot(scene);
        return scene.hit(new Point(plot.centerX() + x / 8 * plot.width(), plot.centerY() - y / 8 * plot.height()))
                .map(hit -> hit.datum().text())
                .orElse("");
    }

    private static List<ShapeNode> bands(Scene scene) {
        return scene.root().find(ShapeNode.class).stream()
                .filter(shape -> shape.datum().isPresent() && shape.fill().isVisible())
                .toList();
    }

    @Test
    void aParaboloidHasCircles() {
        // A chord of a step h is at most h * h / 4 above a parabola.
        assertLines(3, BOWL.levels(1.001, 4.001, 9.001), (x, y) -> x * x + y * y, 0.0025 + 1e-9);
    }

    @Test
    void aSaddleHasHyperbolasOnAnUnevenGrid() {
        double[] uneven = {-4, -3.5, -1, 0.5, 0.75, 2.2, 4};
        assertLines(6, grid(uneven, uneven, (x, y) -> x * y).levels(-2, 0.01, 3), (x, y) -> x * y, 1e-12);
    }

    @Test
    void aPlaneThroughScatteredPointsIsStraightAndEndsAtTheirHull() {
        Random random = new Random(1);
        double[] x = random.doubles(90, -4, 4).toArray();
        double[] y =
                Arrays.stream(x).map(across -> random.nextDouble(-4, across)).toArray();
        ContourPlot plane = of(table(x, y, (a, b) -> 2 * a - b)).levels(0, 3, 6);
        assertLines(3, plane, (a, b) -> 2 * a - b, 1e-12);
        Scene scene = Scenes.of(plane.bottomAxis(a -> a.range(-4, 4)).leftAxis(a -> a.range(-4, 4)));
        assertEquals("", tooltip(scene, -1, 1));
        assertEquals(90, Scenes.points(scene).size());
    }

    @Test
    void aLogAxisIsInterpolatedAsItIsSpaced() {
        ContourPlot plot = grid(new double[] {1, 100, 10_000}, new double[] {0, 1}, (x, y) -> Math.log10(x));
        assertLines(2, plot.levels(1, 2.5).bottomAxis(Axis::log), (x, y) -> Math.log10(x), 1e-12);
    }

    @Test
    void aGaussiansLinesHoldTheirShareOfItsMass() {
        Random random = new Random(1);
        Dataset cloud = table(
                random.doubles(100_000).map(any -> random.nextGaussian()).toArray(),
                random.doubles(100_000).map(any -> 50 * random.nextGaussian()).toArray(),
                (x, y) -> 0);
        ContourPlot density = ContourPlot.of(cloud).x("x").y("y");
        // Within r standard deviations lies 1 - exp(-r * r / 2) of the mass.
        assertLines(4, density, (x, y) -> 1 - Math.exp(-(x * x + y * y / 2500) / 2), 0.035);
        assertLines(
                2,
                density.bandwidth(1, 50).levels(0.5, 0.95),
                (x, y) -> 1 - Math.exp(-(x * x + y * y / 2500) / 2),
                0.008);
        assertThrows(IllegalStateException.class, () -> density.levels(50).statistics());
    }

    @Test
    void aBandHoldsItsShareOfFewPointsInTwoClusters() {
        Random random = new Random(1);
        double[] x = IntStream.range(0, 200)
                .mapToDouble(i -> 8 * (i % 2) + random.nextGaussian())
                .toArray();
        Dataset cloud =
                table(x, random.doubles(200).map(any -> random.nextGaussian()).toArray(), (a, b) -> 0);
        Scene scene = Scenes.of(ContourPlot.of(cloud)
                .x("x")
                .y("y")
                .levels(0.5)
                .overlay(ScatterPlot.of(cloud).x("x").y("y")));
        assertEquals(
                100,
                (double) Scenes.points(scene).stream()
                        .filter(bands(scene).get(0).outline()::contains)
                        .count(),
                2);
    }

    @Test
    void aDensityOfAmountsStaysAboveZeroAndIsNotThinnedThere() {
        Random random = new Random(1);
        Dataset cloud = table(
                random.doubles(100_000)
                        .map(any -> Math.abs(random.nextGaussian()))
                        .toArray(),
                random.doubles(100_000).map(any -> random.nextGaussian()).toArray(),
                (x, y) -> 0);
        ContourPlot half = ContourPlot.of(cloud).x("x").y("y").bandwidth(1, 1).levels(0.5);
        assertLines(1, half, (x, y) -> 1 - Math.exp(-(x * x + y * y) / 2), 0.008);
        assertEquals(0, half.statistics().continuous("X").values().min());
    }

    @Test
    void tooltipsTellTheBandOrTheLevel() {
        Scene filled = Scenes.of(BOWL.levels(4, 9));
        assertEquals(
                List.of("z: < 4", "z: 4 – 9", "z: ≥ 9"),
                List.of(tooltip(filled, 0, 0), tooltip(filled, 2.5, 0), tooltip(filled, 3, 3)));
        Scene lines = Scenes.of(BOWL.levels(4, 9).withoutFill());
        assertEquals(
                List.of("", "z: 4", "", "z: 9"),
                List.of(tooltip(lines, 0, 0), tooltip(lines, 0, 2), tooltip(lines, 2.5, 0), tooltip(lines, 3, 0)));
    }

    @Test
    void aBlankIsAHoleInAGridAndAWarningAmongScatteredPoints() {
        Scene holed = Scenes.of(grid(EVEN, EVEN, (x, y) -> Math.hypot(x, y) < 1 ? Double.NaN : x)
                .levels(0));
        assertEquals(List.of("", "z: ≥ 0"), List.of(tooltip(holed, 0.5, 0), tooltip(holed, 1.5, 0)));
        assertEquals(Set.of(), Scenes.codes(holed));
        Dataset few = table(new double[] {0, 9, 4, 5}, new double[] {0, 1, 9, 3}, (x, y) -> x == 5 ? Double.NaN : x);
        assertEquals(Set.of("rows-skipped"), Scenes.codes(Scenes.of(of(few))));
    }

    @Test
    void opaqueBandsLieOnEachOtherAndTranslucentOnesBeside() {
        ContourPlot plot = BOWL.levels(4, 9);
        ToLongFunction<Scene> inCorner = scene -> bands(scene).stream()
                .filter(band -> band.outline()
                        .contains(new Point(
                                Scenes.plot(scene).x() + 3, Scenes.plot(scene).y() + 3)))
                .count();
        assertEquals(3, inCorner.applyAsLong(Scenes.of(plot)));
        assertEquals(1, inCorner.applyAsLong(Scenes.of(plot.allSeries(s -> s.opacity(0.5)))));
        assertEquals(2, bands(Scenes.of(BOWL.levels(-1, 4, 99))).size());
    }

    @Test
    void levelsAreRoundAndFollowTheColourScaleAndTheRange() {
        Function<ContourPlot, List<Double>> levels = plot -> Arrays.stream(BarMarks.column(plot.statistics(), "Level"))
                .distinct()
                .boxed()
                .toList();
        assertEquals(List.of(10.0, 20.0, 30.0), levels.apply(BOWL.levelCount(3)));
        assertEquals(List.of(3.0, 7.0), levels.apply(BOWL.colorScale(s -> s.thresholds(3, 7))));
        assertEquals(
                List.of(0.1, 1.0, 10.0),
                levels.apply(BOWL.levelCount(3).colorScale(s -> s.log().range(0.1, 30))));
        assertEquals(
                List.of(0.5, 1.0, 1.5),
                levels.apply(BOWL.levelCount(3).bottomAxis(a -> a.range(0, 1)).leftAxis(a -> a.range(0, 1))));
    }

    @Test
    void aFlatSurfaceHasTheColourOfItsKey() {
        Scene scene = Scenes.of(grid(EVEN, EVEN, (x, y) -> 7));
        assertEquals("z: 7", tooltip(scene, 0, 0));
        assertEquals(
                Scenes.group(scene.root(), "legend")
                        .find(ShapeNode.class)
                        .get(0)
                        .fill(),
                bands(scene).get(0).fill());
    }

    @Test
    void rowsAtOnePlaceAreAveraged() {
        Dataset twice = table(new double[] {0, 8, 0, 8, 8}, new double[] {0, 0, 1, 1, 1}, (x, y) -> x);
        assertLines(1, of(twice).levels(2), (x, y) -> x, 1e-12);
    }

    @Test
    void anOverlayIsLinesOnTheHeatMapsOwnAxes() {
        double[] few = {-3, -1, 1, 3};
        Dataset data = table(
                Values.generate(16, i -> few[i % 4]).toArray(),
                Values.generate(16, i -> few[i / 4]).toArray(),
                (x, y) -> x);
        Scene scene = Scenes.of(
                HeatMap.of(data).x("x").y("y").value("z").withoutValueLabels().overlay(of(data).levels(0.5)));
        assertEquals(16, bands(scene).size());
        assertEquals("z: 0.5", tooltip(scene, 0.5, 1));
    }

    @Test
    void aFineGridHasFewPointsAndARoughOneIsAveraged() {
        double[] fine = Values.generate(500, i -> i / 100.0).toArray();
        ToIntFunction<Scene> points = scene -> scene.root().find(ShapeNode.class).stream()
                .mapToInt(shape -> Polygons.countPoints(shape.outline()))
                .sum();
        Scene smooth = Scenes.of(grid(fine, fine, (x, y) -> Math.sin(x) * Math.cos(y)));
        assertTrue(points.applyAsInt(smooth) < 4000);
        assertEquals(Set.of(), Scenes.codes(smooth));
        Random random = new Random(1);
        Scene rough = Scenes.of(grid(fine, fine, (x, y) -> random.nextDouble()));
        assertTrue(points.applyAsInt(rough) < 100_000);
        assertEquals(Set.of("advice-cells-merged"), Scenes.codes(rough));
    }

    @Test
    void whatCannotBeDrawnIsReported() {
        double[] line = {0.1, 0.2, 0.7};
        assertEquals(
                Set.of("no-contours"),
                Scenes.codes(Scenes.of(of(table(line, new double[] {0.3, 0.6, 2.1}, (x, y) -> x)))));
        assertEquals(
                Set.of("no-contours"), Scenes.codes(Scenes.of(BOWL.levels(99).withoutFill())));
        assertEquals(
                Set.of("labels-dropped"),
                Scenes.codes(Scenes.of(BOWL.levels(0.005, 9).valueLabels())));
        assertThrows(IllegalStateException.class, () -> Scenes.of(BOWL.bandwidth(1, 1)));
        assertThrows(
                IllegalStateException.class, () -> Scenes.of(BOWL.withoutFill().withoutLines()));
    }
}
