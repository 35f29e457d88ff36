package dev.pergola.plot;

import static dev.pergola.testing.Tables.line;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.Warning;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.scene.Color;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.Palette;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChartTest {
    private static final Color RED = Color.hex("#ff0000");
    private static final Dataset DATA = Dataset.builder()
            .categorical("Name", MadeUp.each(4, "Ash", "Beech", "Cedar"))
            .categorical("Site", MadeUp.cycle(3, "North", "South", "East", "West"))
            .continuous("Step", MadeUp.numbers(12, row -> row))
            .continuous("Size", 3, 5, 4, 8, 6, 9, 7, 12, 10, 11, 15, 13)
            .build();

    @Test
    void nothingToDrawSaysSo() {
        for (LinePlot empty : List.of(line(), line(Double.NaN, Double.NaN))) {
            Scene scene = Scenes.of(empty);
            assertEquals(
                    Scenes.plot(scene).centerX(),
                    Scenes.text(scene, "No data").bounds().centerX(),
                    1);
            assertFalse(Scenes.group(scene.root(), "bottom-axis")
                    .find(ShapeNode.class)
                    .isEmpty());
        }
    }

    @Test
    void settingsCanBeReadBack() {
        assertEquals(RED, Palette.CALM.assign("Ash", RED).assigned("Ash").orElseThrow());
        assertTrue(Palette.CALM.assigned("Ash").isEmpty());
        assertTrue(DATA.continuous("Size").withDuration().isDuration());
        assertFalse(DATA.continuous("Size").withDuration().isTimeOfDay());
        assertTrue(DATA.continuous("Size").withTimeOfDay().isTimeOfDay());
        assertTrue(new Warning("advice-total-guessed", "A guess", "table").isAdvice());
        assertFalse(new Warning("text-dropped", "No room", "table").isAdvice());
    }
}
