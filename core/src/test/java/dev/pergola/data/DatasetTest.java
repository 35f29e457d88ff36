package dev.pergola.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DatasetTest {
    private static final double NAN = Double.NaN;

    @Test
    void summarySkipsWhatIsNotFinite() {
        Values values = Values.of(4, NAN, -2, Double.POSITIVE_INFINITY, 0, 9);
        assertEquals(List.of(-2.0, 9.0, 4.0), List.of(values.min(), values.max(), values.minPositive()));
        assertEquals(
                List.of(4, 1, 2), List.of(values.finiteCount(), values.infiniteCount(), values.notPositiveCount()));
        assertTrue(values.isWhole());
        assertFalse(Values.of(1, 1.5).isWhole());
        assertEquals(NAN, Values.of(NAN).min());
    }

    @Test
    void builderCopiesItsArrays() {
        double[] numbers = {1, 2};
        DatasetBuilder builder = Dataset.builder().continuous("x", numbers);
        numbers[0] = 9;
        assertEquals(1, builder.build().continuous(" X ").get(0));
    }

    @Test
    void builderRefusesUnevenOrTwinColumns() {
        DatasetBuilder builder = Dataset.builder().continuous("x", 1, 2);
        assertThrows(
                IllegalArgumentException.class, () -> builder.continuous("y", 1).build());
        assertThrows(
                IllegalArgumentException.class,
                () -> builder.continuous("X", 1, 2).build());
    }

    @Test
    void wrongNameOrKindListsTheColumns() {
        Dataset data =
                Dataset.builder().continuous("x", 1).categorical("g", "a").build();
        String listing = "the columns are \"x\" (continuous), \"g\" (categorical)";
        assertEquals(
                "There is no column \"y\"; " + listing,
                assertThrows(IllegalArgumentException.class, () -> data.column("y"))
                        .getMessage());
        assertEquals(
                "Column \"g\" (categorical) is not continuous; " + listing,
                assertThrows(IllegalArgumentException.class, () -> data.continuous("g"))
                        .getMessage());
    }

    @Test
    void numbersAsCategoriesAscend() {
        CategoricalColumn years = ContinuousColumn.of("x", Values.of(2024, NAN, -0.0, 0.5, 0, 2024))
                .toCategories();
        assertEquals(List.of("0", "0.5", "2024"), years.categories());
        assertArrayEquals(
                new int[] {2, -1, 0, 1, 0, 2},
                IntStream.range(0, 6).map(years::index).toArray());
    }

    @Test
    void textCategoriesFollowTheRowsButKeepTheirCodes() {
        Dataset data = Dataset.builder().categorical("g", "a", null, "b", "c").build();
        CategoricalColumn subset = data.rows(3, 1, 0).categorical("g");
        assertEquals(List.of("c", "a"), subset.categories());
        assertEquals(3, subset.code(0));
        assertTrue(subset.isMissing(1));
    }

    @Test
    void datesKnowWhatTheyHold() {
        Dataset data = Dataset.builder()
                .dates("d", LocalDate.of(1969, 12, 31))
                .dateTimes("w", LocalDateTime.of(1969, 12, 31, 6, 0))
                .instants("i", Instant.EPOCH)
                .build();
        assertEquals(-86_400_000, data.dates("d").values().get(0));
        assertFalse(data.dates("d").hasTimes());
        assertTrue(data.dates("w").hasTimes());
        assertFalse(data.dates("w").hasInstants());
        assertEquals(
                Optional.of(LocalDateTime.of(1970, 1, 1, 0, 0)), data.dates("i").dateTime(0));
    }

    @Test
    void printsASmallTable() {
        Dataset data = Dataset.builder()
                .categorical("item", "Tea", "Oat\nmilk")
                .continuous("cost", 18.4, 3)
                .build();
        assertEquals("2 rows, 2 columns\nitem      cost\nTea       18.4\nOat milk     3", data.toString());
        assertTrue(data.rows(new int[500]).toString().endsWith("\n... 490 more rows"));
    }
}
