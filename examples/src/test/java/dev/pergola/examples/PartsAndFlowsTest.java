package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.SankeyDiagram;
import dev.pergola.charts.Treemap;
import dev.pergola.charts.WaffleChart;
import dev.pergola.charts.WordCloud;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Treemaps, Sankey diagrams, waffles and word clouds: sizes in proportion, read from the scene. */
class PartsAndFlowsTest {
    private static final Dataset SALES = Dataset.builder()
            .categorical("Region", "North", "North", "South", "South", "South", "North")
            .categorical("Shop", "Mill", "Quay", "Mill", "Yard", "Yard", "Quay")
            .continuous("Sales", 40, 10, 20, 5, 15, Double.NaN)
            .continuous("Margin", 1, 2, 3, 8, 4, 9)
            .build();

    @Test
    void tilesHaveTheAreasOfTheirValuesAndDoNotOverlap() {
        for (int seed = 0; seed < 40; seed++) {
            Dataset data = randomPairs(seed);
            Scene scene = Scenes.of(Treemap.of(data).path("a", "b").value("v"));
            Rect plot = Scenes.plot(scene);
            List<ShapeNode> tiles = marks(scene);
            assertEquals(data.rowCount(), tiles.size());
            for (ShapeNode tile : tiles) {
                Rect box = tile.outline().bounds();
                assertEquals(
                        plot.width() * plot.height() * share(data, tile),
                        box.width() * box.height(),
                        1.5 * (box.width() + box.height()));
                assertEquals(
                        1,
                        tiles.stream()
                                .filter(other ->
                                        other.outline().bounds().grow(-0.6).contains(Anchor.CENTER.on(box))
                                                || other.equals(tile))
                                .count());
            }
        }
    }

    @Test
    void ringsGiveEachPartItsShareOfTheAngle() {
        Scene scene = Scenes.of(
                Treemap.of(SALES).path("Region", "Shop").value("Sales").sunburst());
        Rect plot = Scenes.plot(scene);
        Map<String, Integer> degrees = new HashMap<>();
        for (double reach : new double[] {0.2, 0.45}) {
            for (int degree = 0; degree < 360; degree++) {
                double angle = Math.toRadians(degree + 0.5);
                Point point = Anchor.CENTER
                        .on(plot)
                        .plus(reach * plot.height() * Math.sin(angle), reach * plot.height() * Math.cos(angle));
                marks(scene).stream()
                        .filter(mark -> mark.outline().contains(point))
                        .forEach(mark -> degrees.merge(name(mark), 1, Integer::sum));
            }
        }
        assertEquals(
                Map.of(
                        "North",
                        200,
                        "South",
                        160,
                        "North › Mill",
                        160,
                        "North › Quay",
                        40,
                        "South › Mill",
                        80,
                        "South › Yard",
                        80),
                degrees);
        assertTrue(Scenes.codes(scene).contains("rows-skipped"));
    }

    @Test
    void colourIsTheWeightedMeanAndAHighlightFadesTheRest() {
        Treemap map = Treemap.of(SALES).path("Region", "Shop").value("Sales");
        // (5 * 8 + 15 * 4) / 20
        assertTrue(mark(Scenes.of(map.color("Margin")), "South › Yard")
                .datum()
                .orElseThrow()
                .text()
                .endsWith("Margin: 5"));
        assertArrayEquals(
                new double[] {40, 10, 20, 20},
                map.statistics().continuous("Value").values().toArray());
        Scene plain = Scenes.of(map);
        for (String chosen : List.of("South", "Yard")) {
            Scene scene = Scenes.of(map.highlight(chosen));
            assertEquals(
                    mark(plain, "South › Yard").fill(),
                    mark(scene, "South › Yard").fill());
            assertNotEquals(
                    mark(plain, "North › Mill").fill(),
                    mark(scene, "North › Mill").fill());
        }
    }

    @Test
    void ribbonsAreAsThickAsTheirValuesAndFillTheirNodes() {
        for (int seed = 0; seed < 40; seed++) {
            Dataset data = randomPairs(seed);
            Scene scene = Scenes.of(SankeyDiagram.of(data).stages("a", "b").value("v"));
            List<ShapeNode> ribbons = marks(scene).stream()
                    .filter(mark -> name(mark).contains("→"))
                    .toList();
            double whole = marks(scene).stream()
                    .filter(mark -> name(mark).matches("A\\d+"))
                    .mapToDouble(mark -> mark.outline().bounds().height())
                    .sum();
            assertEquals(data.rowCount(), ribbons.size());
            for (ShapeNode ribbon : ribbons) {
                Rect box = ribbon.outline().bounds();
                for (String end : name(ribbon).split(" → ", -1)) {
                    Rect node = mark(scene, end).outline().bounds();
                    double x = end.startsWith("A") ? box.x() + 0.01 : box.right() - 0.01;
                    long inside = IntStream.range(0, (int) (2 * node.height()))
                            .filter(half -> ribbon.outline().contains(new Point(x, node.y() + 0.25 + half / 2.0)))
                            .count();
                    assertEquals(whole * share(data, ribbon), inside / 2.0, 1);
                }
            }
        }
    }

    @Test
    void nodesAreOrderedSoThatRibbonsDoNotCross() {
        Dataset links = Dataset.builder()
                .categorical("from", "A", "B", "C", "A")
                .categorical("to", "X", "Y", "Z", "Z")
                .build();
        Scene scene = Scenes.of(SankeyDiagram.of(links).source("from").target("to"));
        ToDoubleFunction<String> top =
                name -> mark(scene, name).outline().bounds().y();
        for (String a : List.of("AX", "BY", "CZ", "AZ")) {
            for (String b : List.of("AX", "BY", "CZ", "AZ")) {
                assertTrue(
                        (top.applyAsDouble(a.substring(0, 1)) - top.applyAsDouble(b.substring(0, 1)))
                                        * (top.applyAsDouble(a.substring(1)) - top.applyAsDouble(b.substring(1)))
                                >= 0,
                        a + " crosses " + b);
            }
        }
    }

    @Test
    void aCycleIsNamed() {
        Dataset links = Dataset.builder()
                .categorical("from", "Well", "Tank", "Pump", "Tap", "Tap")
                .categorical("to", "Tank", "Pump", "Tap", "Tank", "Sink")
                .build();
        String message = assertThrows(
                        IllegalArgumentException.class,
                        () -> Scenes.of(SankeyDiagram.of(links).source("from").target("to")))
                .getMessage();
        assertTrue(message.contains("Pump → Tap → Tank → Pump"), message);
    }

    @Test
    void aHundredSquaresGoByLargestRemainder() {
        // The exact shares are 33.6, 33.5, 32.6 and 0.3; rounding each would give 101 squares.
        Dataset data = Dataset.builder()
                .categorical("k", "a", "b", "c", "d")
                .continuous("v", 336, 335, 326, 3)
                .build();
        WaffleChart waffle = WaffleChart.of(data).category("k").value("v");
        assertArrayEquals(
                new double[] {34, 33, 33, 0},
                waffle.statistics().continuous("Squares").values().toArray());
        Scene scene = Scenes.of(waffle);
        assertEquals(Set.of("parts-too-small"), Scenes.codes(scene));
        assertEquals(
                List.of(34L, 33L, 33L),
                marks(scene).stream().map(PartsAndFlowsTest::pieces).toList());
        assertEquals(
                List.of(7L, 7L, 6L),
                marks(Scenes.of(waffle.perSquare(50).marker(Marker.CIRCLE))).stream()
                        .map(PartsAndFlowsTest::pieces)
                        .toList());
        assertThrows(IllegalArgumentException.class, () -> Scenes.of(waffle.perSquare(0.01)));
    }

    @Test
    void wordsAreSizedByValueAndThoseLeftOutAreReported() {
        Dataset data = Dataset.builder()
                .categorical("w", Tables.names(500, "word%d"))
                .continuous("n", MadeUp.numbers(500, row -> 3600.0 / (row + 1)))
                .build();
        Scene scene = Scenes.of(WordCloud.of(data).word("w").value("n"));
        assertEquals(
                Scenes.text(scene, "word1").font().size() / 2.0,
                Scenes.text(scene, "word4").font().size(),
                0.75);
        assertTrue(scene.warnings()
                .get(0)
                .message()
                .contains("the " + (500 - scene.texts().size()) + " smallest of 500"));
        Scene again = Scenes.of(WordCloud.of(
                        data.rows(IntStream.range(0, 500).map(row -> 499 - row).toArray()))
                .word("w")
                .value("n"));
        assertEquals(scene.texts().toString(), again.texts().toString());
    }

    @Test
    void negativeValuesAreRefused() {
        Dataset data = Tables.series(1, -2);
        assertThrows(IllegalArgumentException.class, () -> Treemap.of(data).value("y"));
        assertThrows(
                IllegalArgumentException.class, () -> SankeyDiagram.of(data).value("y"));
        assertThrows(IllegalArgumentException.class, () -> WaffleChart.of(data).value("y"));
        assertThrows(IllegalArgumentException.class, () -> WordCloud.of(data).value("y"));
    }

    @Test
    void treemapsKeepTheLayoutPromise() {
        LayoutPromise.holdsForChart("treemap", random -> {
            Treemap map = Treemap.of(random.data());
            map = random.pick(
                    map.path("category"), map.path("group", "category"), map.path("group", "category", "start"));
            map = random.maybe(random.maybe(map, each -> each.value("positive")), each -> each.color("z"));
            return random.maybe(map, Treemap::sunburst);
        });
    }

    @Test
    void sankeysKeepTheLayoutPromise() {
        LayoutPromise.holdsForChart("sankey", random -> {
            SankeyDiagram flows = random.maybe(SankeyDiagram.of(random.data()), each -> each.value("positive"));
            return random.pick(flows.stages("group", "category"), flows.stages("group", "category", "group", "start"));
        });
    }

    @Test
    void wafflesAndCloudsKeepTheLayoutPromise() {
        LayoutPromise.holdsForChart("waffle", random -> {
            WaffleChart waffle = WaffleChart.of(random.data()).category("category");
            return random.pick(waffle.value("positive"), waffle.perSquare(2).marker(Marker.CIRCLE));
        });
        LayoutPromise.holdsForChart(
                "cloud",
                random -> random.maybe(
                        random.maybe(WordCloud.of(random.data()).word("category"), cloud -> cloud.value("positive")),
                        cloud -> cloud.group("group")));
    }

    /** Returns a row for each pair of an "a" and a "b". */
    private static Dataset randomPairs(int seed) {
        Random random = new Random(seed);
        int first = 1 + random.nextInt(5);
        int second = 1 + random.nextInt(6);
        return Dataset.builder()
                .categorical("a", MadeUp.each(second, Tables.names(first, "A%d")))
                .categorical("b", MadeUp.cycle(first, Tables.names(second, "B%d")))
                .continuous("v", MadeUp.numbers(first * second, row -> Math.exp(4 * random.nextDouble())))
                .build();
    }

    private static double share(Dataset data, ShapeNode mark) {
        double[] values = data.continuous("v").values().toArray();
        return values[mark.datum().orElseThrow().row()] / Arrays.stream(values).sum();
    }

    private static long pieces(ShapeNode mark) {
        List<Point> starts = new ArrayList<>();
        mark.outline().trace(new Outline.Tracer() {
            @Override
            public void moveTo(double x, double y) {
                starts.add(new Point(x, y));
            }

            @Override
            public void lineTo(double x, double y) {}

            @Override
            public void curveTo(Point control1, Point control2, Point end) {}

            @Override
            public void close() {}
        });
        return starts.stream().distinct().count();
    }

    private static List<ShapeNode> marks(Scene scene) {
        return scene.root().find(ShapeNode.class).stream()
                .filter(shape -> shape.datum().isPresent())
                .toList();
    }

    private static ShapeNode mark(Scene scene, String name) {
        return marks(scene).stream()
                .filter(mark -> name(mark).equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static String name(ShapeNode mark) {
        return mark.datum().orElseThrow().text().lines().findFirst().orElseThrow();
    }
}
