package dev.pergola.java2d.swing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.charts.ScatterPlot;
import java.awt.Cursor;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(OnEventThread.class)
class LinkEventsTest {
    private static final ScatterPlot POINTS =
            ScatterPlot.of(Shown.rows(0, 3, x -> x)).x("x").y("y");

    @Test
    void aClickOrEnterGivesTheLink() {
        Shown shown = Shown.of(POINTS.link(datum -> datum.row() == 0 ? "" : "rows/" + datum.row()));
        List<String> heard = new ArrayList<>();
        shown.panel()
                .addChartListener(event -> event.getLink().ifPresent(link -> heard.add(event.getKind() + " " + link)));

        shown.click(0, 0, 0);
        shown.click(0, 1, 1);
        shown.user().press("RIGHT", "ENTER");

        assertEquals(List.of("SELECT rows/1", "SELECT rows/2"), heard);
    }

    @Test
    void theCursorIsAHandOnlyOverALinkThatCanBeFollowed() {
        List<String> addresses = List.of("", "rows/1", "javascript:f()", "");
        Shown shown = Shown.of(POINTS.link(datum -> addresses.get(datum.row())));
        List<Integer> cursors = new ArrayList<>();

        for (int x = 0; x < 3; x++) {
            shown.user().move(shown.at(0, x, x).x, shown.at(0, x, x).y);
            cursors.add(shown.panel().getCursor().getType());
        }

        assertEquals(List.of(Cursor.DEFAULT_CURSOR, Cursor.HAND_CURSOR, Cursor.DEFAULT_CURSOR), cursors);
    }
}
