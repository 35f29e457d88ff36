package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.testing.BarMarks;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WaffleChartTest {
    @Test
    void aLongTailKeepsItsShareOfAWaffle() {
        Dataset data = Dataset.builder()
                .categorical(
                        "k", IntStream.range(0, 201).mapToObj(i -> "Shop " + i).toArray(String[]::new))
                .continuous("v", MadeUp.numbers(201, row -> row == 0 ? 300 : 1))
                .build();
        WaffleChart chart = WaffleChart.of(data).category("k").value("v");
        assertArrayEquals(new double[] {60, 40}, BarMarks.column(chart.statistics(), "Squares"));
        Scene scene = Scenes.of(chart);
        assertEquals(List.of("k", "Shop 0 · 60%", "Other · 40%"), Scenes.texts(scene.texts()));
        assertEquals(Set.of("parts-joined"), Scenes.codes(scene));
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
                marks(scene).stream().map(WaffleChartTest::pieces).toList());
        // Runs of 6.72, 6.7, 6.52 and 0.06 circles share the 7th, the 14th and the 20th.
        assertEquals(
                List.of(7L, 8L, 7L, 1L),
                marks(Scenes.of(waffle.perSquare(50).marker(Marker.CIRCLE))).stream()
                        .map(WaffleChartTest::pieces)
                        .toList());
        assertThrows(IllegalArgumentException.class, () -> Scenes.of(waffle.perSquare(0.01)));
    }

    @Test
    @LayoutCase(WaffleChart.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("waffle", random -> {
            WaffleChart waffle = WaffleChart.of(random.data()).category("category");
            return random.pick(waffle.value("positive"), waffle.perSquare(2).marker(Marker.CIRCLE));
        });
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

    @Test
    void aRemainderIsPartOfASquareWhichTheNextCategoryFills() {
        WaffleChart chart = WaffleChart.of(EveryType.table("Ash Elm", 65, 3))
                .category("key")
                .value("value")
                .perSquare(10);
        assertEquals(
                Values.of(6.5, 0.3), chart.statistics().continuous("Squares").values());
        Scene scene = Scenes.of(chart);
        Rect rest = scene.root().find(ShapeNode.class).stream()
                .filter(shape -> shape.datum().filter(datum -> datum.row() == 1).isPresent())
                .findFirst()
                .orElseThrow()
                .outline()
                .bounds();
        assertEquals(0.3 * rest.height(), rest.width(), 1e-6);
        assertEquals(Set.of(), Scenes.codes(scene));
    }
}
