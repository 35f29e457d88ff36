package dev.pergola.java2d.swing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.java2d.ChartRenderer;
import dev.pergola.java2d.swing.ChartEvent.Kind;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Rect;
import dev.pergola.style.Theme;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.accessibility.AccessibleContext;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JToolTip;
import javax.swing.RepaintManager;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** At 500 by 300, the dots are at (150, 100), (250, 150) and (350, 200). */
@ExtendWith(OnEventThread.class)
class ChartPanelTest {
    private final Dots dots = new Dots();
    private final List<ChartEvent> events = new ArrayList<>();
    private ChartPanel panel;
    private User user;

    @BeforeEach
    void show() {
        panel = new ChartPanel(dots);
        panel.setSize(500, 300);
        panel.addChartListener(events::add);
        user = new User(panel);
    }

    @Test
    void paintsWhatTheRendererDrawsAtEveryScale() {
        for (double scale : new double[] {1, 1.5, 2}) {
            BufferedImage expected = ChartRenderer.of(500, 300).scale(scale).image(dots);
            assertArrayEquals(User.pixels(expected), User.pixels(user.look(scale)), "at scale " + scale);
        }
    }

    @Test
    void laysOutOnlyForANewSizeOrFigure() {
        user.look(1);
        user.move(150, 100);
        user.click(250, 150);
        user.press("RIGHT");
        panel.setFigure(dots);
        user.look(1);
        assertEquals(1, dots.layouts);

        panel.setSize(400, 300);
        user.look(1);
        assertEquals(2, dots.layouts);

        Dots other = new Dots();
        panel.setFigure(other);
        user.look(1);
        user.look(1);
        assertEquals(1, other.layouts);
    }

    @Test
    void pointingRepaintsJustThePixelsThatChange() {
        BufferedImage before = user.look(1);
        Rectangle damaged = new Rectangle(0, 0, -1, -1);
        RepaintManager.setCurrentManager(new RepaintManager() {
            @Override
            public void addDirtyRegion(JComponent component, int x, int y, int width, int height) {
                damaged.add(new Rectangle(x, y, width, height));
            }
        });
        try {
            user.move(150, 100);
            user.click(150, 100);
        } finally {
            RepaintManager.setCurrentManager(null);
        }
        BufferedImage after = user.look(1);
        Rectangle changed = new Rectangle(0, 0, -1, -1);
        for (int y = 0; y < 300; y++) {
            for (int x = 0; x < 500; x++) {
                if (before.getRGB(x, y) != after.getRGB(x, y)) {
                    changed.add(new Rectangle(x, y, 1, 1));
                }
            }
        }
        assertTrue(damaged.contains(changed), damaged + " should hold " + changed);
        assertTrue(new Rectangle(130, 80, 40, 40).contains(damaged), damaged.toString());
    }

    @Test
    void tooltipsShowUsersTextAsText() {
        assertEquals("<html>&lt;b&gt;Dot&lt;/b&gt; &amp; co<br>Row 1</html>", user.tooltip(251, 149));
        assertNull(user.tooltip(100, 200));
    }

    @Test
    void eventsCarrySourceTimeAndRow() {
        user.click(350, 200);
        assertEquals(
                List.of(Kind.HOVER, Kind.SELECT),
                events.stream().map(ChartEvent::getKind).toList());
        ChartEvent select = events.get(1);
        assertSame(panel, select.getSource());
        assertEquals(User.WHEN, select.getWhen());
        assertEquals(2, select.getDatum().orElseThrow().row());
    }

    @Test
    void clicksSelectToggleAndClear() {
        List<Object> reported = new ArrayList<>();
        panel.addPropertyChangeListener("selection", change -> reported.add(change.getNewValue()));
        user.click(150, 100);
        user.click(350, 200, InputEvent.CTRL_DOWN_MASK, 1);
        user.click(150, 100, InputEvent.CTRL_DOWN_MASK, 1);
        user.click(100, 200);
        assertEquals(
                List.of(
                        List.of(Dots.datum(0)),
                        List.of(Dots.datum(0), Dots.datum(2)),
                        List.of(Dots.datum(2)),
                        List.of()),
                reported);
    }

    @Test
    void aHandThatShakesStillClicks() {
        user.drag(150, 100, 152, 101, 0);
        assertEquals(List.of(Dots.datum(0)), panel.getSelection());
        assertEquals(Map.of(), panel.getZoom());
    }

    @Test
    void consumingStopsEveryDefaultAction() {
        Map<String, Rect> zoom = Map.of("", new Rect(0.25, 0.25, 0.5, 0.5));
        panel.setZoom(zoom);
        int[] before = User.pixels(user.look(1));
        panel.addChartListener(ChartEvent::consume);

        user.click(250, 150);
        assertNull(user.tooltip(250, 150));
        user.wheel(250, 150, -1);
        user.press("shift LEFT", "typed 0", "ctrl C", "ctrl S", "ctrl P");
        panel.getComponentPopupMenu().show(panel, 250, 150);

        assertEquals(
                EnumSet.allOf(Kind.class),
                events.stream().map(ChartEvent::getKind).collect(Collectors.toSet()));
        assertEquals(List.of(), panel.getSelection());
        assertEquals(zoom, panel.getZoom());
        assertArrayEquals(before, User.pixels(user.look(1)));
    }

    @Test
    void aListenerMayDrillDownToAnotherFigure() {
        panel.addChartListener(event -> {
            if (event.getKind() == Kind.SELECT) {
                panel.setFigure(new Dots());
            }
        });
        user.click(150, 100);
        assertEquals(List.of(), panel.getSelection());
    }

    @Test
    void theKeyboardWalksMarksShowsTheirTextAndSelects() {
        user.press("RIGHT", "RIGHT");
        assertTrue(((JToolTip) panel.getComponent(0)).getTipText().contains("Row 1"));
        user.press("ENTER", "END", "RIGHT", "ctrl SPACE");
        assertEquals(List.of(Dots.datum(1), Dots.datum(2)), panel.getSelection());

        assertTrue(user.press("ESCAPE"));
        assertEquals(List.of(), panel.getSelection());
        assertEquals(0, panel.getComponentCount());
        assertFalse(user.press("ESCAPE"), "Escape should be left for a dialog");
    }

    @Test
    void theKeyboardGoesOnFromTheMouseAndPassesOverMarksOutOfView() {
        user.move(250, 150);
        user.press("LEFT", "ENTER");
        assertEquals(List.of(Dots.datum(0)), panel.getSelection());

        panel.setZoom(Map.of("", new Rect(0.4, 0.4, 0.6, 0.6)));
        user.press("HOME", "ENTER");
        assertEquals(List.of(Dots.datum(1)), panel.getSelection());
    }

    @Test
    void theSelectionFollowsItsMarkToANewLayout() {
        user.click(150, 100);
        user.mouse(MouseEvent.MOUSE_EXITED, -1, -1, 0, 0);
        panel.setSize(700, 500);

        ChartPanel fresh = new ChartPanel(dots);
        fresh.setSize(700, 500);
        assertFalse(Arrays.equals(User.pixels(new User(fresh).look(1)), User.pixels(user.look(1))));
        fresh.selectRow(0);
        assertArrayEquals(User.pixels(new User(fresh).look(1)), User.pixels(user.look(1)));
    }

    @Test
    void findsRowsAmongMarkersInAnyOrder() {
        for (int[] rows : new int[][] {{0, 1, 2, 3, 4}, {4, 3, 2, 1, 0}, {2, 4, 0, 3, 1}}) {
            panel.setFigure((drawing, bounds) -> {
                MarkersNode.Builder markers = MarkersNode.builder(rows.length);
                Arrays.stream(rows).forEach(row -> markers.add(100 + 20 * row, 100, row));
                drawing.add(markers.build().datums(Dots::datum));
            });
            for (int row : rows) {
                panel.selectRow(row);
                assertEquals(List.of(Dots.datum(row)), panel.getSelection());
            }
            panel.selectRow(5);
            assertEquals(List.of(), panel.getSelection());
        }
    }

    @Test
    void aBorderMovesTheChartAndAddsToThePreferredSize() {
        panel.setBorder(BorderFactory.createEmptyBorder(20, 30, 0, 0));
        panel.setRenderer(ChartRenderer.of(500, 300).theme(Theme.DARK));
        assertEquals(new Dimension(530, 320), panel.getPreferredSize());
        panel.setSize(530, 320);
        user.click(180, 120);
        assertEquals(List.of(Dots.datum(0)), panel.getSelection());
        assertEquals(0xffff0000, user.look(1).getRGB(280, 170));
        assertEquals(Theme.DARK.background().argb(), user.look(1).getRGB(30, 20));
    }

    @Test
    void aDisabledPanelIgnoresTheUser() {
        panel.setEnabled(false);
        user.click(150, 100);
        user.wheel(150, 100, -1);
        user.press("RIGHT");
        assertEquals(List.of(), events);
    }

    @Test
    void screenReadersGetTheScenesTitleAndDescription() {
        AccessibleContext context = panel.getAccessibleContext();
        assertEquals("Dots", context.getAccessibleName());
        assertEquals("Three dots.", context.getAccessibleDescription());
        panel.setFigure((drawing, bounds) -> {});
        assertEquals("Chart", context.getAccessibleName());
        context.setAccessibleName("Mine");
        assertEquals("Mine", context.getAccessibleName());
    }
}
