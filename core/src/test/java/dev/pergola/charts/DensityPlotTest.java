package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Axis;
import dev.pergola.data.Dataset;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Point;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class DensityPlotTest {
    private static final double[] FIVE = {-4, -1, 0, 2, 8};

    @Test
    void theBandwidthIsSilvermans() {
        // The quartiles are -1 and 2, and 3 / 1.34 is less than the standard deviation of 4.47.
        assertEquals(
                0.9 * 3 / 1.34 * Math.pow(5, -0.2),
                density(FIVE).statistics().continuous("Bandwidth").get(0),
                1e-12);
    }

    @Test
    void theCurveIsTheSumOfTheKernels() {
        for (Point point : curve(density(FIVE).bandwidth(1.5))) {
            assertEquals(
                    Arrays.stream(FIVE)
                            .map(value -> normal(point.x() - value, 1.5))
                            .average()
                            .orElseThrow(),
                    point.y(),
                    0.002);
        }
    }

    @Test
    void evenValuesStayEvenUpToTheirBounds() {
        double[] even = MadeUp.numbers(4000, row -> (row + 0.5) / 400);
        List<Point> curve = curve(density(even).bounds(0, 10));
        curve.forEach(point -> assertEquals(0.1, point.y(), 0.002));
        assertEquals(0, curve.get(0).x(), 0.05);
        assertEquals(0, curve(density(even)).get(0).x(), 0.05, "No value is negative");
        assertThrows(
                IllegalArgumentException.class,
                () -> density(even).bounds(1, 10).statistics());
    }

    @Test
    void aLogAxisIsSmoothedInPowersOfTen() {
        DensityPlot plot = density(1e-4, 0.1, 1, 100, 1e8).bottomAxis(Axis::log);
        assertEquals(
                0.9 * 3 / 1.34 * Math.pow(5, -0.2),
                plot.statistics().continuous("Bandwidth").get(0),
                1e-9);
    }

    @Test
    void theCumulativeShareRisesAtEachValue() {
        List<Point> steps = curve(density(3, 1, 3, 7).cumulative());
        double[][] expected = {{1, 0}, {1, 0.25}, {3, 0.75}, {7, 1}};
        assertEquals(expected.length, steps.size());
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i][0], steps.get(i).x(), 0.03);
            assertEquals(expected[i][1], steps.get(i).y(), 0.005);
        }
    }

    @Test
    @LayoutCase(DensityPlot.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("density", random -> {
            DensityPlot plot = random.maybe(DensityPlot.of(random.data()).value("y"), each -> each.group("category"));
            return random.pick(
                    plot,
                    plot.stacked(),
                    plot.ridges(),
                    plot.cumulative(),
                    plot.value("positive").bottomAxis(Axis::log));
        });
    }

    private static DensityPlot density(double... values) {
        return DensityPlot.of(Tables.series(values)).value("y");
    }

    private static double normal(double off, double deviation) {
        return Math.exp(-off * off / (2 * deviation * deviation)) / (deviation * Math.sqrt(2 * Math.PI));
    }

    /** Returns the points of a line in data units, by the printed ticks. */
    private static List<Point> curve(DensityPlot plot) {
        Scene scene = Scenes.of(plot);
        DoubleUnaryOperator x = reader(scene, Side.BOTTOM);
        DoubleUnaryOperator y = reader(scene, Side.LEFT);
        List<Point> points = Scenes.points(scene).stream()
                .map(point -> new Point(x.applyAsDouble(point.x()), y.applyAsDouble(point.y())))
                .toList();
        assertTrue(points.size() > 3);
        return points;
    }

    private static DoubleUnaryOperator reader(Scene scene, Side side) {
        List<String> ticks = Scenes.tickTexts(scene, side);
        String first = ticks.get(0);
        String last = ticks.get(ticks.size() - 1);
        double from = Scenes.tick(scene, side, first);
        double perPixel = (number(last) - number(first)) / (Scenes.tick(scene, side, last) - from);
        return pixel -> number(first) + perPixel * (pixel - from);
    }

    private static double number(String tick) {
        return Double.parseDouble(tick.replace('−', '-').replace("%", "e-2"));
    }

    @Test
    void aRankingKeepsItsOrder() {
        Dataset ranking = Dataset.builder()
                .categorical("Month", "Mar", "Jan", "Feb")
                .continuous("Sales", 30, 20, 10)
                .build();
        assertEquals(
                List.of("Mar", "Jan", "Feb"),
                Scenes.tickTexts(
                        Scenes.of(DensityPlot.of(ranking)
                                .value("Sales")
                                .group("Month")
                                .ridges()),
                        Side.LEFT));
    }

    private static DensityPlot depots() {
        return DensityPlot.of(Dataset.builder()
                        .categorical("Depot", MadeUp.each(5, "North", "South"))
                        .continuous("Minutes", 1, 2, 3, 5, 9, 10, 20, 30, 40, 100)
                        .build())
                .value("Minutes")
                .group("Depot");
    }

    @Test
    void theFormatWritesTheAxisAndTooltips() {
        Scene scene = Scenes.of(depots().format(ValueFormat.number().suffix(" min")));
        assertTrue(Scenes.tickTexts(scene, Side.BOTTOM).contains("100 min"));
        Datum north = scene.hit(Scenes.points(scene).stream()
                        .min(Comparator.comparingDouble(Point::y))
                        .orElseThrow())
                .orElseThrow()
                .datum();
        assertEquals("North\nMedian: 3 min\nMiddle half: 2 min – 5 min\nCount: 5", north.text());
        assertTrue(north.field("Depot").orElseThrow().isKey());
        assertEquals(5, north.field("Upper hinge").orElseThrow().value());
    }

    @Test
    void aCumulativeCurveHasTheChartsLink() {
        Scene scene = Scenes.of(depots().cumulative()
                .link(datum -> "depots/" + datum.field("Depot").orElseThrow().text()));
        Point last = Scenes.points(scene).stream()
                .max(Comparator.comparingDouble(Point::x))
                .orElseThrow();
        assertEquals(
                Optional.of("depots/South"),
                scene.hit(last).orElseThrow().datum().link());
    }
}
