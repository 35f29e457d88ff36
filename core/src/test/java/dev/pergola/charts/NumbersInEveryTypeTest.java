package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.EveryType.Sample;
import dev.pergola.data.Dataset;
import dev.pergola.scene.Scene;
import dev.pergola.testing.Scenes;
import dev.pergola.truth.Printed;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every type writes a column's numbers in its unit, and has no tick between two whole numbers. */
class NumbersInEveryTypeTest {
    private static final String ALL = "dev.pergola.charts.EveryType#all";
    private static final String KEYS = "North North South South East East";

    @ParameterizedTest
    @MethodSource(ALL)
    void bytesAreWrittenAsBytes(Sample type) {
        // These take the column as days, or as numbers of answers.
        if (type.isOneOf(GanttChart.class, LikertChart.class, ProConRoadmap.class)) {
            return;
        }
        double[] bytes = DoubleStream.of(1, 2, 3, 5, 4, 7)
                .map(gibibytes -> gibibytes * (1 << 30))
                .toArray();
        Dataset table = EveryType.table(KEYS, bytes);
        Scene scene = type.draw(table.withColumn(table.continuous("value").withUnit("B")));

        for (String text : Scenes.texts(scene.texts())) {
            double number = Printed.read(text).map(Printed::value).orElse(0.0);
            assertTrue(number < 100 || text.equals("2025") || (text.endsWith(" GiB") && number % (1 << 28) == 0), text);
            assertTrue(!text.matches(".*\\d(B|,\\d{3},).*"), text);
        }
        assertTrue(EveryType.datums(scene).stream()
                .flatMap(datum -> datum.fields().stream())
                .anyMatch(field -> field.text().endsWith(" GiB")));
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void wholeNumbersHaveWholeTicks(Sample type) {
        // Their axes or levels show an estimate, which goes on between the values.
        if (type.isOneOf(DensityPlot.class, ContourPlot.class)) {
            return;
        }
        for (double[] counts : new double[][] {{1, 0, 0, 0, 1, 0}, {1, 1, 1, 0, 0, 1}, {1, 2, 1, 1, 0, 1}}) {
            List<String> split = Scenes.texts(
                            type.draw(EveryType.table(KEYS, counts)).texts())
                    .stream()
                    .filter(text -> text.matches("−?\\d+\\.\\d+"))
                    .toList();
            assertEquals(List.of(), split, Arrays.toString(counts));
        }
    }
}
