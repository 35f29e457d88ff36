package dev.pergola.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.LinePlot;
import dev.pergola.charts.ScatterPlot;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class XySeriesTest {
    private static final LocalDate DAY = LocalDate.of(2025, 5, 2);
    private static final XySeries NUMBERS = XySeries.of("Mar", new double[] {0, 10}, new double[] {1, 2});

    private static String refusal(Runnable call) {
        return assertThrows(IllegalArgumentException.class, call::run).getMessage();
    }

    @Test
    void eachSeriesHasItsOwnXAndKeepsItsPlace() {
        XySeries other = XySeries.of("Jan", List.of(3, 4L, 5.5), Arrays.asList(0.1f, null, 9));
        Dataset data = XySeries.toDataset(List.of(NUMBERS, other));
        assertEquals(
                Dataset.builder()
                        .categorical("series", "Mar", "Mar", "Jan", "Jan", "Jan")
                        .continuous("x", 0, 10, 3, 4, 5.5)
                        .continuous("y", 1, 2, 0.1, Double.NaN, 9)
                        .build(),
                data);
        assertEquals(
                List.of("Mar", "Mar", "Jan", "Jan"),
                texts(LinePlot.of(NUMBERS, other).statistics().column("Group")));
        assertEquals(
                0.1,
                ScatterPlot.of(NUMBERS, other).statistics().continuous("Slope").get(0),
                1e-12);
    }

    private static List<String> texts(Column column) {
        return IntStream.range(0, column.size()).mapToObj(column::text).toList();
    }

    @Test
    void datesShareAnAxisAndAnEmptySeriesKeepsItsName() {
        Dataset data = XySeries.toDataset(List.of(
                XySeries.of("None", List.of(), List.of()),
                XySeries.of("Days", List.of(DAY), List.of(1)),
                XySeries.of("Times", List.of(DAY.atTime(6, 0)), List.of(2))));
        assertEquals(List.of("", "2025-05-02 00:00", "2025-05-02 06:00"), texts(data.dates("x")));
        assertEquals(
                List.of("None", "Days", "Times"), data.categorical("series").categories());
        assertEquals(0, XySeries.toDataset(List.of()).rowCount());
    }

    @Test
    void faultsNameTheSeries() {
        assertEquals(
                "Series \"A\" has 1 value of x, but 2 of y",
                refusal(() -> XySeries.of("A", List.of(1), List.of(1, 2))));
        assertEquals("Two series are named \"Mar\"", refusal(() -> LinePlot.of(NUMBERS, NUMBERS)));
        assertTrue(refusal(() -> LinePlot.of(NUMBERS, XySeries.of("B", List.of(DAY), List.of(1))))
                .contains("\"Mar\" and \"B\""));
        assertTrue(refusal(() -> XySeries.of("C", List.of(DAY, Instant.EPOCH), List.of(1, 2)))
                .contains("series \"C\""));
    }
}
