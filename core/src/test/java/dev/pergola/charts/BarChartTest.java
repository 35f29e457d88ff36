package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import dev.pergola.scene.Color;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class BarChartTest {
    private static final Dataset SALES = Dataset.builder()
            .categorical("g", "A", "A", "A", "B", "B")
            .categorical("k", "north", "east", "west", "west", "north")
            .continuous("v", 5, 8, 2, 7, 3)
            .build();
    private static final BarChart BARS = BarChart.of(SALES).category("k").value("v");

    private static double[] values(BarChart chart) {
        return chart.statistics().continuous("Value").values().toArray();
    }

    @Test
    void sumsAveragesOrCounts() {
        assertArrayEquals(new double[] {8, 8, 9}, values(BARS));
        assertArrayEquals(new double[] {4, 8, 4.5}, values(BARS.mean()));
        assertArrayEquals(new double[] {2, 1, 2}, values(BarChart.of(SALES).category("k")));
    }

    @Test
    void groupsAreJoinedByCategory() {
        Scene scene = Scenes.of(BARS.group("g"));
        List<Rect> bars = Scenes.bars(scene);
        double unit = (Scenes.tick(scene, Side.LEFT, "0") - Scenes.tick(scene, Side.LEFT, "8")) / 8;
        assertArrayEquals(
                new double[] {5, 3, 8, 2, 7},
                bars.stream().mapToDouble(bar -> bar.height() / unit).toArray(),
                0.03);
        double east = Scenes.tick(scene, Side.BOTTOM, "east");
        assertTrue(bars.get(2).right() <= east + 1);
        assertEquals(
                Optional.empty(),
                scene.hit(new Point(east + 20, Scenes.plot(scene).bottom() - 5)));
    }

    @Test
    void eachSignStacksFromZero() {
        Dataset data = Dataset.builder()
                .categorical("k", "a", "a", "a")
                .categorical("g", "x", "y", "z")
                .continuous("v", 14, -9, 6)
                .build();
        Scene scene =
                Scenes.of(BarChart.of(data).category("k").value("v").group("g").stacked());
        double zero = Scenes.tick(scene, Side.LEFT, "0");
        double unit = (zero - Scenes.tick(scene, Side.LEFT, "20")) / 20;
        assertArrayEquals(
                new double[] {0, 14, -9, 0, 14, 20},
                Scenes.bars(scene).stream()
                        .flatMapToDouble(bar -> DoubleStream.of(bar.bottom(), bar.y()))
                        .map(y -> (zero - y) / unit)
                        .toArray(),
                0.1);
        assertTrue(Scenes.bars(scene).stream().allMatch(Scenes.plot(scene)::contains));
    }

    @Test
    void percentStacksFillTheAxisAndLabelSharesAndTotals() {
        Scene scene = Scenes.of(
                BARS.group("g").percentStacked().horizontal().valueLabels().totalLabels());
        assertEquals(
                Scenes.tick(scene, Side.BOTTOM, "100%"),
                Scenes.bars(scene).get(1).right(),
                1);
        assertEquals(
                List.of("63%", "38%", "100%", "22%", "78%", "8", "8", "9"),
                Scenes.texts(Scenes.group(scene.root(), "labels").find(TextNode.class)));
    }

    @Test
    void sortsHighlightsAndWeighs() {
        assertEquals(List.of("west", "north", "east"), Scenes.tickTexts(Scenes.of(BARS.sorted()), Side.BOTTOM));
        assertEquals(
                List.of("b", "a", "Other"),
                Scenes.tickTexts(Scenes.of(Tables.bars("a", "b", "Other").sorted()), Side.BOTTOM));
        List<Color> fills =
                Scenes.group(Scenes.of(BARS.highlight("east")).root(), "marks").find(ShapeNode.class).stream()
                        .map(ShapeNode::fill)
                        .toList();
        assertEquals(Theme.LIGHT.palette().color(0), fills.get(1));
        assertTrue(fills.get(0).contrast(Color.WHITE) < fills.get(1).contrast(Color.WHITE));
        Scene weighed = Scenes.of(Tables.bars("a", "b", "c").widths("v"));
        assertEquals(
                Scenes.plot(weighed).width() * 3 / 6,
                Scenes.bars(weighed).get(2).width(),
                2);
    }

    @Test
    void errorBarsReachToEitherSide() {
        Scene scene = Scenes.of(BarChart.of(Dataset.builder()
                        .categorical("k", "a", "a")
                        .continuous("v", 4, 6)
                        .continuous("e", 3, 4)
                        .build())
                .category("k")
                .value("v")
                .errors("e")
                .leftAxis(a -> a.step(5)));
        Rect stem = Scenes.group(scene.root(), "marks")
                .find(ShapeNode.class)
                .get(1)
                .outline()
                .bounds();
        assertEquals(Scenes.tick(scene, Side.LEFT, "15"), stem.y(), 1);
        assertEquals(Scenes.tick(scene, Side.LEFT, "5"), stem.bottom(), 1);
    }

    @Test
    void aWrongColumnFailsAtTheCallAndListsTheOthers() {
        String message = assertThrows(IllegalArgumentException.class, () -> BARS.value("k"))
                .getMessage();
        assertTrue(message.contains("\"g\"") && message.contains("\"v\""), message);
        assertTrue(assertThrows(IllegalStateException.class, () -> Scenes.of(BarChart.of(SALES)))
                .getMessage()
                .contains("category("));
    }

    @Test
    @LayoutCase(BarChart.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("bar", r -> {
            BarChart plain = BarChart.of(r.data())
                    .category(r.pick("category", "category", "start", "x"))
                    .value("y");
            BarChart bars = r.maybe(
                    r.maybe(r.maybe(plain, BarChart::horizontal), BarChart::valueLabels), c -> c.group("group"));
            return r.pick(bars, bars.sorted().errors("positive"), bars.stacked().totalLabels(), bars.percentStacked());
        });
    }
}
