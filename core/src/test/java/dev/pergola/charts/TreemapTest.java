package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.mark.ValueLabels;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TreemapTest {
    private static final Dataset SALES = Dataset.builder()
            .categorical("Region", "North", "North", "South", "South", "South", "North")
            .categorical("Shop", "Mill", "Quay", "Mill", "Yard", "Yard", "Quay")
            .continuous("Sales", 40, 10, 20, 5, 15, Double.NaN)
            .continuous("Margin", 1, 2, 3, 8, 4, 9)
            .build();

    @Test
    void aTreemapSaysWhenItShortensAName() {
        Dataset data = Dataset.builder()
                .categorical("k", "Unbroken".repeat(30), "Short")
                .build();
        assertTrue(Scenes.codes(Scenes.of(Treemap.of(data).path("k"))).contains("text-shortened"));
        assertFalse(Scenes.codes(Scenes.of(Treemap.of(data.rows(1)).path("k"))).contains("text-shortened"));
    }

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
    void anAggregateSizesTheLastLevelAndGroupsAddItUp() {
        Treemap map = Treemap.of(SALES).path("Region", "Shop").aggregate(Aggregate.max("Sales"));
        assertEquals(
                Values.of(40, 10, 20, 15), map.statistics().continuous("Value").values());
        assertTrue(Scenes.texts(Scenes.of(map).texts()).contains("South · 35"));
    }

    @Test
    void labelsTakeAPatternOnTilesHeadingsAndRings() {
        Treemap map = Treemap.of(SALES.rows(0, 1, 2)).path("Region", "Shop").value("Margin");
        Treemap shares = map.valueLabels(labels -> labels.text("{share} of all").color(Color.BLACK));
        Scene tiles = Scenes.of(shares);
        assertTrue(Scenes.texts(tiles.texts()).containsAll(List.of("North · 50% of all", "17% of all")));
        assertEquals(Color.BLACK, Scenes.text(tiles, "33% of all").color());
        assertFalse(Scenes.texts(Scenes.of(map.sunburst()).texts()).contains("2"));
        assertTrue(Scenes.texts(Scenes.of(map.sunburst().valueLabels()).texts()).contains("2"));
        assertEquals(
                Set.of("labels-dropped"),
                Scenes.codes(Scenes.of(map.valueLabels(labels -> labels.text("long ".repeat(50))))));
        assertEquals(Set.of("advice-option-unused"), Scenes.codes(Scenes.of(map.valueLabels(ValueLabels::atBase))));
    }

    @Test
    void aRefundLessensItsPartButNoPartIsNegative() {
        Dataset data = Dataset.builder()
                .categorical("k", "A", "A")
                .categorical("Kind", "Sale", "Refund")
                .continuous("v", 300, -20)
                .build();
        assertEquals(
                Values.of(280),
                Treemap.of(data)
                        .path("k")
                        .value("v")
                        .statistics()
                        .continuous("Value")
                        .values());
        assertThrows(
                IllegalArgumentException.class,
                () -> Treemap.of(data).path("Kind").value("v"));
    }

    @Test
    void aTotalBesideItsPartsGetsAdvice() {
        Dataset data = Dataset.builder()
                .categorical("a", "Food", "Food", "Food")
                .categorical("b", "", "Bread", "Jam")
                .continuous("v", 100, 60, 40)
                .build();
        assertEquals(
                Set.of("advice-total-row"),
                Scenes.codes(Scenes.of(Treemap.of(data).path("a", "b").value("v"))));
    }

    @Test
    @LayoutCase(Treemap.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("treemap", random -> {
            Treemap map = Treemap.of(random.data());
            map = random.pick(
                    map.path("category"), map.path("group", "category"), map.path("group", "category", "start"));
            map = random.maybe(random.maybe(map, each -> each.value("positive")), each -> each.color("z"));
            return random.maybe(map, Treemap::sunburst);
        });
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
