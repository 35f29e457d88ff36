package dev.pergola.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.BinnedPlot;
import dev.pergola.charts.Histogram;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.scene.Color;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.testing.BarMarks;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.SceneRenderer;
import dev.pergola.testing.Scenes;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StrokeTest {
    private static final Color FILL = Color.hex("#fc0");
    private static final Pen PEN = Pen.of(Color.hex("#306"), 1).dashPattern(3, 2);

    private static SeriesStyle stroked(SeriesStyle style) {
        return style.color(FILL).opacity(1).stroke(PEN);
    }

    private static Dataset rows(int count) {
        return Dataset.builder()
                .continuous("x", MadeUp.numbers(count, row -> row))
                .continuous("y", MadeUp.numbers(count, row -> 5 + row % 7))
                .build();
    }

    private static BarChart bars(int count) {
        return BarChart.of(rows(count)).category("x").value("y").numericAxis();
    }

    /** Returns the fill and the pen of each kind of thing that leaves ink. */
    private static Set<List<Object>> paints(Scene scene) {
        GroupNode marks = Scenes.group(scene.root(), "marks");
        return Stream.concat(
                        marks.find(ShapeNode.class).stream().map(shape -> List.<Object>of(shape.fill(), shape.pen())),
                        marks.find(MarkersNode.class).stream().map(dots -> List.<Object>of(dots.fill(), dots.pen())))
                .filter(paint -> !paint.equals(List.of(Color.TRANSPARENT, Pen.NONE)))
                .collect(Collectors.toSet());
    }

    @Test
    void fewMarksAndCrowdsHaveTheSameFillAndStroke() {
        SceneRenderer wide = SceneRenderer.of(16_000, 400);
        for (SeriesChart<?> chart : List.<SeriesChart<?>>of(
                bars(5),
                bars(2100),
                Histogram.of(rows(70)).value("y"),
                ScatterPlot.of(rows(5)).x("x").y("y"),
                ScatterPlot.of(rows(30_000)).x("x").y("y"))) {
            assertEquals(Set.of(List.of(FILL, PEN)), paints(wide.scene(chart.allSeries(StrokeTest::stroked))));
            assertEquals(
                    Set.of(List.of(Color.TRANSPARENT, PEN)),
                    paints(wide.scene(chart.allSeries(s -> stroked(s).hollow()))));
        }
    }

    @Test
    void aStrokeLiesWithinItsBarAndLeavesAThinOneItsFill() {
        Rect plain = Scenes.bars(Scenes.of(bars(5))).get(0);
        assertEquals(
                plain,
                Scenes.bars(Scenes.of(bars(5).allSeries(s -> s.stroke(FILL, 4))))
                        .get(0)
                        .grow(2));
        double width = Scenes.bars(Scenes.of(bars(300))).get(0).width();
        ShapeNode thin = BarMarks.bars(Scenes.of(bars(300).allSeries(s -> s.stroke(Color.WHITE, 4))))
                .get(0);
        assertEquals(width / 3, thin.pen().width(), 0.125);
    }

    @Test
    void barsUnderAPixelShowTheirFillOrIfHollowTheirStroke() {
        Scene filled = Scenes.of(bars(5000).allSeries(StrokeTest::stroked));
        assertEquals(Set.of(List.of(FILL, Pen.NONE)), paints(filled));
        assertTrue(Scenes.codes(filled).contains("advice-option-unused"));
        assertEquals(
                Set.of(List.of(PEN.color(), Pen.NONE)),
                paints(Scenes.of(bars(5000).allSeries(s -> s.stroke(PEN).hollow()))));
    }

    @Test
    void aLineKeepsItsOwnPenAndNoPenTakesTheRimAway() {
        Scene line = Scenes.of(
                LinePlot.of(rows(5)).x("x").y("y").allSeries(s -> stroked(s).width(3)));
        assertEquals(Set.of(List.of(FILL, PEN), List.of(Color.TRANSPARENT, Pen.of(FILL, 3))), paints(line));
        Scene dots = Scenes.of(
                ScatterPlot.of(rows(5)).x("x").y("y").allSeries(s -> stroked(s).stroke(Pen.NONE)));
        assertEquals(Set.of(List.of(FILL, Pen.NONE)), paints(dots));
    }

    @Test
    void binnedCellsKeepTheColoursOfTheirValues() {
        BinnedPlot bins = BinnedPlot.of(rows(200)).x("x").y("y").binCount(6);
        List<Color> fills = BarMarks.fills(Scenes.of(bins));
        assertEquals(fills, BarMarks.fills(Scenes.of(bins.allSeries(s -> s.stroke(PEN)))));
        assertEquals(
                fills,
                BarMarks.bars(Scenes.of(bins.allSeries(SeriesStyle::hollow))).stream()
                        .map(cell -> cell.pen().color())
                        .toList());
    }
}
