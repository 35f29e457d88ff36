package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import dev.pergola.internal.Checks;
import dev.pergola.layout.Figure;
import dev.pergola.plot.Chart;
import dev.pergola.plot.XyChart;
import dev.pergola.report.DataTable;
import dev.pergola.scene.Datum;
import dev.pergola.testing.SceneRenderer;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Random types, options, sizes and degenerate data: nothing escapes but the library's own clear errors. Try more with
 * {@code -Dseeds=100000}, and one alone with {@code -Dseeds=1 -DfirstSeed=123}.
 */
class RandomChartsTest {
    private static final List<String> COLUMNS = List.of("key", "value", "place", "day", "zero", "answer", "other");
    private static final List<Integer> SIDES = List.of(1, 2, 9, 30, 70, 150, 320, 320, 600, 600, 2000);
    private static final List<List<Double>> NUMBERS = List.of(
            List.of(1.0, 2.0, 3.0, 5.0, 8.0, 13.0),
            List.of(1.0, 2.5, 40.0, Double.NaN),
            List.of(0.0),
            List.of(7.0),
            List.of(Double.NaN),
            List.of(-3.0, 0.0, 3.0),
            List.of(1.0, Math.nextUp(1.0)),
            List.of(1e-300, 1.0, 1e300),
            List.of(Double.MIN_VALUE, 0.0),
            List.of(1.0, 2.0, Double.POSITIVE_INFINITY));
    private static final List<List<String>> NAMES = List.of(
            List.of("North", "South", "East", "West"),
            List.of("Agree", "Disagree"),
            List.of("Agree"),
            List.of(""),
            List.of("North", "", " ", "Total", "Other"),
            List.of("a long name ".repeat(12), "東京", "שלום", "two\u2028lines"));

    @Test
    void onlyClearErrorsEscape() {
        List<EveryType.Sample> types = EveryType.all();
        int first = Integer.getInteger("firstSeed", 0);
        int seeds = Integer.getInteger("seeds", 1000);
        Map<String, String> faults = new TreeMap<>();
        int drawn = 0;
        for (int seed = first; seed < first + seeds; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            RandomCalls calls = new RandomCalls(random, COLUMNS);
            try {
                drawn += draws(types, calls, random) ? 1 : 0;
            } catch (RuntimeException | AssertionError | StackOverflowError fault) {
                faults.putIfAbsent(place(fault), "seed " + seed + ": " + fault + " after " + calls.log());
            }
        }
        assertEquals(Map.of(), faults);
        assertTrue(drawn >= seeds / 3, "Only " + drawn + " were drawn");
    }

    private static boolean draws(List<EveryType.Sample> types, RandomCalls calls, Random random) {
        Dataset data = table(calls);
        int type = random.nextInt(types.size() + 1);
        int width = calls.any(SIDES);
        int height = calls.any(SIDES);
        try {
            Object figure = type == types.size()
                    ? DataTable.of(data)
                    : types.get(type).chart().apply(data);
            calls.log().add(figure.getClass().getSimpleName() + " at " + width + "x" + height);
            for (int left = random.nextInt(12); left > 0; left--) {
                figure = calls.edit(figure, 0);
            }
            if (figure instanceof XyChart<?> chart
                    && random.nextInt(4) == 0
                    && calls.any(types).chart().apply(data) instanceof XyChart<?> other) {
                calls.log().add("overlay " + other.getClass().getSimpleName());
                figure = calls.edit(chart.overlay(other), 0);
            }
            if (figure instanceof Chart<?> chart && random.nextInt(5) == 0) {
                calls.log().add("facet");
                figure = calls.edit(chart.facet(calls.any(COLUMNS)), 0);
            }
            SceneRenderer renderer =
                    random.nextInt(8) == 0 ? SceneRenderer.ofWidth(width) : SceneRenderer.of(width, height);
            // The text of a datum is worked out only when it is asked for.
            EveryType.datums(renderer.scene((Figure) figure)).stream().limit(20).forEach(Datum::text);
            return true;
        } catch (RuntimeException error) {
            if (!RandomCalls.isOwnError(error) || isInnerCheck(error)) {
                throw error;
            }
            return false;
        }
    }

    /** A check of geometry or of a bare number, met in layout, is about nothing that the user gave. */
    private static boolean isInnerCheck(RuntimeException error) {
        String thrower = error.getStackTrace()[0].getClassName();
        return error instanceof IllegalArgumentException
                && (thrower.equals(Checks.class.getName()) || thrower.startsWith("dev.pergola.scene"))
                && COLUMNS.stream().noneMatch(column -> error.getMessage().contains('"' + column + '"'));
    }

    private static String place(Throwable fault) {
        Throwable cause = fault.getCause() == null ? fault : fault.getCause();
        return "\n"
                + Arrays.stream(cause.getStackTrace())
                        .filter(frame -> frame.getClassName().matches("dev\\.pergola\\.(?!scene|internal).*"))
                        .limit(3)
                        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                        .toList();
    }

    private static Dataset table(RandomCalls calls) {
        int rows = calls.any(List.of(0, 1, 2, 3, 5, 12, 40));
        List<Integer> days = calls.any(List.of(List.of(0), List.of(0, 1, 2, 3, 4), List.of(0, 31, 400, -3000)));
        return Dataset.builder()
                .categorical("key", names(calls, calls.any(NAMES), rows))
                .categorical("answer", names(calls, calls.any(NAMES.subList(1, 4)), rows))
                .continuous("value", numbers(calls, rows))
                .continuous("place", numbers(calls, rows))
                .continuous("other", numbers(calls, rows))
                .continuous("zero", new double[rows])
                .dates(
                        "day",
                        IntStream.range(0, rows)
                                .mapToObj(row -> LocalDate.of(2025, 3, 3).plusDays(calls.any(days)))
                                .toArray(LocalDate[]::new))
                .build();
    }

    private static String[] names(RandomCalls calls, List<String> names, int rows) {
        return IntStream.range(0, rows).mapToObj(row -> calls.any(names)).toArray(String[]::new);
    }

    private static double[] numbers(RandomCalls calls, int rows) {
        List<Double> numbers = calls.any(List.of(NUMBERS.get(0), calls.any(NUMBERS), calls.any(NUMBERS)));
        return IntStream.range(0, rows).mapToDouble(row -> calls.any(numbers)).toArray();
    }
}
