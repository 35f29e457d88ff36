package dev.pergola.java2d.swing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Axis;
import dev.pergola.canvas.Canvas;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.PieChart;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.java2d.swing.ChartPanel.ZoomAxes;
import dev.pergola.layout.Figure;
import dev.pergola.plot.CommonAxis;
import dev.pergola.scene.AxisRange;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.PlotAxis;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.style.ValueFormat;
import java.awt.Dimension;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(OnEventThread.class)
class DataZoomTest {
    private static final BarChart BARS = BarChart.of(Dataset.builder()
                    .categorical("k", "a", "b", "c", "d", "e", "f", "g")
                    .continuous("v", 900, 20, 30, 40, 30, 20, 800)
                    .build())
            .category("k")
            .value("v");

    @Test
    void chartsOnACommonAxisMoveWithItsLabels() {
        LinePlot low = Shown.line(0, 10, x -> 12);
        LinePlot high = Shown.line(0, 10, x -> 4 * x);
        CommonAxis axis = CommonAxis.of(Side.LEFT, low, high)
                .axis(a -> a.format(ValueFormat.number().suffix(" m")));
        Figure both = Canvas.grid(1, 3)
                .put(0, 0, axis)
                .put(0, 1, low.commonAxis(axis))
                .put(0, 2, high.commonAxis(axis));
        for (boolean byCall : new boolean[] {false, true}) {
            Shown shown = Shown.of(both);
            if (byCall) {
                shown.panel().setZoom(Map.of(shown.id(1), new Rect(0, 0.25, 1, 0.6)));
            } else {
                shown.wheel(1, -3);
            }
            assertEquals(shown.y(0), shown.y(1));
            assertTrue(shown.y(0).max() - shown.y(0).min() < 30);

            List<TextNode> ticks = shown.panel().getScene().texts().stream()
                    .filter(text -> text.text().endsWith(" m"))
                    .toList();
            TextNode first = ticks.get(0);
            TextNode last = ticks.get(ticks.size() - 1);
            double a = Double.parseDouble(first.text().replace(" m", ""));
            double b = Double.parseDouble(last.text().replace(" m", ""));
            double line = shown.panel()
                    .getScene()
                    .root()
                    .find(MarkersNode.class)
                    .get(0)
                    .y(0);
            double share = (line - first.bounds().centerY())
                    / (last.bounds().centerY() - first.bounds().centerY());
            assertEquals(12, a + share * (b - a), 0.2);
        }
    }

    @Test
    void theWheelZoomsFourValueAxesAlikeAndKeepsScalesEqual() {
        Shown shown = Shown.of(Shown.line(0, 10, x -> x)
                .equalScales()
                .overlayOnNewAxis(Shown.line(0, 10, x -> 7 * x * x))
                .overlayOnNewAxis(Shown.line(0, 10, x -> -x))
                .overlayOnNewAxis(Shown.line(0, 10, x -> x % 3)));
        List<PlotAxis> before = shown.panel().getScene().plotAxes("");
        shown.wheel(0, -3);
        List<PlotAxis> after = shown.panel().getScene().plotAxes("");
        IntToDoubleFunction share =
                i -> (after.get(i).range().max() - after.get(i).range().min())
                        / (before.get(i).range().max() - before.get(i).range().min());
        assertTrue(share.applyAsDouble(1) < 0.9);
        for (int axis = 2; axis <= 4; axis++) {
            assertEquals(share.applyAsDouble(1), share.applyAsDouble(axis), 0.05);
        }
        assertEquals(
                after.get(0).pixel(5) - after.get(0).pixel(4),
                after.get(1).pixel(4) - after.get(1).pixel(5),
                1e-6);
    }

    @Test
    void facetsMoveTogether() {
        Dataset data = Shown.rows(0, 99, x -> x % 7).deriveCategorical("g", row -> "g" + row.index() % 2);
        Shown shown = Shown.of(ScatterPlot.of(data).x("x").y("y").facet("g"));
        shown.wheel(1, -4);
        assertTrue(shown.x(0).min() > 10);
        assertEquals(List.of(shown.x(1), shown.y(1)), List.of(shown.x(0), shown.y(0)));
        assertEquals(Set.of(shown.id(0), shown.id(1)), shown.panel().getZoom().keySet());
        shown.wheel(0, 4);
        assertEquals(Map.of(), shown.panel().getAxisRanges());
    }

    @Test
    void aNearlyLevelDragZoomsXAndRefitsY() {
        Shown shown = Shown.of(Shown.line(0, 1000, x -> x));
        java.awt.Point from = shown.at(0, 100, 500);
        double to = shown.panel()
                .toData(new Point2D.Double(from.x + 250, from.y))
                .orElseThrow()
                .getX();
        shown.user().drag(from.x, from.y, from.x + 250, from.y + 7, 0);
        assertEquals(1, shown.panel().getAxisRanges().size());
        assertEquals(100, shown.x(0).min(), 1);
        assertEquals(to, shown.x(0).max(), 1e-6);
        assertTrue(
                shown.y(0).min() <= 101 && shown.y(0).max() >= to && shown.y(0).max() < 800,
                shown.y(0).toString());
    }

    @Test
    void aDragGetsWhatItCoversOnAnyKindOfAxis() {
        List<UnaryOperator<Axis>> kinds = List.of(Axis::log, Axis::reversed, axis -> axis.breakOver(200, 700));
        for (UnaryOperator<Axis> kind : kinds) {
            Shown shown = Shown.of(Shown.line(1, 1000, x -> x).bottomAxis(kind));
            for (int[] pixels : new int[][] {{120, 560}, {150, 300}, {200, 500}}) {
                double a = shown.panel()
                        .toData(new Point2D.Double(pixels[0], 200))
                        .orElseThrow()
                        .getX();
                double b = shown.panel()
                        .toData(new Point2D.Double(pixels[1], 200))
                        .orElseThrow()
                        .getX();
                shown.user().drag(pixels[0], 200, pixels[1], 200, 0);
                assertEquals(Math.min(a, b), shown.x(0).min(), 1e-6);
                assertEquals(Math.max(a, b), shown.x(0).max(), 1e-6);
            }
        }
    }

    @Test
    void theWheelKeepsBarsOnTheirBaseline() {
        for (Figure bars : List.of(BARS, BARS.horizontal())) {
            Shown shown = Shown.of(bars);
            shown.wheel(0, -5);
            assertEquals(0, shown.y(0).min());
            assertTrue(
                    shown.y(0).max() >= 40 && shown.y(0).max() < 100, shown.y(0).toString());
            shown.wheel(0, -100);
            assertEquals(1, shown.x(0).max() - shown.x(0).min(), 1e-6);
        }
    }

    @Test
    void theWheelScrollsWhereItDoesNotZoom() {
        Shown off = Shown.of(BARS);
        off.panel().setZoomAxes(ZoomAxes.NONE);
        Shown consumed = Shown.of(BARS);
        consumed.panel().addChartListener(ChartEvent::consume);
        Shown pie = Shown.of(PieChart.of(Map.of("a", 1, "b", 2)));
        for (Shown shown : List.of(off, consumed, pie)) {
            assertTrue(scrollsUp(shown));
            assertEquals(Map.of(), shown.panel().getZoom());
        }
        assertFalse(scrollsUp(Shown.of(BARS)));
    }

    private static boolean scrollsUp(Shown shown) {
        JPanel page = new JPanel(null);
        page.setPreferredSize(new Dimension(640, 2000));
        page.add(shown.panel());
        JScrollPane pane = new JScrollPane(page);
        pane.setSize(700, 300);
        pane.doLayout();
        pane.getViewport().doLayout();
        pane.getVerticalScrollBar().setValue(100);
        shown.wheel(0, -1);
        return pane.getVerticalScrollBar().getValue() < 100;
    }

    @Test
    void zoomCanBeHeldToOneAxis() {
        for (ZoomAxes axes : List.of(ZoomAxes.X, ZoomAxes.Y)) {
            Shown shown = Shown.of(Shown.line(0, 100, x -> x));
            shown.panel().setZoomAxes(axes);
            shown.wheel(0, -1);
            shown.user().drag(200, 100, 400, 250, 0);
            shown.user().press("typed +", "shift UP", "shift LEFT");
            PlotAxis held = shown.panel().getScene().plotAxes("").get(axes == ZoomAxes.X ? 0 : 1);
            assertEquals(Set.of(held.scale()), shown.panel().getAxisRanges().keySet());
        }
    }

    @Test
    void rangesAreSetReadAndHeardInDataUnits() {
        Shown shown = Shown.of(Shown.line(0, 100, x -> x));
        List<Object> heard = new ArrayList<>();
        shown.panel().addPropertyChangeListener("axisRanges", change -> heard.add(change.getNewValue()));
        String x = shown.panel().getScene().plotAxes("").get(0).scale();
        shown.panel().zoomX(25, 75);
        assertEquals(List.of(Map.of(x, new AxisRange(25, 75))), heard);
        assertTrue(new Rect(0.249, 0, 0.502, 1).contains(shown.panel().getZoom().get("")));
        shown.panel().zoomY(30, 40);
        assertEquals(List.of(new AxisRange(25, 75), new AxisRange(30, 40)), List.of(shown.x(0), shown.y(0)));

        Map<String, Rect> window = Map.of("", new Rect(0.1, 0.3, 0.3, 0.7));
        shown.panel().setZoom(window);
        assertEquals(window, shown.panel().getZoom());
        assertEquals(40, shown.x(0).max(), 1e-9);

        Exception unknown = assertThrows(
                IllegalArgumentException.class, () -> shown.panel().setAxisRanges(Map.of("z", new AxisRange(0, 1))));
        assertTrue(unknown.getMessage().contains(x));
    }

    @Test
    void pixelsTurnIntoDataAndBackInsideABorder() {
        Shown shown = Shown.of(Shown.line(0, 10, x -> x * x).horizontal());
        shown.panel().setBorder(BorderFactory.createEmptyBorder(20, 30, 0, 0));
        MarkersNode points =
                shown.panel().getScene().root().find(MarkersNode.class).get(0);
        Point2D pixel = new Point2D.Double(points.x(3) + 30, points.y(3) + 20);
        assertEquals(0, shown.panel().toPixel(3, 9).distance(pixel), 1e-3);
        assertEquals(0, shown.panel().toData(pixel).orElseThrow().distance(3, 9), 1e-3);
        assertEquals(Optional.empty(), shown.panel().toData(new Point2D.Double(1, 1)));
    }
}
