package dev.pergola.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.BoxPlot;
import dev.pergola.charts.CandlestickPlot;
import dev.pergola.charts.GanttChart;
import dev.pergola.charts.RangeChart;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.charts.Sparkline;
import dev.pergola.charts.WaterfallChart;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.testing.Scenes;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A mark that runs past a fixed end of its axis shows that it goes on. */
class CutMarksTest {
    private static final List<Side> NONE = List.of();
    private static final List<Side> BOTH = List.of(Side.TOP, Side.BOTTOM);

    private static Dataset row(double low, double high) {
        return Dataset.builder()
                .categorical("k", "A")
                .continuous("low", low)
                .continuous("high", high)
                .build();
    }

    /** Returns the sides of the plot beside which there is a gap in the colour of the ground. */
    private static List<Side> cuts(Figure figure) {
        Scene scene = Scenes.RENDERER.scene(figure);
        Rect plot = Scenes.plot(scene);
        List<Rect> gaps = Scenes.group(scene.root(), "marks").find(ShapeNode.class).stream()
                .filter(shape -> shape.fill().equals(scene.background()))
                .map(shape -> shape.outline().bounds())
                .toList();
        return Stream.of(Side.TOP, Side.BOTTOM, Side.LEFT, Side.RIGHT)
                .filter(side -> gaps.stream()
                        .anyMatch(gap ->
                                Math.abs((side.isVertical() ? gap.centerX() : gap.centerY()) - plot.edge(side)) < 12))
                .toList();
    }

    @Test
    void everyShapeOfRangeIsCutAtTheEndsThatItPasses() {
        List<UnaryOperator<RangeChart>> shapes = List.of(
                chart -> chart,
                chart -> chart.allSeries(SeriesStyle::hollow),
                RangeChart::dumbbells,
                RangeChart::arrows);
        for (UnaryOperator<RangeChart> shape : shapes) {
            BiFunction<Double, Double, RangeChart> of = (low, high) -> shape.apply(
                    RangeChart.of(row(low, high)).category("k").low("low").high("high"));
            assertEquals(NONE, cuts(of.apply(1.1, 4.0).leftAxis(a -> a.range(1, 4))));
            assertEquals(BOTH, cuts(of.apply(0.02, 900.0).leftAxis(a -> a.range(1, 4))));
            assertEquals(List.of(Side.BOTTOM), cuts(of.apply(0.0, 2.0).leftAxis(a -> a.range(1, 4))));
            assertEquals(
                    List.of(Side.BOTTOM),
                    cuts(of.apply(0.0, 2.0).leftAxis(a -> a.log().range(1, 4))));
            assertEquals(
                    List.of(Side.RIGHT), cuts(of.apply(2.0, 5.0).horizontal().bottomAxis(a -> a.range(1, 4))));
        }
    }

    @Test
    void whatStandsOnZeroIsCutOnlyAtItsEnd() {
        BarChart bars = BarChart.of(row(0.5, 9)).category("k").value("high").leftAxis(a -> a.range(1, 4));
        assertEquals(List.of(Side.TOP), cuts(bars));
        assertEquals(List.of(Side.TOP), cuts(bars.lollipops()));
        assertEquals(List.of(Side.TOP), cuts(bars.value("low", "high").stacked()));
        assertEquals(BOTH, cuts(Sparkline.of(1, 9, -8).bars().leftAxis(a -> a.range(-3, 4))));
    }

    @Test
    void errorBarsWhiskersAndStepsAreCut() {
        assertEquals(
                BOTH,
                cuts(BarChart.of(row(2.5, 2))
                        .category("k")
                        .value("low")
                        .errors("high")
                        .leftAxis(a -> a.range(1, 4))));
        assertEquals(
                BOTH,
                cuts(ScatterPlot.of(row(0, 9).derive("y", row -> 2))
                        .x("low")
                        .y("y")
                        .yErrors("low", "high")
                        .leftAxis(a -> a.range(1, 4))));
        Dataset values = Dataset.builder()
                .categorical("k", "A", "B", "C", "D", "E")
                .continuous("v", 0, 2, 2.5, 3.5, 5)
                .build();
        assertEquals(BOTH, cuts(BoxPlot.of(values).value("v").leftAxis(a -> a.range(1, 4))));
        assertEquals(
                BOTH, cuts(WaterfallChart.of(values).category("k").value("v").leftAxis(a -> a.range(3, 6))));
    }

    @Test
    void candlesAndTasksAreCut() {
        LocalDate day = LocalDate.of(2024, 1, 1);
        Dataset data = row(0, 9)
                .derive("open", row -> 2)
                .derive("close", row -> 3)
                .withColumn(Dataset.builder().dates("from", day).build().column("from"))
                .withColumn(
                        Dataset.builder().dates("to", day.plusDays(60)).build().column("to"));
        CandlestickPlot candle = CandlestickPlot.of(data)
                .date("from")
                .open("open")
                .high("high")
                .low("low")
                .close("close");
        assertEquals(BOTH, cuts(candle.leftAxis(a -> a.range(1, 4))));
        assertEquals(NONE, cuts(candle));
        GanttChart tasks = GanttChart.of(data).task("k").start("from").end("to");
        assertEquals(
                List.of(Side.LEFT, Side.RIGHT), cuts(tasks.topAxis(a -> a.range(day.plusDays(10), day.plusDays(40)))));
    }

    @Test
    void aReferenceLineIsNotCut() {
        BarChart bars = BarChart.of(row(2, 3)).category("k").value("high").leftAxis(a -> a.range(1, 4));
        assertEquals(NONE, cuts(bars.reference(Reference.y(2)).reference(Reference.x(0))));
    }
}
