package dev.pergola.charts;

import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.axis.Axis;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.testing.BarMarks;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What is known of a row is drawn, and what cannot be drawn still counts. */
class PartialRowsTest {
    private static final Dataset TRIALS = Dataset.builder()
            .categorical("Trial", "Whole", "Endless", "Reference", "Half")
            .continuous("Low", 0.5, 1.3, NaN, NaN)
            .continuous("Ratio", 2, 3.2, 1, 2)
            .continuous("High", 4, POSITIVE_INFINITY, NaN, 3)
            .build();

    private static double at(Scene scene, double pixel) {
        return BarMarks.ruler(scene, Side.LEFT).applyAsDouble(pixel);
    }

    @Test
    void aForestRowShowsItsEstimateAndTheEndsThatItHas() {
        RangeChart forest = RangeChart.of(TRIALS)
                .category("Trial")
                .low("Low")
                .middle("Ratio")
                .high("High");
        Scene scene = Scenes.of(forest);
        BarMarks.assertSpans(scene, 0.5, 4, 1.3, at(scene, Scenes.plot(scene).y() - 2), 1, 1, 2, 3);
        assertEquals(3.2, at(scene, BarMarks.dots(scene).get(1).y()), 0.02);
        assertEquals(1, at(scene, BarMarks.dots(scene).get(2).y()), 0.02);
        assertEquals(Set.of("rows-skipped", "infinite-values"), Scenes.codes(scene));
        assertEquals(1, forest.statistics().rowCount());
    }

    @Test
    void aTargetIsDrawnWithoutItsBar() {
        BarChart bullets = BarChart.of(TRIALS).category("Trial").value("Low").target("Ratio");
        for (BarChart chart :
                List.of(bullets, bullets.stacked(), bullets.sorted().valueLabels(), bullets.color("Low"))) {
            Scene scene = Scenes.of(chart);
            assertEquals(4, Scenes.bars(scene).size());
            assertEquals(1, at(scene, Scenes.bars(scene).get(2).centerY()), 0.02);
            assertEquals(
                    Scenes.tick(scene, Side.BOTTOM, "Reference"),
                    Scenes.bars(scene).get(2).centerX(),
                    1);
        }
    }

    @Test
    void anErrorBarWithOneEndRunsFromItsPoint() {
        Scene scene = Scenes.of(ScatterPlot.of(TRIALS).x("Trial").y("Ratio").yErrors("Low", "High"));
        List<Rect> last = BarMarks.shapes(scene).stream()
                .map(shape -> shape.outline().bounds())
                .filter(box -> Math.abs(box.centerX() - Scenes.tick(scene, Side.BOTTOM, "Half")) < 2)
                .toList();
        assertEquals(2, last.size(), "A line and one cap");
        assertEquals(2, at(scene, last.get(0).bottom()), 0.02);
        assertEquals(3, at(scene, last.get(1).y()), 0.02);
        assertEquals(Set.of("advice-rows-skipped"), Scenes.codes(scene));
    }

    @Test
    void aBandWithOneEdgeShowsThatEdge() {
        Dataset data = Dataset.builder()
                .continuous("x", 1, 2, 3, 4)
                .continuous("Low", 1, 1, NaN, NaN)
                .continuous("High", 2, 2, 3, 4)
                .build();
        Scene scene = Scenes.of(LinePlot.of(data).x("x").band("Low", "High"));
        assertEquals(
                4,
                at(
                        scene,
                        BarMarks.shapes(scene).stream()
                                .mapToDouble(shape -> shape.outline().bounds().y())
                                .min()
                                .orElseThrow()),
                0.02);
    }

    @Test
    void aCandleSpansThePricesThatItHas() {
        Dataset data = Dataset.builder()
                .columns(DateColumn.of("Day", Values.generate(3, day -> day * 86_400_000.0)))
                .continuous("Open", 2, 2, NaN)
                .continuous("High", 5, NaN, 6)
                .continuous("Low", 1, NaN, 3)
                .continuous("Close", 4, 3, NaN)
                .build();
        CandlestickPlot candles = CandlestickPlot.of(data)
                .date("Day")
                .open("Open")
                .high("High")
                .low("Low")
                .close("Close");
        for (CandlestickPlot plot : List.of(candles, candles.ohlc().valueLabels())) {
            Scene scene = Scenes.of(plot);
            BarMarks.assertSpans(scene, 1, 5, 2, 3, 3, 6);
            assertEquals("", BarMarks.bars(scene).get(2).datum().orElseThrow().series(), "Neither a rise nor a fall");
        }
    }

    @Test
    void aReadyMadeBoxShowsTheNumbersThatItHas() {
        Dataset data = Dataset.builder()
                .categorical("Site", "A", "B")
                .continuous("Min", NaN, 1)
                .continuous("Q1", 2, NaN)
                .continuous("Median", 3, 3)
                .continuous("Q3", 4, NaN)
                .continuous("Max", 5, 6)
                .build();
        Scene scene = Scenes.of(BoxPlot.of(data).group("Site").summaries("Min", "Q1", "Median", "Q3", "Max"));
        BarMarks.assertSpans(scene, 2, 4, 1, 6);
        assertEquals(Set.of("rows-skipped"), Scenes.codes(scene));
    }

    @Test
    void cumulativeSharesCountValuesWithNoPlace() {
        Dataset zeros = Dataset.builder()
                .continuous("v", MadeUp.numbers(100, i -> Math.max(0, i - 39)))
                .build();
        Scene log = Scenes.of(DensityPlot.of(zeros).value("v").cumulative().bottomAxis(Axis::log));
        assertEquals(40, at(log, BarMarks.shapes(log).get(0).outline().bounds().bottom()), 0.5);
        assertEquals(
                10.5,
                ViolinPlot.of(zeros)
                        .value("v")
                        .leftAxis(Axis::log)
                        .statistics()
                        .continuous("Median")
                        .get(0));

        Dataset endless = Dataset.builder()
                .continuous("v", MadeUp.numbers(10, i -> i == 0 ? -POSITIVE_INFINITY : i < 6 ? i : POSITIVE_INFINITY))
                .build();
        Scene curve = Scenes.of(DensityPlot.of(endless).value("v").cumulative());
        assertEquals(
                10, at(curve, BarMarks.shapes(curve).get(0).outline().bounds().bottom()), 0.5);
        assertEquals(
                60, at(curve, BarMarks.shapes(curve).get(0).outline().bounds().y()), 0.5);
        BarMarks.assertSpans(
                Scenes.of(Histogram.of(endless)
                        .value("v")
                        .distinctValues()
                        .cumulative()
                        .shares()),
                0,
                20,
                0,
                30,
                0,
                40,
                0,
                50,
                0,
                60);
    }
}
