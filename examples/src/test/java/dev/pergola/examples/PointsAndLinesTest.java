package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.AreaPlot;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.mark.Curve;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PointsAndLinesTest {
    private static List<ShapeNode> shapes(Scene scene) {
        return Scenes.group(scene.root(), "marks").find(ShapeNode.class);
    }

    @Test
    void theTrendIsTheLeastSquaresLineWithItsBand() {
        // Sxx = 10, Sxy = 6, Syy = 6; the residuals' variance is 2.4 / 3, and t(3) is 3.182.
        ScatterPlot scatter = ScatterPlot.of(Tables.series(2, 4, 5, 4, 5))
                .x("x")
                .y("y")
                .trendLine()
                .leftAxis(a -> a.range(0, 10));
        Dataset fit = scatter.statistics();
        assertArrayEquals(
                new double[] {0.6, 2.2, 0.6},
                Stream.of("Slope", "Intercept", "R squared")
                        .mapToDouble(name -> fit.continuous(name).get(0))
                        .toArray(),
                1e-12);
        Scene scene = Scenes.of(scatter);
        Rect plot = Scenes.plot(scene);
        double top = 5.2 + 3.182 * Math.sqrt(0.8 * (1 / 5.0 + 4 / 10.0));
        assertEquals(
                plot.bottom() - plot.height() * top / 10,
                shapes(scene).get(0).outline().bounds().y(),
                0.05);
    }

    @Test
    void theKeyOfBubblesComesNearTheLargest() {
        Scene scene =
                Scenes.of(ScatterPlot.of(Tables.series(3, 11, 37)).x("x").y("x").size("y"));
        assertTrue(Scenes.texts(Scenes.group(scene.root(), "legend").find(TextNode.class))
                .contains("30"));
    }

    @Test
    void bubblesHaveAreasInProportion() {
        Scene scene = Scenes.of(
                ScatterPlot.of(Tables.series(100, 25, -1)).x("x").y("x").size("y"));
        List<MarkersNode> bubbles = scene.root().find(MarkersNode.class);
        assertEquals(2, bubbles.get(0).radius() / bubbles.get(1).radius(), 0.01);
        assertEquals(Set.of("rows-skipped"), Scenes.codes(scene));
    }

    @Test
    void labelsOfPointsAtOnePlaceAvoidEachOther() {
        Dataset data = Dataset.builder()
                .continuous("x", 0, 5, 5, 5, 10)
                .categorical("name", "a", "b", "c", "d", "e")
                .build();
        Scene scene = Scenes.of(ScatterPlot.of(data).x("x").y("x").pointLabels("name"));
        assertEquals(
                List.of("a", "b", "c", "d", "e"),
                Scenes.texts(Scenes.group(scene.root(), "labels").find(TextNode.class)));
    }

    @Test
    void oneSeriesHasNoLegendAndEndLabelsReplaceIt() {
        assertEquals(
                List.of(),
                Scenes.group(Scenes.of(Tables.line(1, 2)).root(), "legend").children());
        Scene scene = Scenes.of(Tables.lines("low", "high").endLabels());
        assertEquals(List.of(), Scenes.group(scene.root(), "legend").children());
        assertEquals(
                Scenes.points(scene).get(1).y(),
                Scenes.text(scene, "low").bounds().centerY(),
                1);
        Scene cut = Scenes.of(Tables.line(1, 5, 9)
                .endLabels()
                .leftAxis(a -> a.title("").step(1).max(9))
                .bottomAxis(a -> a.max(2)));
        assertEquals(
                Scenes.tick(cut, Side.LEFT, "5"), Scenes.text(cut, "y").bounds().centerY(), 1);
    }

    @Test
    void curvesStayBetweenTheirValues() {
        for (Curve curve : List.of(Curve.STEP, Curve.MONOTONE)) {
            Scene scene = Scenes.of(Tables.line(0, 0, 10, 10, 9.9).curve(curve).leftAxis(a -> a.range(-10, 20)));
            assertEquals(
                    Scenes.plot(scene).height() / 3,
                    shapes(scene).get(0).outline().bounds().height(),
                    0.01);
        }
    }

    @Test
    void aBandLiesBetweenItsColumns() {
        Dataset data = Tables.series(4, 6).derive("low", row -> 2).derive("high", row -> 8);
        Scene scene = Scenes.of(LinePlot.of(data).x("x").y("y").band("low", "high"));
        Rect band = shapes(scene).get(0).outline().bounds();
        assertEquals(Scenes.tick(scene, Side.LEFT, "8"), band.y(), 0.01);
        assertEquals(Scenes.tick(scene, Side.LEFT, "2"), band.bottom(), 0.01);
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
    void aLineBreaksOverALongGap() {
        Scene scene = Scenes.of(Tables.timed("2024-05-01T10:00:00Z", "2024-05-01T11:00:00Z", "2024-05-01T14:00:00Z")
                .maxGap(Duration.ofHours(2)));
        assertEquals(
                Scenes.plot(scene).width() / 4,
                shapes(scene).get(0).outline().bounds().width(),
                0.01);
    }
}
