package dev.pergola.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.Warning;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SurvivalTest {
    private static final double NONE = Double.NaN;

    private static Dataset rows(double[] times, double... events) {
        return Dataset.builder().continuous("t", times).continuous("e", events).build();
    }

    private static double[] numbers(Dataset table, String column) {
        return table.continuous(column).values().toArray();
    }

    @Test
    void eachStepKeepsTheShareOfThoseAtRiskThatLasts() {
        Dataset curve = rows(new double[] {5, 2, 3, 3, 8, 3}, 0, 1, 1, 0, 1, 1)
                .groupBy()
                .survival("t", "e");
        assertArrayEquals(new double[] {0, 2, 3, 5, 8}, numbers(curve, "t"));
        assertArrayEquals(new double[] {6, 6, 5, 2, 1}, numbers(curve, "At risk"));
        assertArrayEquals(new double[] {0, 1, 2, 0, 1}, numbers(curve, "Events"));
        assertArrayEquals(new double[] {0, 0, 1, 1, 0}, numbers(curve, "Censored"));
        assertArrayEquals(new double[] {100, 500.0 / 6, 50, 50, 0}, numbers(curve, "Survival"), 1e-9);
        // At 3 Greenwood's sum is 1/30 + 2/15, and exp(1.96 * sqrt(1/6) / ln 2) is 3.1721.
        assertArrayEquals(new double[] {100, 27.31, 11.09, 11.09, NONE}, numbers(curve, "Low"), 0.01);
        assertArrayEquals(new double[] {100, 97.47, 80.37, 80.37, NONE}, numbers(curve, "High"), 0.01);
    }

    @Test
    void eachGroupHasItsOwnCurveAndBlanksAreReported() {
        Dataset curves = rows(new double[] {0, 4, 7, NONE}, 1, 0, 1, 1)
                .deriveCategorical("g", row -> row.index() < 2 ? "a" : "b")
                .groupBy("g")
                .survival("t", "e");
        assertEquals(
                "aabb",
                IntStream.range(0, curves.rowCount())
                        .mapToObj(curves.column("g")::text)
                        .collect(Collectors.joining()));
        assertArrayEquals(new double[] {0, 4, 0, 7}, numbers(curves, "t"));
        assertArrayEquals(new double[] {50, 50, 100, 0}, numbers(curves, "Survival"));
        assertEquals(
                List.of("rows-skipped"),
                curves.warnings().stream().map(Warning::code).toList());
    }

    @Test
    void anotherCodingOrANegativeTimeIsRefused() {
        assertTrue(assertThrows(
                        IllegalArgumentException.class,
                        () -> rows(new double[] {1, 2}, 1, 2).groupBy().survival("t", "e"))
                .getMessage()
                .contains("is 2 in row 1"));
        assertTrue(assertThrows(
                        IllegalArgumentException.class,
                        () -> rows(new double[] {-1}, 1).groupBy().survival("t", "e"))
                .getMessage()
                .contains("not negative"));
    }
}
