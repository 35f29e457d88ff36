package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.scene.Point;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Round;
import dev.pergola.testing.Scenes;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RadarChartTest {
    private static RadarChart radar(double... values) {
        String[] names = IntStream.range(0, values.length)
                .mapToObj(i -> "Spoke " + (char) ('A' + i))
                .toArray(String[]::new);
        return RadarChart.of(Dataset.builder()
                        .categorical("k", names)
                        .continuous("v", values)
                        .build())
                .category("k")
                .value("v");
    }

    /** The spokes are the one gridline that starts over and over from the same point. */
    private static Point center(Scene scene) {
        return Scenes.group(scene.root(), "gridlines").find(ShapeNode.class).stream()
                .map(shape -> Round.corners(shape.outline()))
                .filter(corners -> corners.get(0).equals(corners.get(2)))
                .findFirst()
                .orElseThrow()
                .get(0);
    }

    @Test
    void eachPointLiesOnItsSpokeAtItsValueByThePrintedRings() {
        Random random = new Random(5);
        for (int run = 0; run < 40; run++) {
            double size = Math.pow(10, random.nextDouble(-2, 4));
            double lowest = run % 4 == 0 ? -0.5 : 0.05;
            double[] values = MadeUp.numbers(3 + random.nextInt(9), row -> size * random.nextDouble(lowest, 1));
            Scene scene = Scenes.of(radar(values));
            Point center = center(scene);
            List<TextNode> rings = scene.texts().stream()
                    .filter(text -> !text.text().startsWith("Spoke"))
                    .toList();
            double perPixel = (number(rings.get(0)) - number(rings.get(1)))
                    / (rings.get(1).bounds().centerY() - rings.get(0).bounds().centerY());
            double atCenter = number(rings.get(0))
                    - perPixel * (center.y() - rings.get(0).bounds().centerY());
            assertTrue(Arrays.stream(values).min().orElseThrow() < 0 || Math.abs(atCenter) < 0.01 * perPixel);
            for (int spoke = 0; spoke < values.length; spoke++) {
                Point point = Scenes.points(scene).get(spoke);
                assertEquals(values[spoke], atCenter + perPixel * point.distanceTo(center), 0.1 * perPixel);
                assertEquals(
                        0, Math.IEEEremainder(360.0 * spoke / values.length - Round.angle(center, point), 360), 0.5);
            }
        }
    }

    private static double number(TextNode text) {
        return Double.parseDouble(text.text().replace(",", "").replace('−', '-'));
    }

    @Test
    void groupsHoldTheSumMeanOrCount() {
        Dataset data = Dataset.builder()
                .categorical("k", "a", "a", "b", "c")
                .categorical("g", "x", "x", "y", "x")
                .continuous("v", 1, 3, 5, 7)
                .build();
        RadarChart counts = RadarChart.of(data).category("k").group("g");
        assertEquals(Values.of(2, 1, 1), counts.statistics().continuous("Value").values());
        assertEquals(
                Values.of(4, 5, 7),
                counts.value("v").statistics().continuous("Value").values());
        assertEquals(
                Values.of(2, 5, 7),
                counts.value("v").mean().statistics().continuous("Value").values());
        Scene scene = Scenes.of(counts.value("v"));
        assertEquals(
                "b, y\nv: 5",
                scene.hit(Scenes.points(scene).get(2)).orElseThrow().datum().text());
        assertTrue(Scenes.texts(scene.texts()).containsAll(List.of("g", "x", "y")));
    }

    @Test
    void aMissingValueIsAGapAndNotAZero() {
        Scene scene = Scenes.of(radar(3, Double.NaN, 4, 5));
        assertEquals(Set.of("rows-skipped"), Scenes.codes(scene));
        List<ShapeNode> shapes = Scenes.group(scene.root(), "marks").find(ShapeNode.class);
        assertEquals(1, shapes.size());
        assertFalse(shapes.get(0).fill().isVisible());
        Round.corners(shapes.get(0).outline()).forEach(corner -> assertTrue(corner.distanceTo(center(scene)) > 20));
    }

    @Test
    void freeScalesAreWrittenUnderTheNames() {
        Scene scene = Scenes.of(radar(1000, 5, 0.2).freeScales());
        assertTrue(Scenes.texts(scene.texts()).containsAll(List.of("0 to 1,000", "0 to 5", "0.0 to 0.2")));
        Scenes.points(scene)
                .forEach(point -> assertEquals(
                        Scenes.points(scene).get(0).distanceTo(center(scene)), point.distanceTo(center(scene)), 0.01));
    }

    @Test
    void valuesPastAFixedRimAreReported() {
        assertEquals(
                Set.of("values-clipped"), Scenes.codes(Scenes.of(radar(1, 2, 11).max(10))));
    }

    @Test
    void facetsShareTheirScale() {
        Dataset data = Dataset.builder()
                .categorical("k", MadeUp.cycle(2, "a", "b", "c"))
                .categorical("f", MadeUp.each(3, "small", "large"))
                .continuous("v", 1, 1, 1, 4, 4, 4)
                .build();
        List<Point> points = Scenes.points(
                Scenes.of(RadarChart.of(data).category("k").value("v").facet("f")));
        assertEquals(4, points.get(3).distanceTo(points.get(4)) / points.get(0).distanceTo(points.get(1)), 0.01);
    }

    @Test
    void aHighlightedSeriesIsPaintedLast() {
        Dataset data = Dataset.builder()
                .categorical("k", MadeUp.cycle(2, "a", "b", "c"))
                .categorical("g", MadeUp.each(3, "x", "y"))
                .build();
        List<ShapeNode> shapes = Scenes.group(
                        Scenes.of(RadarChart.of(data)
                                        .category("k")
                                        .group("g")
                                        .series("x", s -> s.width(5))
                                        .highlight("x"))
                                .root(),
                        "marks")
                .find(ShapeNode.class);
        assertEquals(5, shapes.get(shapes.size() - 1).pen().width());
    }

    @Test
    @LayoutCase(RadarChart.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("radar", r -> {
            RadarChart chart = r.maybe(
                    r.maybe(RadarChart.of(r.data()).category("category"), c -> c.value(r.pick("y", "positive"))),
                    c -> c.group("group"));
            return r.pick(chart, chart, chart.freeScales(), chart.valueLabels());
        });
    }

    @Test
    void anHourWithNoRowsKeepsItsSpoke() {
        Dataset calls = Dataset.builder()
                .continuous("Hour", 8, 9, 10, 12, 13)
                .continuous("Calls", 30, 40, 50, 60, 70)
                .build();
        assertTrue(Scenes.texts(Scenes.of(RadarChart.of(calls).category("Hour").value("Calls"))
                        .texts())
                .contains("11"));
    }

    @Test
    void aSpokeThatLiesAtTheCentreForEverySeriesIsPointedOut() {
        RadarChart cars = RadarChart.of(Dataset.builder()
                        .categorical("Measure", "Price", "Mass", "Seats", "Price", "Mass", "Seats")
                        .categorical("Car", "A", "A", "A", "B", "B", "B")
                        .continuous("n", 20_000, 1200, 5, 30_000, 1600, 7)
                        .build())
                .category("Measure")
                .group("Car")
                .value("n");
        assertEquals(Set.of("advice-series-flat"), Scenes.codes(Scenes.of(cars)));
        assertEquals(Set.of(), Scenes.codes(Scenes.of(cars.freeScales())));
    }
}
