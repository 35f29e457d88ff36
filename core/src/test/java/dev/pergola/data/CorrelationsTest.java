package dev.pergola.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class CorrelationsTest {
    private static final double NONE = Double.NaN;
    private static final Dataset ROWS = Dataset.builder()
            .categorical("g", "p", "p", "q", "q", "q")
            .continuous("a", 1, 2, 3, 4, 5)
            .continuous("b", 2, 1, 4, 3, NONE)
            .continuous("flat", 0.1, 0.1, 0.1, 0.1, 0.1)
            .build();

    private static double[] numbers(Dataset table, String column) {
        return table.continuous(column).values().toArray();
    }

    @Test
    void aPairTakesTheRowsThatHaveBoth() {
        Dataset matrix = ROWS.groupBy().correlations("a", "b", "flat");
        // The products of the distances from 2.5 add up to 3, and the squares to 5 each.
        assertArrayEquals(
                new double[] {1, 0.6, NONE, 0.6, 1, NONE, NONE, NONE, NONE}, numbers(matrix, "Correlation"), 1e-12);
        assertArrayEquals(new double[] {5, 4, 5, 4, 4, 4, 5, 4, 5}, numbers(matrix, "Count"));
        assertEquals(
                "b a",
                matrix.column("Across").text(1) + " " + matrix.column("Down").text(1));
    }

    @Test
    void groupsAreApartAndMagnitudeDoesNotMatter() {
        Dataset matrix =
                ROWS.derive("a", row -> 1e200 * row.number("a")).groupBy("g").correlations("a", "b");
        assertArrayEquals(new double[] {1, -1, -1, 1, 1, -1, -1, 1}, numbers(matrix, "Correlation"), 1e-12);
        assertEquals("q", matrix.column("g").text(4));
    }

    @Test
    void pairsHoldTheValuesOfTheColumnsThatTheyName() {
        Dataset pairs = ROWS.pivotPairs("a", "b");
        assertEquals(20, pairs.rowCount());
        for (int row = 0; row < 20; row++) {
            assertEquals(
                    ROWS.continuous(pairs.column("Across").text(row)).get(row / 4),
                    pairs.continuous("x").get(row));
            assertEquals(
                    ROWS.continuous(pairs.column("Down").text(row)).get(row / 4),
                    pairs.continuous("y").get(row));
            assertEquals(ROWS.column("g").text(row / 4), pairs.column("g").text(row));
        }
        assertEquals(
                4, pairs.groupBy("Across", "Down").aggregate(Aggregate.count()).rowCount());
        assertThrows(IllegalArgumentException.class, () -> ROWS.pivotPairs("a", "A"));
    }

    @Test
    void normalQuantilesHaveTheMeanAndDeviationOfTheirGroup() {
        // Two values lie at the quartiles, 0.67449 deviations from their mean, and here the deviation is the root of a
        // half.
        double off = 0.6744897501960817 * Math.sqrt(0.5);
        assertArrayEquals(
                new double[] {1.5 + off, 1.5 - off, 3.5 + off, 3.5 - off, NONE},
                numbers(ROWS.groupBy("g").add(Running.normalQuantile("b")), "b, if normal"),
                1e-9);
    }
}
