package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.mark.Curve;
import dev.pergola.scene.Color;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.style.Theme;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Painted;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AreaPlotTest {
    private static final Dataset APART = Dataset.builder()
            .categorical("g", "A", "A", "A", "B", "B")
            .continuous("x", 0, 10, 20, 5, 15)
            .continuous("y", 20, 40, 20, 10, 30)
            .build();

    private static Scene hundred(AreaPlot area) {
        return Scenes.of(area.leftAxis(a -> a.range(0, 100)));
    }

    @Test
    void anAreaRunsInTheOrderOfX() {
        AreaPlot area = AreaPlot.of(Dataset.builder()
                        .continuous("x", 3, 1, 2)
                        .continuous("y", 30, 10, 20)
                        .build())
                .x("x")
                .y("y");
        Function<Scene, double[]> edge = scene ->
                Painted.heights(scene, Painted.corners(Painted.lines(scene).get(0)));
        assertArrayEquals(new double[] {10, 20, 30}, edge.apply(hundred(area)), 1e-6);
        assertArrayEquals(new double[] {30, 10, 20}, edge.apply(hundred(area.inRowOrder())), 1e-6);
    }

    @Test
    void aStackOfBothSignsHasNoHoleAndNoOverlap() {
        for (int seed = 0; seed < 10; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[][] values = new double[3][];
            Arrays.setAll(values, series -> random.doubles(5, -15, 15).toArray());
            Dataset data = Dataset.builder()
                    .continuous("x", 0, 25, 50, 75, 100)
                    .continuous("a", values[0])
                    .continuous("b", values[1])
                    .continuous("c", values[2])
                    .build();
            Scene scene = Scenes.of(
                    AreaPlot.of(data).x("x").y("a", "b", "c").stacked().leftAxis(a -> a.range(-50, 50)));
            for (int probe = 0; probe < 300; probe++) {
                double x = random.nextDouble(100);
                double y = random.nextDouble(-45, 45);
                int before = (int) (x / 25);
                List<Color> expected = new ArrayList<>();
                double reached = 0;
                for (int series = 0; series < 3; series++) {
                    double value = values[series][before]
                            + (x / 25 - before) * (values[series][before + 1] - values[series][before]);
                    double height = Math.max(0, Math.signum(y) * value);
                    if (Math.abs(y) > reached && Math.abs(y) < reached + height) {
                        expected.add(Theme.LIGHT.palette().color(series).mix(Theme.LIGHT.background(), 0.12));
                    }
                    reached += height;
                }
                assertEquals(
                        expected,
                        Painted.covering(scene, x, 50 + y).stream()
                                .map(i -> Painted.fills(scene).get(i).fill())
                                .toList(),
                        seed + " at " + x + ", " + y);
            }
        }
    }

    @Test
    void theWarningOnGapsNamesInterpolation() {
        AreaPlot stack = AreaPlot.of(APART).x("x").y("y").group("g").stacked();
        assertTrue(Painted.message(hundred(stack), "missing-as-zero").contains("interpolate()"));
        Scene scene = hundred(stack.interpolate());
        assertEquals(Set.of(), Scenes.codes(scene));
        // At x = 10, A is 40 and B half way from 10 to 30. Before x = 5 there is no B.
        assertEquals(List.of(1), Painted.covering(scene, 50, 59));
        assertEquals(List.of(), Painted.covering(scene, 50, 61));
        assertEquals(List.of(), Painted.covering(scene, 24, 31));
        assertArrayEquals(new double[] {20, 40, 20, 40, 60}, Painted.heights(scene, Scenes.points(scene)), 1e-4);
        assertEquals(List.of(), Painted.covering(hundred(stack.interpolate().curve(Curve.STEP)), 60, 51));
    }

    @Test
    void aLongHoleGetsAdvice() {
        Dataset data = Dataset.builder()
                .continuous("Year", 2010, 2011, 2012, 2020)
                .continuous("y", 1, 2, 3, 4)
                .build();
        AreaPlot area = AreaPlot.of(data).x("Year").y("y");
        assertEquals(Set.of("advice-gap-bridged"), Scenes.codes(Scenes.of(area)));
        assertEquals(Set.of("advice-gap-bridged"), Scenes.codes(Scenes.of(area.stacked())));
    }

    @Test
    void aStreamIsEvenAboutItsMiddle() {
        Scene scene = Scenes.of(AreaPlot.of(Tables.series(19, 38))
                .x("x")
                .y("y", "x")
                .centerStacked()
                .leftAxis(a -> a.range(-50, 50)));
        assertArrayEquals(new double[] {59, 68, 60, 70}, Painted.heights(scene, Scenes.points(scene)), 1e-4);
        assertEquals(List.of(0), Painted.covering(scene, 99.9, 30.5));
        assertEquals(List.of(), Scenes.tickTexts(scene, Side.LEFT));
    }

    @Test
    void stackedPercentagesGetAdviceUnlessTheyMakeAWhole() {
        Function<Double, Set<String>> codes = second -> Scenes.codes(Scenes.of(AreaPlot.of(Dataset.builder()
                        .continuous("x", 1, 2)
                        .columns(
                                ContinuousColumn.of("a", Values.of(62, 62)).withPercent(),
                                ContinuousColumn.of("b", Values.of(38, second)).withPercent())
                        .build())
                .x("x")
                .y("a", "b")
                .stacked()));
        assertEquals(Set.of(), codes.apply(38.0));
        assertEquals(Set.of("advice-percentages"), codes.apply(48.0));
    }

    @Test
    void aLegendBesideAStackRunsAsItDoes() {
        Scene scene =
                Scenes.of(AreaPlot.of(APART).x("x").y("y").group("g").stacked().legend(l -> l.side(Side.RIGHT)));
        assertTrue(Scenes.text(scene, "B").bounds().y()
                < Scenes.text(scene, "A").bounds().y());
    }

    @Test
    void aDenseStackKeepsItsSharesAndItsSpikes() {
        SplittableRandom random = new SplittableRandom(1);
        int rows = 50_000;
        Dataset data = Dataset.builder()
                .continuous("x", MadeUp.numbers(rows, row -> row))
                .continuous("a", MadeUp.numbers(rows, row -> row == 123 ? 80 : random.nextDouble(20)))
                .continuous("b", random.doubles(rows, 0, 20).toArray())
                .build();
        Scene scene = hundred(AreaPlot.of(data).x("x").y("a", "b").stacked());
        assertTrue(IntStream.range(1, 100)
                .allMatch(x -> Painted.covering(scene, x, 8).equals(List.of(0))));
        assertEquals(
                Painted.at(scene, 0, 80).y(),
                Painted.fills(scene).get(0).outline().bounds().y(),
                1e-6);
    }

    @Test
    void seriesThatShareNoXAreSampledWithAdvice() {
        Dataset data = Dataset.builder()
                .categorical("g", MadeUp.cycle(100, Tables.names(150, "S%d")))
                .continuous("x", MadeUp.numbers(15_000, row -> row))
                .continuous("y", MadeUp.numbers(15_000, row -> 0.5))
                .build();
        Scene scene = hundred(AreaPlot.of(data)
                .x("x")
                .y("y")
                .group("g")
                .stacked()
                .interpolate()
                .legend(l -> l.hidden()));
        assertEquals(Set.of("advice-stack-sampled"), Scenes.codes(scene));
        assertEquals(List.of(149), Painted.covering(scene, 50, 74.75));
    }

    @Test
    @LayoutCase(AreaPlot.class)
    void everyOptionKeepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("area-options", r -> {
            AreaPlot plain = AreaPlot.of(r.data())
                    .x(r.pick("x", "category", "start"))
                    .y("y")
                    .group("group")
                    .curve(r.pick(Curve.values()));
            AreaPlot area = r.maybe(r.maybe(plain, AreaPlot::horizontal), AreaPlot::interpolate);
            return r.pick(area.mean(), area.stacked(), area.centerStacked(), area.percentStacked());
        });
    }

    @Test
    void areasOverlapStackOrShare() {
        AreaPlot area = AreaPlot.of(Tables.series(3, 6)).x("x").y("x", "y");
        Function<AreaPlot, double[]> tops = chart -> {
            Scene scene = Scenes.of(chart.leftAxis(a -> a.range(0, 100)));
            Rect plot = Scenes.plot(scene);
            return Scenes.points(scene).stream()
                    .mapToDouble(point -> 100 * (plot.bottom() - point.y()) / plot.height())
                    .toArray();
        };
        assertArrayEquals(new double[] {1, 2, 3, 6}, tops.apply(area), 1e-4);
        assertArrayEquals(new double[] {1, 2, 4, 8}, tops.apply(area.stacked()), 1e-4);
        assertArrayEquals(new double[] {25, 25, 100, 100}, tops.apply(area.percentStacked()), 1e-3);
    }

    @Test
    @LayoutCase(AreaPlot.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("area", r -> {
            AreaPlot area = AreaPlot.of(r.data())
                    .x(r.pick("x", "category", "start"))
                    .y("y")
                    .group("group");
            return r.pick(area, area.stacked(), area.percentStacked());
        });
    }
}
