package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Axis;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.testing.BarMarks;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CrowdedBarsTest {
    private static final int ROWS = 40_000;
    private static final int PEAK = 12_345;
    private static final LocalDate FIRST = LocalDate.of(1901, 1, 1);
    private static final Dataset DATA = Dataset.builder()
            .dates("d", MadeUp.dates(ROWS, FIRST::plusDays))
            .continuous("v", MadeUp.numbers(ROWS, row -> row == PEAK ? 90 : row == PEAK + 1 ? -40 : 10 + row % 7))
            .continuous("w", MadeUp.numbers(ROWS, row -> 5))
            .continuous("open", MadeUp.numbers(ROWS, row -> 100 + row % 11))
            .continuous("close", MadeUp.numbers(ROWS, row -> 100 + row % 13))
            .continuous("high", MadeUp.numbers(ROWS, row -> row == PEAK ? 200 : 120))
            .continuous("low", MadeUp.numbers(ROWS, row -> 90))
            .build();
    private static final BarChart BARS = BarChart.of(DATA).category("d").value("v");

    private static CandlestickPlot candles(Dataset data) {
        return CandlestickPlot.of(data)
                .date("d")
                .open("open")
                .high("high")
                .low("low")
                .close("close");
    }

    private static void assertReaches(Scene scene, ShapeNode shape, double bottom, double top) {
        DoubleUnaryOperator ruler = BarMarks.ruler(scene, Side.LEFT);
        assertEquals(bottom, ruler.applyAsDouble(shape.outline().bounds().bottom()), 1);
        assertEquals(top, ruler.applyAsDouble(shape.outline().bounds().y()), 1);
    }

    @Test
    void aColumnOfPixelsKeepsItsExtremesAndTheirRows() {
        Scene scene = Scenes.of(BARS);
        assertEquals(1, BarMarks.shapes(scene).size());
        assertReaches(scene, BarMarks.shapes(scene).get(0), -40, 90);
        assertEquals(Set.of("advice-bars-thinned"), Scenes.codes(scene));
        Rect plot = Scenes.plot(scene);
        Point tip = new Point(
                plot.x() + plot.width() * PEAK / ROWS,
                BarMarks.shapes(scene).get(0).outline().bounds().y());
        assertEquals(PEAK, scene.hit(tip).orElseThrow().datum().row());
    }

    @Test
    void stacksStayWholeAndNeighboursHideNoSeries() {
        Scene stacked = Scenes.of(BARS.value("v", "w").stacked());
        assertReaches(stacked, BarMarks.shapes(stacked).get(1), 16, 95);
        Scene apart = Scenes.of(BARS.value("w", "v"));
        Outline first = BarMarks.shapes(apart).get(0).outline();
        Outline second = BarMarks.shapes(apart).get(1).outline();
        long seen = IntStream.range(200, 300)
                .mapToObj(x -> new Point(x + 0.5, first.bounds().centerY()))
                .filter(point -> first.contains(point) && !second.contains(point))
                .count();
        assertEquals(50, seen);
    }

    @Test
    void aNarrowAxisShowsSingleBarsAndCandlesAgain() {
        UnaryOperator<Axis> month = a -> a.range(FIRST.plusDays(1000), FIRST.plusDays(1030));
        for (Figure figure : List.of(BARS.bottomAxis(month), candles(DATA).bottomAxis(month))) {
            Scene scene = Scenes.of(figure);
            assertEquals(31, Scenes.bars(scene).size(), 2);
            assertEquals(Set.of("values-clipped"), Scenes.codes(scene));
        }
    }

    @Test
    void thinCandlesMergeIntoCalendarPeriods() {
        Scene scene = Scenes.of(candles(DATA.head(3 * 365)));
        assertEquals(Set.of("advice-candles-merged"), Scenes.codes(scene));
        assertEquals(36, Scenes.bars(scene).size());
        // February is rows 31 to 58: 31 % 11 is 9, and 58 % 13 is 6.
        assertEquals(
                "d: Feb 1, 1901 – Feb 28, 1901\nopen: 109\nhigh: 120\nlow: 90\nclose: 106",
                BarMarks.bars(scene).get(1).datum().orElseThrow().text());
        Scene all = Scenes.of(candles(DATA));
        assertEquals(
                200,
                Scenes.bars(all).stream()
                        .mapToDouble(Rect::y)
                        .map(BarMarks.ruler(all, Side.LEFT))
                        .max()
                        .orElseThrow(),
                1);
        assertEquals(
                365, Scenes.bars(Scenes.of(candles(DATA.head(365)).unmerged())).size());
    }

    @Test
    void candlesKeepAGapAtAnyLength() {
        for (int days = 5; days < 1500; days += 1 + days / 6) {
            List<Rect> candles = BarMarks.shapes(Scenes.of(candles(DATA.head(days)))).stream()
                    .filter(shape -> shape.fill().isVisible())
                    .map(body -> body.outline().bounds().grow(body.pen().width() / 2))
                    .toList();
            for (int i = 1; i < candles.size(); i++) {
                double gap = candles.get(i).x() - candles.get(i - 1).right();
                assertTrue(
                        gap >= (candles.get(i).width() < 7 ? 1 : 2),
                        days + " days leave a gap of " + gap + " before candle " + i);
            }
        }
    }

    @Test
    void monthlyCandlesAreNamedForTheirMonths() {
        Scene scene = Scenes.of(candles(DATA.rows(30, 58, 89, 119)));
        assertEquals(
                Scenes.tick(scene, Side.BOTTOM, "Jan"),
                Scenes.bars(scene).get(0).centerX(),
                1.5);
        assertEquals(
                Scenes.tick(scene, Side.BOTTOM, "Apr"),
                Scenes.bars(scene).get(3).centerX(),
                1.5);
    }
}
