package dev.pergola.java2d.swing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pergola.canvas.Canvas;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Datum;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.swing.JPanel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** At 500 by 300, the plot area is 400 by 200 and starts at (50, 50). */
@ExtendWith(OnEventThread.class)
class ChartZoomTest {
    private ChartPanel panel;
    private User user;

    @BeforeEach
    void show() {
        panel = new ChartPanel(new Dots());
        panel.setSize(500, 300);
        user = new User(panel);
    }

    @Test
    void theWheelKeepsWhatIsUnderTheMouseInPlace() {
        user.wheel(150, 100, -3);
        user.wheel(150, 100, -2);
        double extent = Math.pow(1.2, -5);
        assertWindow(0.25 - extent / 4, 0.25 - extent / 4, extent, extent);
        assertEquals(
                0,
                panel.getScene().hit(new Point(150, 100)).orElseThrow().datum().row());

        user.wheel(400, 200, 5);
        assertEquals(Map.of(), panel.getZoom());
    }

    @Test
    void aRealChartShowsTheRowsInsideADraggedRectangle() {
        double[] values = {10, 20, 30, 40, 50};
        ChartPanel real = new ChartPanel(ScatterPlot.of(Dataset.builder()
                        .continuous("x", values)
                        .continuous("y", values)
                        .build())
                .x("x")
                .y("y"));
        real.setSize(640, 400);
        MarkersNode points = real.getScene().root().find(MarkersNode.class).get(0);
        User hand = new User(real);

        hand.drag((int) points.x(2) - 20, (int) points.y(2) + 20, (int) points.x(3) + 20, (int) points.y(3) - 20, 0);

        hand.press("HOME", "ENTER", "END", "ctrl SPACE");
        assertEquals(List.of(2, 3), real.getSelection().stream().map(Datum::row).toList());
    }

    @Test
    void zoomingHasALimit() {
        user.wheel(250, 150, -10_000);
        assertWindow(0.4999995, 0.4999995, 1e-6, 1e-6);
    }

    @Test
    void dragsZoomToTheirRectangleOneInsideAnother() {
        user.drag(350, 200, 150, 100, 0);
        assertWindow(0.25, 0.25, 0.5, 0.5);
        user.drag(250, 150, 900, 900, 0);
        assertWindow(0.5, 0.5, 0.25, 0.25);
        user.click(100, 200, 0, 2);
        assertEquals(Map.of(), panel.getZoom());
    }

    @Test
    void aLevelDragZoomsOneAxis() {
        user.drag(150, 100, 250, 102, 0);
        assertWindow(0.25, 0, 0.25, 1);
    }

    @Test
    void escapeCancelsADrag() {
        int[] before = User.pixels(user.look(1));
        user.startDrag(100, 100, 300, 200, 0);
        assertFalse(Arrays.equals(before, User.pixels(user.look(1))));
        user.press("ESCAPE");
        user.mouse(MouseEvent.MOUSE_RELEASED, 300, 200, 0, 1);
        assertArrayEquals(before, User.pixels(user.look(1)));
    }

    @Test
    void panningFollowsTheMouseAndStopsAtTheEdge() {
        panel.setZoom(Map.of("", new Rect(0.25, 0.25, 0.5, 0.5)));
        user.drag(250, 150, 350, 130, InputEvent.SHIFT_DOWN_MASK);
        assertWindow(0.125, 0.3, 0.5, 0.5);
        user.drag(60, 240, 2000, -2000, InputEvent.SHIFT_DOWN_MASK);
        assertWindow(0, 0.5, 0.5, 0.5);
    }

    @Test
    void theKeyboardZoomsPansAndResets() {
        user.press("typed +");
        assertWindow(1 / 6.0, 1 / 6.0, 2 / 3.0, 2 / 3.0);
        user.press("shift RIGHT", "shift UP");
        assertWindow(1 / 6.0 + 1 / 15.0, 1 / 6.0 - 1 / 15.0, 2 / 3.0, 2 / 3.0);
        user.press("typed -");
        assertEquals(Map.of(), panel.getZoom());
        user.press("typed +", "typed 0");
        assertEquals(Map.of(), panel.getZoom());
    }

    @Test
    void onlyTheChartUnderTheMouseZooms() {
        Figure fills = (drawing, bounds) -> drawing.plotArea(bounds);
        panel.setFigure(Canvas.grid(1, 2).put(0, 0, fills).put(0, 1, fills));
        String right = List.copyOf(panel.getScene().plotAreas().keySet()).get(1);
        user.wheel(400, 150, -1);
        assertEquals(Set.of(right), panel.getZoom().keySet());
    }

    @Test
    void theWheelOutsideAPlotAreaGoesToTheParent() {
        JPanel parent = new JPanel(null);
        List<Integer> turns = new ArrayList<>();
        parent.addMouseWheelListener(event -> turns.add(event.getWheelRotation()));
        parent.add(panel);
        user.wheel(10, 10, 2);
        user.wheel(250, 150, -1);
        assertEquals(List.of(2), turns);
    }

    @Test
    void refusesWindowsOutsideTheWhole() {
        for (Rect window : List.of(new Rect(0.6, 0, 0.5, 1), new Rect(0, 0, 0, 1), new Rect(Double.NaN, 0, 1, 1))) {
            assertThrows(IllegalArgumentException.class, () -> panel.setZoom(Map.of("", window)));
        }
    }

    private void assertWindow(double... expected) {
        Rect window = panel.getZoom().get("");
        assertArrayEquals(expected, new double[] {window.x(), window.y(), window.width(), window.height()}, 1e-9);
    }
}
