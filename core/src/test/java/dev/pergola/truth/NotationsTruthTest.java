package dev.pergola.truth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Domain;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.testing.Scenes;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values of any size and spread can be read back from ticks and labels in any unit. */
class NotationsTruthTest {
    @ParameterizedTest
    @CsvSource({
        "Heap (bytes), 1, 0, 18",
        "Heap (MiB), 1048576, 0, 9",
        "wait_seconds, 1, -7, 8",
        "Wait (ms), 0.001, -3, 9",
        "Power (kW), 1000, -6, 9",
        "Plain, 1, -20, 20"
    })
    void marksLieAtTheirValues(String name, double inBaseUnits, int lowestPower, int highestPower) {
        Trial.repeat(name, trial -> {
            SplittableRandom random = trial.dice.random();
            boolean log = random.nextBoolean();
            double size = Math.pow(10, random.nextDouble(lowestPower, highestPower));
            double spread = log ? trial.dice.pick(0.01, 0.5, 3.0, 9.0) : trial.dice.pick(1e-4, 0.006, 0.3, 1.0, 3.0);
            double[] values = random.doubles(4)
                    .map(share -> size * (log ? Math.pow(10, -spread * share) : 1 - spread * share))
                    .toArray();
            Dataset data = Dataset.builder()
                    .continuous("x", 1, 2, 3, 4)
                    .continuous(name, values)
                    .build();
            Scene scene = trial.drawWhole(ScatterPlot.of(data).x("x").y(name).leftAxis(a -> log ? a.log() : a));

            List<String> texts = Scenes.tickTexts(scene, Side.LEFT);
            Ruler ruler = Ruler.of(
                    texts.stream()
                            .map(text -> new Panel.Tick(text, Scenes.tick(scene, Side.LEFT, text)))
                            .toList(),
                    log);
            DoubleFunction<String> labels =
                    Domain.of(data.continuous(name)).format().typeset().forLabels(values, Locale.US);
            for (int row = 0; row < values.length; row++) {
                ruler.shows(
                        values[row] * inBaseUnits, Scenes.points(scene).get(row).y(), name);
                String label = labels.apply(values[row]);
                assertTrue(
                        Printed.read(label).orElseThrow().standsFor(values[row] * inBaseUnits),
                        label + " for " + values[row]);
            }
            if (!log) {
                assertEquals(
                        1,
                        texts.stream()
                                .map(text -> text.replaceAll("^.*? (?=\\p{L})|^[^ ]*$|.* × .*", ""))
                                .distinct()
                                .count(),
                        texts::toString);
            }
        });
    }
}
