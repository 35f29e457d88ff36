package dev.pergola.plot;

import static dev.pergola.testing.Tables.line;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Axis;
import dev.pergola.charts.LinePlot;
import dev.pergola.label.Label;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.testing.Scenes;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class InsetTest {
    private static final LinePlot FALLING_LATE = line(9, 9, 9, 9, 9, 0);

    @Test
    void anInsetTakesAnEmptyCornerAndHasAxesOfItsOwn() {
        Scene scene = Scenes.of(FALLING_LATE.inset(line(100, 200)));
        Rect plot = Scenes.plot(scene);
        assertTrue(new Rect(plot.x(), plot.centerY(), plot.width() / 2, plot.height() / 2)
                .contains(scene.plotAreas().get("/0")));
        assertTrue(scene.plotAxes("/0").get(1).range().max() >= 200);
        assertEquals(Set.of(), Scenes.codes(scene));
    }

    @Test
    void hiddenMarksAndTheInsetsOwnWarningsAreReported() {
        Scene scene = Scenes.of(FALLING_LATE.inset(line(-1, 5, 50).leftAxis(Axis::log), Anchor.RIGHT, 0.5, 0.5));
        assertEquals(Set.of("advice-inset-hides-marks", "log-not-positive"), Scenes.codes(scene));
    }

    @Test
    void anInsetWithoutRoomIsDroppedWithAWarning() {
        LinePlot once = FALLING_LATE.inset(Label.of("One"), Anchor.BOTTOM_LEFT, 0.3, 0.3);
        for (LinePlot chart : List.of(
                once.inset(Label.of("Two"), Anchor.BOTTOM_LEFT, 0.2, 0.2),
                FALLING_LATE.inset(Label.of("Two"), Anchor.LEFT, 0.01, 0.2),
                line().inset(Label.of("Two")))) {
            Scene scene = Scenes.of(chart);
            assertTrue(Scenes.codes(scene).contains("inset-dropped"));
            assertFalse(Scenes.texts(scene.texts()).contains("Two"));
        }
        assertThrows(IllegalArgumentException.class, () -> once.inset(once, Anchor.TOP, 40, 40));
    }
}
