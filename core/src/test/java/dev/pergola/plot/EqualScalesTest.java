package dev.pergola.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Axis;
import dev.pergola.charts.HeatMap;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.AxisRange;
import dev.pergola.scene.PlotAxis;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.util.List;
import org.junit.jupiter.api.Test;

class EqualScalesTest {
    private static final LayoutContext CONTEXT = LayoutContext.of((text, font) -> 6.0 * text.length());
    private static final Dataset DATA = Dataset.builder()
            .continuous("x", -3, 0, 3, 0)
            .continuous("y", 0, 3, 0, -3)
            .categorical("g", "A", "A", "B", "B")
            .build();
    private static final ScatterPlot RING = ScatterPlot.of(DATA).x("x").y("y").equalScales();

    private static Scene equal(LayoutContext context, Figure figure, Size size) {
        Scene scene = context.layOut(figure, size);
        assertFalse(scene.plotAreas().isEmpty());
        scene.plotAreas().forEach((id, area) -> {
            PlotAxis x = scene.plotAxes(id).get(0);
            PlotAxis y = scene.plotAxes(id).get(1);
            double across = Math.abs(x.pixel(1) - x.pixel(0));
            assertEquals(
                    1,
                    Math.abs(y.pixel(1) - y.pixel(0)) / across,
                    0.6 / Math.min(area.width(), area.height()),
                    id + " at " + size);
        });
        return scene;
    }

    @Test
    void aUnitIsAsLongBothWaysAtAnySize() {
        ScatterPlot fixed = RING.bottomAxis(a -> a.range(-4, 6));
        for (Size size : List.of(new Size(320, 240), new Size(900, 300), new Size(330, 800))) {
            for (Figure chart : List.of(
                    RING,
                    fixed,
                    fixed.leftAxis(a -> a.range(-5, 5).reversed()),
                    RING.leftAxis(a -> a.min(-3).step(1)),
                    RING.facet("g"),
                    RING.facet("g").freeY(),
                    fixed.facet("g"),
                    RING.overlayOnRight(Tables.line(5, 900)),
                    HeatMap.of(DATA).x("x").y("g").value("y").equalScales())) {
                assertFalse(Scenes.codes(equal(CONTEXT, chart, size)).contains("values-clipped"));
            }
        }
    }

    @Test
    void fixedRangesStayAndThePlotNarrows() {
        Scene scene = equal(
                CONTEXT,
                RING.bottomAxis(a -> a.range(-4, 4))
                        .leftAxis(a -> a.range(-8, 8))
                        .legend(l -> l.inside(Anchor.TOP_RIGHT))
                        .group("g"),
                new Size(640, 400));
        assertEquals(new AxisRange(-4, 4), scene.plotAxes("").get(0).range());
        assertEquals(new AxisRange(-8, 8), scene.plotAxes("").get(1).range());
        assertTrue(Scenes.plot(scene).contains(Scenes.text(scene, "A").bounds()));
        assertTrue(Scenes.codes(Scenes.of(RING.bottomAxis(a -> a.range(-4, 4))
                        .leftAxis(a -> a.range(-800, 800))
                        .facet("g")))
                .contains("advice-plot-thin"));
    }

    @Test
    void zoomingEitherAxisOrBothKeepsThemEqual() {
        Size size = new Size(640, 400);
        AxisRange part = new AxisRange(2, 3.5);
        for (ScatterPlot chart :
                List.of(RING, RING.bottomAxis(a -> a.range(-4, 4)).leftAxis(a -> a.range(-4, 4)))) {
            assertEquals(
                    part,
                    equal(CONTEXT.zoomScale(":x", part), chart, size)
                            .plotAxes("")
                            .get(0)
                            .range());
            assertEquals(
                    part,
                    equal(CONTEXT.zoomScale(":y", part), chart, size)
                            .plotAxes("")
                            .get(1)
                            .range());
            equal(CONTEXT.zoomScale(":x", new AxisRange(0, 0.1)).zoomScale(":y", part), chart, size);
            equal(CONTEXT.zoom("", new Rect(0.2, 0, 0.1, 0.9)), chart, size);
        }
    }

    @Test
    void scalesThatCannotBeEqualAreRefused() {
        for (Figure wrong : List.of(
                RING.leftAxis(Axis::sqrt),
                RING.leftAxis(a -> a.breakOver(1, 2)),
                Tables.bars("A", "B").equalScales(),
                Tables.dated("2024-01-01", "2024-02-03").equalScales(),
                RING.commonAxis(CommonAxis.of(Side.LEFT, RING)))) {
            assertTrue(assertThrows(IllegalArgumentException.class, () -> Scenes.of(wrong))
                    .getMessage()
                    .contains("equalScales()"));
        }
    }
}
