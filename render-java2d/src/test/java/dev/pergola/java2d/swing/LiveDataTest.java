package dev.pergola.java2d.swing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.PieChart;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.java2d.CapturedLog;
import dev.pergola.scene.AxisRange;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(OnEventThread.class)
class LiveDataTest {
    private static LinePlot window(int first) {
        return Shown.line(first, first + 100, x -> x % 10);
    }

    @Test
    void zoomAndSelectionStayWithTheirDataUntilItLeaves() {
        Shown shown = Shown.of(window(0));
        shown.panel().selectRow(15);
        shown.panel().zoomX(40, 60);
        shown.panel().updateFigure(window(10));
        assertEquals(new AxisRange(40, 60), shown.x(0));
        assertEquals(List.of(5), shown.selectedRows());

        List<Object> heard = new ArrayList<>();
        shown.panel().addPropertyChangeListener("selection", change -> heard.add(change.getNewValue()));
        shown.panel().updateFigure(window(20));
        assertEquals(List.of(List.of()), heard);
    }

    @Test
    void aSelectedBarOrWedgeKeepsItsNameWhenValuesAndOrderChange() {
        Dataset before = Dataset.builder()
                .categorical("k", "a", "b", "c")
                .continuous("v", 3, 2, 1)
                .build();
        Dataset after = Dataset.builder()
                .categorical("k", "c", "a", "b")
                .continuous("v", 9, 4, 7)
                .build();
        Shown bars = Shown.of(BarChart.of(before).category("k").value("v").sorted());
        Shown pie = Shown.of(PieChart.of(before).category("k").value("v"));
        bars.panel().selectRow(0);
        pie.panel().selectRow(0);
        bars.panel().updateFigure(BarChart.of(after).category("k").value("v").sorted());
        pie.panel().updateFigure(PieChart.of(after).category("k").value("v"));
        assertEquals(List.of(1), bars.selectedRows());
        assertEquals(List.of(1), pie.selectedRows());
    }

    @Test
    void aScatteredPointIsNotMistakenForAnotherAtItsX() {
        Shown shown = Shown.of(ScatterPlot.of(new double[] {2, 1, 1}, new double[] {5, 6, 7}));
        shown.panel().selectRow(2);
        shown.panel().updateFigure(ScatterPlot.of(new double[] {1, 2}, new double[] {6, 5}));
        assertEquals(List.of(), shown.selectedRows());
    }

    @Test
    void dragsGoOnAcrossUpdates() {
        Shown shown = Shown.of(window(0));
        java.awt.Point from = shown.at(0, 20, 5);
        java.awt.Point to = shown.at(0, 40, 5);
        shown.user().startDrag(from.x, from.y, to.x, to.y, 0);
        shown.panel().updateFigure(window(10));
        shown.user().mouse(MouseEvent.MOUSE_RELEASED, to.x, to.y, 0, 1);
        assertEquals(30, shown.x(0).min(), 1);
        assertEquals(50, shown.x(0).max(), 1);

        shown.panel().zoomX(50, 70);
        int half = (int) shown.area(0).width() / 2;
        shown.user().startDrag(100, 200, 110, 200, InputEvent.SHIFT_DOWN_MASK);
        shown.panel().updateFigure(window(20));
        shown.user().mouse(MouseEvent.MOUSE_DRAGGED, 100 + half, 200, InputEvent.SHIFT_DOWN_MASK, 0);
        assertEquals(40, shown.x(0).min(), 0.1);
    }

    @Test
    void followingRestsWhileTheUserLooksBack() {
        Shown shown = Shown.of(window(0));
        shown.panel().zoomX(0, 20);
        shown.panel().setFollowingNewest(true);
        shown.panel().updateFigure(window(7));
        assertEquals(87, shown.x(0).min(), 1e-9);
        assertEquals(107, shown.x(0).max(), 1e-9);

        shown.user().press("shift LEFT");
        shown.panel().updateFigure(window(9));
        assertEquals(105, shown.x(0).max(), 1e-9);

        shown.user().press("shift RIGHT", "shift RIGHT", "shift RIGHT");
        shown.wheel(0, -1);
        shown.panel().updateFigure(window(30));
        assertEquals(130, shown.x(0).max(), 1e-9);
        assertEquals(130 - 20 / 1.2, shown.x(0).min(), 1e-9);
    }

    @Test
    void aWarningIsLoggedOnce() {
        try (CapturedLog log = new CapturedLog()) {
            Shown shown = Shown.of(window(0));
            for (int frame = 1; frame < 5; frame++) {
                int gaps = frame;
                shown.panel()
                        .updateFigure(ScatterPlot.of(Shown.rows(0, 9, x -> x < gaps ? Double.NaN : x))
                                .x("x")
                                .y("y"));
                shown.user().look(1);
            }
            assertEquals(1, log.messages.size(), log.messages.toString());
        }
    }

    @Test
    void aFigureThatFailsShowsItsMessageOnce() {
        try (CapturedLog log = new CapturedLog()) {
            Shown shown = Shown.of(window(0));
            shown.panel().zoomX(10, 20);
            int[] chart = User.pixels(shown.user().look(1));
            for (int frame = 0; frame < 3; frame++) {
                shown.panel().updateFigure(LinePlot.of(Shown.rows(0, 3, x -> x)).y("y"));
                shown.user().move(300, 200);
                shown.user().wheel(300, 200, -1);
                assertFalse(Arrays.equals(chart, User.pixels(shown.user().look(1))));
            }
            assertTrue(shown.panel().getScene().texts().stream()
                    .anyMatch(text -> text.text().contains("call x(...)")));
            assertEquals(1, log.messages.size(), log.messages.toString());

            shown.panel().updateFigure(window(0));
            assertArrayEquals(chart, User.pixels(shown.user().look(1)));
        }
    }

    @Test
    void aWindowSaysWhatToDoWithoutADisplay() {
        Assumptions.assumeTrue(GraphicsEnvironment.isHeadless());
        Exception refused = assertThrows(HeadlessException.class, () -> ChartWindow.show(window(0)));
        assertTrue(refused.getMessage().contains("needs a display")
                && refused.getMessage().contains("save("));
    }
}
