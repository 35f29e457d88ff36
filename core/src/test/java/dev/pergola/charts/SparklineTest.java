package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.scene.Color;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Painted;
import dev.pergola.testing.SceneRenderer;
import dev.pergola.testing.Scenes;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SparklineTest {
    private static final SceneRenderer WORD = SceneRenderer.of(60, 16);

    @Test
    void aLineFillsAWordAndHasEachValueInProportion() {
        for (int seed = 0; seed < 20; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] values = random.doubles(random.nextInt(2, 30), -50, 900).toArray();
            Values range = Values.of(values);
            Scene scene = WORD.scene(Sparkline.of(values));
            List<Point> points = Scenes.points(scene);
            Rect box = Painted.lines(scene).get(0).outline().bounds();
            assertTrue(
                    box.width() >= 52
                            && box.height() >= 10
                            && Rect.of(scene.size()).contains(box.grow(1.9)),
                    box.toString());
            for (int i = 0; i < values.length; i++) {
                assertEquals(
                        box.x() + box.width() * i / (values.length - 1),
                        points.get(i).x(),
                        1e-3);
                assertEquals(
                        box.bottom() - box.height() * (values[i] - range.min()) / (range.max() - range.min()),
                        points.get(i).y(),
                        1e-3);
            }
            assertEquals(List.of(), scene.texts());
            assertEquals(List.of(), scene.warnings());
        }
    }

    @Test
    void barsStandOnZeroApartFromEachOther() {
        Scene scene = SceneRenderer.of(120, 40)
                .scene(Sparkline.of(30, 15, Double.NaN, -10, 0.01).bars());
        List<Rect> bars = Scenes.bars(scene);
        double unit = Scenes.plot(scene).height() / 40;
        assertArrayEquals(
                new double[] {30 * unit, 15 * unit, 10 * unit, 1},
                bars.stream().mapToDouble(Rect::height).toArray(),
                1);
        assertEquals(bars.get(0).bottom(), bars.get(2).y());
        assertTrue(bars.get(0).right() < bars.get(1).x());
        assertNotEquals(
                Painted.fills(scene).get(0).fill(), Painted.fills(scene).get(2).fill());
    }

    @Test
    void winsAndLossesShowOnlyTheirSign() {
        List<Rect> bars = Scenes.bars(WORD.scene(Sparkline.of(1, 900, -3, 0).winLoss()));
        assertEquals(
                List.of(8.0, 8.0, 8.0, 1.0), bars.stream().map(Rect::height).toList());
        assertEquals(bars.get(0).bottom(), bars.get(2).y());
    }

    @Test
    void manyBarsKeepTheirSpikes() {
        Scene scene = WORD.scene(Sparkline.of(MadeUp.numbers(100_000, row -> row == 777 ? 50 : row == 778 ? -50 : 1))
                .bars());
        assertTrue(Scenes.bars(scene).size() <= 62);
        assertEquals(
                List.of(777, 778),
                Painted.fills(scene).stream()
                        .filter(bar -> bar.outline().bounds().height() == 8)
                        .map(bar -> bar.datum().orElseThrow().row())
                        .toList());
    }

    @Test
    void xOrdersTheRowsAndSumsThoseThatShareIt() {
        Dataset data = Dataset.builder()
                .categorical("month", "Mar", "Jan", "Feb", "Mar")
                .continuous("v", 4, 7, 2, 8)
                .build();
        Sparkline line = Sparkline.of(data).value("v").x("month");
        assertArrayEquals(
                new double[] {3, 7, 12, 2, 12},
                line.statistics().columns().stream()
                        .mapToDouble(column -> ((ContinuousColumn) column).get(0))
                        .toArray());
        assertEquals(
                List.of("6"),
                Scenes.texts(SceneRenderer.of(90, 16)
                        .scene(line.mean().valueLabels())
                        .texts()));
        assertEquals("Sparkline of v, between 2 and 12.", WORD.scene(line).description());
    }

    @Test
    void itTakesStylesAndColourScales() {
        assertEquals(
                Pen.of(Color.BLACK, 2),
                Painted.lines(WORD.scene(Sparkline.of(1, 2)
                                .allSeries(s -> s.color(Color.BLACK).width(2))))
                        .get(0)
                        .pen());
        List<ShapeNode> bars =
                Painted.fills(WORD.scene(Sparkline.of(1, 9).bars().color("Value")));
        assertTrue(bars.get(0).fill().contrast(Color.WHITE) < bars.get(1).fill().contrast(Color.WHITE));
    }

    @Test
    void noRowsAndOneRowAreDrawn() {
        assertEquals(
                List.of(),
                Scenes.points(WORD.scene(Sparkline.of().extremeMarkers().valueLabels())));
        assertEquals(
                1, Scenes.points(WORD.scene(Sparkline.of(5).extremeMarkers())).size());
        assertEquals(1, Scenes.bars(WORD.scene(Sparkline.of(5).bars())).size());
    }

    @Test
    @LayoutCase(Sparkline.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("sparkline", r -> {
            Sparkline line = r.maybe(
                    r.maybe(Sparkline.of(r.data()).value("y"), c -> c.x(r.pick("x", "category", "start"))),
                    Sparkline::valueLabels);
            return r.pick(line.extremeMarkers(), line.bars(), line.winLoss(), line.color("z"));
        });
    }
}
