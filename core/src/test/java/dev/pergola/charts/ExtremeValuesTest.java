package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.EveryType.Sample;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The largest and smallest doubles are drawn, or refused by the name of their column. */
class ExtremeValuesTest {
    static Stream<Sample> types() {
        return EveryType.all().stream()
                .filter(type -> type.isOneOf(RadarChart.class, SankeyDiagram.class, NetworkDiagram.class, Gauge.class));
    }

    @ParameterizedTest
    @MethodSource("types")
    void aValueAtEitherLimitIsDrawn(Sample type) {
        for (double value : new double[] {1e308, Double.MAX_VALUE, Double.MIN_VALUE}) {
            assertTrue(EveryType.fields(type.draw(EveryType.table("North", value)), "North").stream()
                    .anyMatch(field -> field.value() == value));
        }
    }

    @ParameterizedTest
    @MethodSource("types")
    void aSumBeyondTheLimitIsRefusedByName(Sample type) {
        String message = assertThrows(
                        IllegalArgumentException.class, () -> type.draw(EveryType.table("North North", 1e308, 1e308)))
                .getMessage();
        assertTrue(message.contains("\"value\""), message);
    }
}
