package dev.pergola.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.AreaPlot;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.BoxPlot;
import dev.pergola.charts.DensityPlot;
import dev.pergola.charts.Histogram;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.RangeChart;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.testing.Scenes;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OverlaysHideNothingTest {
    private static final Color RED = Color.hex("#c00");
    private static final Dataset DATA = Dataset.builder()
            .categorical("k", "A", "B", "C")
            .continuous("small", 2, 3, 2)
            .continuous("middle", 4, 5, 4)
            .continuous("large", 7, 9, 8)
            .continuous("floor", 1, 1, 1)
            .build();
    private static final LinePlot LINE = LinePlot.of(DATA).x("k").y("small").allSeries(s -> s.color(RED));
    private static final BarChart BARS = BarChart.of(DATA).category("k").value("large");

    @Test
    void whatIsWhollyUnderAFillIsPaintedOverIt() {
        RangeChart range = RangeChart.of(DATA).category("k").bars();
        for (Figure figure : List.<Figure>of(
                LINE.overlay(BARS),
                LINE.overlay(AreaPlot.of(DATA).x("k").y("middle", "large").stacked()),
                range.low("small")
                        .high("middle")
                        .allSeries(s -> s.color(RED))
                        .overlay(range.low("floor").high("large")))) {
            List<ShapeNode> shapes = shapes(Scenes.of(figure));
            int red = IntStream.range(0, shapes.size())
                    .filter(i -> isRed(shapes.get(i)))
                    .min()
                    .orElseThrow();
            Rect box = shapes.get(red).outline().bounds();
            assertTrue(shapes.subList(red, shapes.size()).stream()
                    .noneMatch(later -> !isRed(later)
                            && later.fill().isVisible()
                            && later.outline().bounds().contains(Anchor.CENTER.on(box))));
        }
    }

    @Test
    void barsGoOverAnAreaThatWouldHideOneOfThem() {
        Dataset data = Dataset.builder()
                .continuous("x", 1, 2, 3, 4, 5)
                .continuous("bar", 9, 9, 1, 9, 9)
                .continuous("area", 4, 4, 4, 4, 4)
                .build();
        BarChart bars = BarChart.of(data).category("x").value("bar").allSeries(s -> s.color(RED));
        AreaPlot area = AreaPlot.of(data).x("x").y("area").stacked();
        List<ShapeNode> shapes = shapes(Scenes.of(bars.overlay(area)));
        int lastFill = IntStream.range(0, shapes.size())
                .filter(i -> !isRed(shapes.get(i)) && shapes.get(i).fill().isVisible())
                .max()
                .orElseThrow();
        assertEquals(
                5,
                shapes.stream()
                        .skip(lastFill)
                        .filter(OverlaysHideNothingTest::isRed)
                        .count());
    }

    @Test
    void whatShowsInPartKeepsItsPlace() {
        assertTrue(isRed(
                shapes(Scenes.of(LINE.y("middle").overlay(BARS.value("small")))).get(0)));
    }

    @Test
    void aRepeatedLineShowsRoundTheEdges() {
        Scene scene = Scenes.RENDERER
                .strict()
                .scene(LINE.overlay(LinePlot.of(DATA).x("k").y("small")));
        assertTrue(
                shapes(scene).get(0).pen().width() >= shapes(scene).get(1).pen().width() + 2);
        assertEquals(Set.of("advice-series-coincide"), Scenes.codes(scene));
    }

    @Test
    void boxesStandSideBySide() {
        List<Rect> boxes =
                shapes(Scenes.of(BoxPlot.of(DATA)
                                .value("small")
                                .overlay(BoxPlot.of(DATA).value("large"))))
                        .stream()
                        .filter(shape -> shape.fill().isVisible())
                        .map(shape -> shape.outline().bounds())
                        .toList();
        assertTrue(boxes.get(0).right() <= boxes.get(1).x(), boxes.toString());
    }

    @Test
    void barsOfEveryOtherMonthStandBesideMonthlyOnes() {
        BarChart monthly = BarChart.of(Dataset.builder()
                        .categorical("k", "Jan 2024", "Apr 2024", "May 2024")
                        .build())
                .category("k");
        BarChart rarer = BarChart.of(Dataset.builder()
                        .categorical("k", "Feb 2024", "Apr 2024", "Jun 2024")
                        .build())
                .category("k");
        List<Rect> bars = Scenes.bars(Scenes.of(monthly.overlay(rarer))).stream()
                .sorted(Comparator.comparingDouble(Rect::x))
                .toList();
        assertEquals(6, bars.size());
        IntStream.range(1, 6)
                .forEach(i -> assertTrue(bars.get(i - 1).right() <= bars.get(i).x(), bars.toString()));
    }

    @Test
    void aDensityOverCountsGetsAdvice() {
        Dataset data = Dataset.builder()
                .continuous("v", IntStream.range(0, 1000).asDoubleStream().toArray())
                .build();
        Histogram counts = Histogram.of(data).value("v");
        DensityPlot curve = DensityPlot.of(data).value("v");
        assertEquals(Set.of("advice-series-flat"), Scenes.codes(Scenes.of(counts.overlay(curve))));
        assertEquals(Set.of(), Scenes.codes(Scenes.of(counts.density().overlay(curve))));
        assertEquals(Set.of(), Scenes.codes(Scenes.of(counts.overlayOnRight(curve))));
    }

    private static boolean isRed(ShapeNode shape) {
        return shape.fill().equals(RED) || shape.pen().color().equals(RED);
    }

    private static List<ShapeNode> shapes(Scene scene) {
        return Scenes.group(scene.root(), "marks").find(ShapeNode.class);
    }
}
