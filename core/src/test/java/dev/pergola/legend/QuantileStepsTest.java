package dev.pergola.legend;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.HeatMap;
import dev.pergola.data.Dataset;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.BarMarks;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Steps of equal counts do not collapse where one value is very common. */
class QuantileStepsTest {
    private static final double[] OTHERS = {1, 3, 6, 14, 25, 40, 77, 130, 260, 512};

    @Test
    void aCommonValueHasAStepAndTheRestShareTheOthers() {
        assertArrayEquals(new int[] {40, 3, 2, 3, 2}, counts(5, 0, 40));
        assertArrayEquals(new int[] {3, 2, 3, 2, 40}, counts(5, 999, 40));
        assertArrayEquals(new int[] {3, 2, 40, 3, 2}, counts(5, 30, 40));
        assertArrayEquals(new int[] {40, 10}, counts(2, 0, 40));
    }

    @Test
    void aKeyOfOneValueWritesItAsALabelWould() {
        Dataset cell = Dataset.builder()
                .categorical("x", "a")
                .categorical("y", "b")
                .continuous("v", 1549.0 / 69)
                .build();
        assertTrue(BarMarks.legend(Scenes.of(HeatMap.of(cell).x("x").y("y").value("v")))
                .contains("22.4"));
    }

    private static int[] counts(int steps, double common, int times) {
        double[] values = MadeUp.numbers(OTHERS.length + times, row -> row < OTHERS.length ? OTHERS[row] : common);
        ColorKey key =
                ColorScale.create().quantiles(steps).fit("v", values, ValueFormat.number(), Scenes.RENDERER.context());
        int[] counts = new int[key.levels()];
        Arrays.stream(values).forEach(value -> counts[key.level(value)]++);
        return counts;
    }
}
