package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Axis;
import dev.pergola.charts.EveryType.Sample;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.plot.Chart;
import dev.pergola.plot.XyChart;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Scene;
import dev.pergola.testing.Scenes;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Values at the limits of a double or of the calendar are drawn by every type, or refused by their column's name. */
class DegenerateValuesTest {
    private static final String KEYS = "A A A B B C";

    static List<Sample> types() {
        return EveryType.all();
    }

    @ParameterizedTest
    @MethodSource("types")
    void numbersAreDrawnOrRefusedByName(Sample type) {
        double least = Double.MIN_VALUE;
        Map<String, double[]> cases = new LinkedHashMap<>();
        cases.put("least", new double[] {least, least, least, least, least, least});
        cases.put("subnormal", new double[] {0, least, 2 * least, least, 9 * least, 4 * least});
        cases.put("tiny", new double[] {1e-300, 2e-300, 5e-300, 3e-300, 4e-300, 7e-300});
        cases.put("huge", new double[] {1e300, 2e300, 5e300, 3e300, 4e300, 7e300});
        cases.put("tiny and huge", new double[] {least, 1, 1e300, 1e-300, 2, 1e150});
        cases.put("equal", new double[] {7, 7, 7, 7, 7, 7});
        cases.put("equal and huge", new double[] {1e300, 1e300, 1e300, 1e300, 1e300, 1e300});
        cases.put("all but equal", new double[] {1, Math.nextUp(1.0), 1, 1, Math.nextUp(1.0), 1});
        cases.put("zeros", new double[6]);
        List<String> faults = new ArrayList<>();
        cases.forEach((name, values) -> {
            Dataset table = EveryType.table(KEYS, values);
            check(type, table, name, "value", faults);
            check(
                    type,
                    with(table, ContinuousColumn.of("place", Values.of(values))),
                    name + " places",
                    "place|value",
                    faults);
        });
        assertEquals(List.of(), faults);
    }

    @ParameterizedTest
    @MethodSource("types")
    void farDatesAreDrawnOrRefusedByName(Sample type) {
        List<String> faults = new ArrayList<>();
        for (int[] years : new int[][] {
            {2020, 2021, 200_000_000},
            {-200_000_000, 0, 200_000_000},
            {199_999_998, 199_999_999, 200_000_000},
            {200_000_000, 200_000_000, 200_000_000},
            {1, 2020, 9999}
        }) {
            Values days = Values.generate(
                    6, row -> LocalDate.of(years[row / 2], 3, 1 + row % 2).toEpochDay() * 86_400_000.0);
            Dataset table = with(EveryType.table(KEYS, 1, 2, 3, 4, 5, 6), DateColumn.of("day", days));
            for (String column : List.of("day", "key", "place")) {
                check(
                        type,
                        with(table, DateColumn.of(column, days)),
                        column + " in " + Arrays.toString(years),
                        column + "|day",
                        faults);
            }
        }
        assertEquals(List.of(), faults);
    }

    @ParameterizedTest
    @MethodSource("types")
    void anAxisOfOneNamelessCategoryCanBeSorted(Sample type) {
        Dataset table = EveryType.table("A", 4);
        Chart<?> chart = type.isOneOf(BoxPlot.class)
                ? BoxPlot.of(table).value("value")
                : type.isOneOf(ViolinPlot.class)
                        ? ViolinPlot.of(table).value("value")
                        : type.chart().apply(table);
        if (chart instanceof XyChart<?> xy) {
            int marks = EveryType.datums(Scenes.RENDERER.scene(xy)).size();
            for (XyChart<?> sorted : List.of(xy.bottomAxis(Axis::sorted), xy.leftAxis(Axis::sorted))) {
                try {
                    assertEquals(
                            marks,
                            EveryType.datums(Scenes.RENDERER.scene(sorted)).size());
                } catch (IllegalArgumentException refused) {
                    assertTrue(
                            refused.getMessage().startsWith("sorted() needs an axis of categories"),
                            refused.getMessage());
                }
            }
        }
    }

    private static Dataset with(Dataset table, Column column) {
        return Dataset.builder()
                .columns(table.columns().stream()
                        .map(own -> own.name().equals(column.name()) ? column : own)
                        .toArray(Column[]::new))
                .build();
    }

    private static void check(Sample type, Dataset table, String name, String columns, List<String> faults) {
        try {
            Scene scene = type.draw(table);
            EveryType.datums(scene).forEach(Datum::text);
            if (scene.texts().stream().anyMatch(text -> text.text().matches(".*(NaN|Infinity|∞).*"))) {
                faults.add(name + ": writes what is no number");
            }
        } catch (RuntimeException e) {
            if (!(e instanceof IllegalArgumentException
                    && String.valueOf(e.getMessage()).matches("(?s).*\"(" + columns + ")\".*"))) {
                faults.add("\n" + name + ": " + e + " at "
                        + Stream.of(e.getStackTrace())
                                .filter(at -> at.getClassName().startsWith("dev."))
                                .limit(4)
                                .map(at -> at.getFileName() + ":" + at.getLineNumber())
                                .toList());
            }
        }
    }
}
