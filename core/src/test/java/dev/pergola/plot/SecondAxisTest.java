package dev.pergola.plot;

import static dev.pergola.testing.Tables.line;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Axis;
import dev.pergola.canvas.Canvas;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class SecondAxisTest {
    private static double[] levels(Scene scene, Side side) {
        return Scenes.tickLabels(scene, side).stream()
                .mapToDouble(label -> label.bounds().centerY())
                .toArray();
    }

    @Test
    void theOppositeAxisIsBlankShownOrCopiedAndEdited() {
        LinePlot chart = line(0, 100).leftAxis(a -> a.step(50).label(100, "Top"));
        Function<UnaryOperator<Axis>, List<String>> right =
                edit -> Scenes.tickTexts(Scenes.of(chart.rightAxis(edit)), Side.RIGHT);
        assertEquals(List.of(), right.apply(a -> a));
        assertEquals(List.of("100", "50", "0"), right.apply(Axis::shown));
        assertEquals(List.of("Top", "50", "0"), right.apply(Axis::mirrored));
        assertEquals(
                List.of("100", "Base", "0"),
                right.apply(a -> a.mirrored().clearLabels().label(50, "Base")));
        assertEquals(List.of(), Scenes.tickTexts(Scenes.of(chart.leftAxis(Axis::hidden)), Side.LEFT));
    }

    @Test
    void aDerivedAxisConvertsEachTick() {
        Scene scene = Scenes.of(
                line(5, 90).leftAxis(a -> a.range(0, 100).step(25)).rightAxis(a -> a.derived(c -> c * 9 / 5 + 32)));
        assertEquals(List.of("212", "167", "122", "77", "32"), Scenes.tickTexts(scene, Side.RIGHT));
    }

    @Test
    void derivedLabelsAreLevelWithTheirSourceOnBentScales() {
        for (UnaryOperator<Axis> scale : List.<UnaryOperator<Axis>>of(Axis::log, a -> a.uneven(1, 10, 40, 100, 1000))) {
            Scene scene = Scenes.of(line(1, 1000).leftAxis(scale).rightAxis(a -> a.derived(y -> 3 * y)));
            assertArrayEquals(levels(scene, Side.LEFT), levels(scene, Side.RIGHT), 0.01);
            assertEquals(Scenes.tick(scene, Side.LEFT, "100"), Scenes.tick(scene, Side.RIGHT, "300"), 0.01);
        }
    }

    @Test
    void independentAxesShareGridlinesAndOnRequestZero() {
        LinePlot both = line(-35, 140).overlayOnRight(line(0.4, 2.3));
        Scene scene = Scenes.of(both);
        assertArrayEquals(levels(scene, Side.LEFT), levels(scene, Side.RIGHT), 0.01);
        assertEquals(
                levels(scene, Side.LEFT).length,
                Scenes.group(scene.root(), "gridlines").children().size());
        double one = Scenes.tick(scene, Side.RIGHT, "1");
        assertEquals(
                one + 1.3 * (Scenes.tick(scene, Side.RIGHT, "2") - one),
                Scenes.points(scene).get(3).y(),
                0.01);

        assertEquals(Scenes.tick(scene, Side.LEFT, "0"), Scenes.tick(scene, Side.RIGHT, "0"), 0.01);

        Scene level = Scenes.of(line(-35, 140).overlayOnRight(line(40, 43)).rightAxis(Axis::alignZero));
        List<String> right = Scenes.tickTexts(level, Side.RIGHT);
        assertArrayEquals(levels(level, Side.LEFT), levels(level, Side.RIGHT), 0.01);
        assertEquals(
                0,
                Double.parseDouble(right.get(Scenes.tickTexts(level, Side.LEFT).indexOf("0"))));
    }

    @Test
    void anOverlayJoinsCategoriesByName() {
        Dataset other = Dataset.builder()
                .categorical("k", "c", "a")
                .continuous("v", 1, 2)
                .build();
        Scene scene = Scenes.of(
                Tables.bars("a", "b", "c").overlay(LinePlot.of(other).x("k").y("v")));
        assertEquals(
                Scenes.bars(scene).get(2).centerX(), Scenes.points(scene).get(1).x(), 1);
        assertEquals(Scenes.bars(scene).get(1).y(), Scenes.points(scene).get(0).y(), 1);
    }

    @Test
    void anInnerAxisRunsBetweenItsPlaces() {
        Scene scene = Scenes.of(line(0, 50, 100)
                .innerAxis(InnerAxis.vertical(2).to(75).axis(a -> a.range(0, 3).step(1))));
        Rect plot = Scenes.plot(scene);
        GroupNode inner = Scenes.group(scene.root(), "inner-axis");
        Rect line = inner.find(ShapeNode.class).get(0).outline().bounds();
        assertEquals(plot.centerX(), line.x(), 1);
        assertEquals(0.75 * plot.height(), line.height(), 1);
        assertEquals(List.of("3", "2", "1", "0"), Scenes.texts(inner.find(TextNode.class)));
    }

    @Test
    void aCommonAxisTellsTheTruthForEachChart() {
        LinePlot marked = line(10, 40).reference(Reference.y(190));
        LinePlot doubled = line(40, 80).overlayOnRight(line(0.3, 7.7));
        CommonAxis axis = CommonAxis.of(Side.LEFT, marked, doubled).axis(a -> a.title("Both"));
        Scene scene = Scenes.of(Canvas.grid(1, 3)
                .put(0, 0, axis)
                .put(0, 1, marked.commonAxis(axis).title("Taller"))
                .put(0, 2, doubled.commonAxis(axis)));
        double zero = Scenes.tick(scene, Side.LEFT, "0");
        double unit = (Scenes.tick(scene, Side.LEFT, "100") - zero) / 100;
        assertArrayEquals(
                new double[] {10, 40, 40, 80},
                Scenes.points(scene).stream()
                        .limit(4)
                        .mapToDouble(point -> (point.y() - zero) / unit)
                        .toArray(),
                0.01);
        assertTrue(Scenes.texts(scene.texts()).contains("Both"));
        assertEquals(Set.of(), Scenes.codes(scene));
    }

    @Test
    void aLineOverYearsLiesOnBarsOfThoseYearsInTheirOrder() {
        Dataset data = Dataset.builder()
                .continuous("year", 2019, 2020, 2023)
                .continuous("v", 10, 40, 20)
                .build();
        Scene scene = Scenes.of(BarChart.of(data)
                .category("year")
                .value("v")
                .sorted()
                .overlay(LinePlot.of(data).x("year").y("v")));
        for (int i = 0; i < 3; i++) {
            assertTrue(Anchor.TOP
                            .on(Scenes.bars(scene).get(new int[] {1, 2, 0}[i]))
                            .distanceTo(Scenes.points(scene).get(i))
                    < 1.5);
        }
        assertEquals(
                1, scene.hit(Scenes.points(scene).get(0)).orElseThrow().datum().row());
    }

    @Test
    void wallClockTimesAmongInstantsAreReported() {
        Dataset local = Dataset.builder()
                .dateTimes("x", LocalDateTime.of(2024, 5, 1, 12, 0))
                .continuous("y", 1)
                .build();
        LinePlot instants = Tables.timed("2024-05-01T10:00:00Z", "2024-05-01T11:00:00Z");
        assertEquals(
                Set.of("times-mixed"),
                Scenes.codes(
                        Scenes.of(instants.overlay(LinePlot.of(local).x("x").y("y")))));
        Scene zoned = Scenes.of(instants.overlay(LinePlot.of(local.inZone("x", ZoneId.of("Europe/Berlin")))
                .x("x")
                .y("y")));
        assertEquals(
                Scenes.points(zoned).get(0).x(), Scenes.points(zoned).get(2).x());
    }
}
