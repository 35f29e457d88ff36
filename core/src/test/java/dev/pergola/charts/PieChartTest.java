package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.SceneRenderer;
import dev.pergola.testing.Scenes;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PieChartTest {
    private static final Dataset FRUIT = Dataset.builder()
            .categorical("Kind", "Apples", "Pears", "Apples", "Plums")
            .categorical("Farm", "North", "North", "South", "South")
            .continuous("Crates", 10, 50, 15, 25)
            .build();
    private static final PieChart PIE = PieChart.of(FRUIT).category("Kind").value("Crates");

    private static PieChart pieOf(double... values) {
        return PieChart.of(Dataset.builder()
                        .categorical(
                                "k",
                                IntStream.range(0, values.length)
                                        .mapToObj(i -> "Item " + i)
                                        .toArray(String[]::new))
                        .continuous("v", values)
                        .build())
                .category("k")
                .value("v");
    }

    /** Returns the point at a share of the radius and an angle clockwise from twelve o'clock. */
    private static Point on(Scene scene, double share, double degrees) {
        Rect pie = Scenes.bars(scene).stream().reduce(Rect::union).orElseThrow();
        double radius = share * pie.width() / 2;
        return Anchor.CENTER
                .on(pie)
                .plus(radius * Math.sin(Math.toRadians(degrees)), -radius * Math.cos(Math.toRadians(degrees)));
    }

    private static String at(Scene scene, double share, double degrees) {
        return scene.hit(on(scene, share, degrees))
                .map(hit -> hit.datum().text().lines().findFirst().orElseThrow())
                .orElse("");
    }

    @Test
    void sumsEachCategoryOrCountsItsRows() {
        Dataset sums = PIE.statistics();
        assertEquals(
                List.of("Apples", "Pears", "Plums"),
                sums.categorical("Category").categories());
        assertEquals(Values.of(25, 50, 25), sums.continuous("Value").values());
        assertEquals(Values.of(0.25, 0.5, 0.25), sums.continuous("Share").values());
        assertEquals(
                Values.of(2, 1, 1),
                PieChart.of(FRUIT)
                        .category("Kind")
                        .statistics()
                        .continuous("Value")
                        .values());
    }

    @Test
    void slicesRunClockwiseFromTwelve() {
        Scene scene = Scenes.of(PIE);
        assertEquals(
                List.of("Apples", "Apples", "Pears", "Pears", "Plums", "Plums"),
                DoubleStream.of(2, 88, 92, 268, 272, 358)
                        .mapToObj(angle -> at(scene, 0.8, angle))
                        .toList());
        assertEquals(
                Datum.of(1, "Pears\nCrates: 50\nShare: 50%"),
                scene.hit(on(scene, 0.5, 180)).orElseThrow().datum());
        assertEquals("Pie chart of Crates by Kind.", scene.description());
    }

    @Test
    void theSecondRingLiesOnItsCategory() {
        Scene scene = Scenes.of(PIE.subCategory("Farm"));
        assertEquals("Apples", at(scene, 0.4, 45));
        assertEquals("Apples, North", at(scene, 0.9, 34));
        assertEquals("Apples, South", at(scene, 0.9, 38));
        assertEquals("Pears, North", at(scene, 0.9, 92));
    }

    @Test
    void aDonutHasItsTextInItsHole() {
        Scene scene = Scenes.of(PIE.donut("100"));
        assertEquals("", at(scene, 0.4, 45));
        assertEquals("Apples", at(scene, 0.8, 45));
        assertEquals(on(scene, 0, 0).x(), Scenes.text(scene, "100").bounds().centerX(), 1.5);
        assertEquals("", at(Scenes.of(pieOf(5).donut()), 0.4, 45));
    }

    @Test
    void everyThinSliceIsLabelled() {
        Scene scene = Scenes.of(pieOf(930, 25, 15, 12, 10, 8));
        assertEquals(Set.of(), Scenes.codes(scene));
        assertEquals(
                Set.of(
                        "Item 0", "Item 1", "Item 2", "Item 3", "Item 4", "Item 5", "93.0%", "2.5%", "1.5%", "1.2%",
                        "1.0%", "0.8%"),
                Set.copyOf(Scenes.texts(scene.texts())));
        assertEquals(
                6, Scenes.group(scene.root(), "labels").find(ShapeNode.class).size());
    }

    @Test
    void labelsWithNoRoomAreReported() {
        Scene scene = Scenes.of(pieOf(DoubleStream.generate(() -> 1).limit(300).toArray()));
        assertEquals(300, Scenes.bars(scene).size());
        assertEquals(Set.of("labels-dropped"), Scenes.codes(scene));
    }

    @Test
    void smallSlicesAreJoinedLast() {
        Dataset joined = pieOf(3, 30, 4, 63).sorted().otherBelow(0.05).statistics();
        assertEquals(
                List.of("Item 3", "Item 1", "Other"),
                joined.categorical("Category").categories());
        assertEquals(Values.of(63, 30, 7), joined.continuous("Value").values());
        assertEquals(3, pieOf(3, 34, 63).otherBelow(0.05).statistics().rowCount());
        Scene german =
                Scenes.RENDERER.locale(Locale.GERMANY).scene(pieOf(3, 4, 93).otherBelow(0.05));
        assertTrue(Scenes.texts(german.texts()).containsAll(List.of("Sonstige", "93\u00a0%")));
    }

    @Test
    void smallPartsAreJoinedWithinTheirCategory() {
        Dataset data = Dataset.builder()
                .categorical("k", "A", "A", "A", "B")
                .categorical("part", "a", "b", "c", "d")
                .continuous("v", 2, 45, 3, 50)
                .build();
        Dataset parts = PieChart.of(data)
                .category("k")
                .subCategory("part")
                .value("v")
                .otherBelow(0.05)
                .statistics();
        assertEquals(
                List.of("b", "Other", "d"), parts.categorical("Sub-category").categories());
        assertEquals(Values.of(45, 5, 50), parts.continuous("Value").values());
    }

    @Test
    void aNegativeValueIsRefused() {
        assertEquals(
                "A slice of a pie cannot be negative, but \"v\" is -2 in row 1, counted from 0",
                assertThrows(IllegalArgumentException.class, () -> pieOf(1, -2)).getMessage());
    }

    @Test
    void missingValuesAreReported() {
        assertEquals(Set.of("rows-skipped"), Scenes.codes(Scenes.of(pieOf(1, Double.NaN, 2))));
        Scene nothing = Scenes.of(pieOf(Double.NaN, 0));
        assertEquals(List.of("No data"), Scenes.texts(nothing.texts()));
        assertEquals(Set.of("rows-skipped"), Scenes.codes(nothing));
    }

    @Test
    void facetsKeepColoursAndRows() {
        Scene scene = Scenes.of(PIE.sorted().namesInLegend().facet("Farm"));
        Map<Integer, Color> fills = new HashMap<>();
        scene.root()
                .find(ShapeNode.class)
                .forEach(shape -> shape.datum().ifPresent(datum -> fills.put(datum.row(), shape.fill())));
        assertEquals(fills.get(0), fills.get(2));
        assertEquals(3, Set.copyOf(fills.values()).size());
        assertEquals(1, Collections.frequency(Scenes.texts(scene.texts()), "Apples"));
    }

    @Test
    @LayoutCase(PieChart.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("pie", r -> {
            PieChart plain = r.maybe(PieChart.of(r.data()).category("category"), c -> c.value("positive"));
            PieChart pie = r.maybe(r.maybe(plain, c -> c.subCategory("group")), c -> c.donut(r.text(40)));
            return r.pick(pie, pie, pie.sorted().otherBelow(0.04), pie.valueLabels(), pie.namesInLegend());
        });
    }

    @Test
    void aDonutIsDrawnAtAnySize() {
        PieChart donut = PieChart.of(EveryType.table("Ash Elm", 1, 2))
                .category("key")
                .value("value")
                .donut();
        for (int side = 1; side <= 60; side++) {
            assertEquals(
                    new Size(side, side),
                    SceneRenderer.of(side, side).scene(donut).size());
        }
    }
}
