package dev.pergola.testing;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** Short ways to make the small tables that tests draw. */
public final class Tables {
    private Tables() {}

    /** Returns a column "y", and a column "x" that counts the rows from 1. */
    public static Dataset series(double... y) {
        return Dataset.builder()
                .continuous("x", MadeUp.numbers(y.length, row -> row + 1))
                .continuous("y", y)
                .build();
    }

    public static LinePlot line(double... y) {
        return LinePlot.of(series(y)).x("x").y("y");
    }

    /** Returns a line over dates in ISO form. */
    public static LinePlot dated(String... dates) {
        return LinePlot.of(Dataset.builder()
                        .dates("x", MadeUp.dates(dates.length, row -> LocalDate.parse(dates[row])))
                        .continuous("y", MadeUp.numbers(dates.length, row -> row))
                        .build())
                .x("x")
                .y("y");
    }

    /** Returns a line over instants in ISO form. */
    public static LinePlot timed(String... instants) {
        return LinePlot.of(Dataset.builder()
                        .instants(
                                "x", Arrays.stream(instants).map(Instant::parse).toArray(Instant[]::new))
                        .continuous("y", MadeUp.numbers(instants.length, row -> row))
                        .build())
                .x("x")
                .y("y");
    }

    /** Returns bars of heights 1, 2, 3 and so on. */
    public static BarChart bars(String... names) {
        return BarChart.of(Dataset.builder()
                        .categorical("k", names)
                        .continuous("v", MadeUp.numbers(names.length, row -> row + 1))
                        .build())
                .category("k")
                .value("v");
    }

    public static String[] names(int count, String pattern) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> String.format(Locale.ROOT, pattern, i))
                .toArray(String[]::new);
    }

    /** Returns a line of two points for each name. */
    public static LinePlot lines(String... names) {
        int rows = 2 * names.length;
        return LinePlot.of(Dataset.builder()
                        .categorical("g", MadeUp.each(2, names))
                        .continuous("x", MadeUp.numbers(rows, row -> row % 2))
                        .continuous("y", MadeUp.numbers(rows, row -> row))
                        .build())
                .x("x")
                .y("y")
                .group("g");
    }
}
