package dev.pergola.testing;

import dev.pergola.data.Dataset;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A seeded source of awkward tables and text. A table has the text columns "category" and "group", the number columns
 * "x", "y", "z" and "positive", and the date columns "start" and "end". Some tables have no rows, one row, only missing
 * numbers, or hundreds of categories.
 */
public final class RandomData {
    private static final String[] WORDS = {
        "of",
        "net",
        "Sales",
        "north",
        "Region",
        "quarterly",
        "WWW",
        "illicit",
        "Management",
        "2024",
        "R&D",
        "Überprüfung",
        "internationalisation"
    };

    private final SplittableRandom random;
    private final Dataset data;

    public RandomData(long seed) {
        random = new SplittableRandom(seed);
        int rows = pick(0, 1, 2, 5, 12, 30, 30, 80, 80, 400);
        double missing = pick(0.0, 0.0, 0.0, 0.0, 0.0, 0.1, 0.1, 0.5, 1.0);
        int days = pick(1, 20, 400, 4000, 90_000);
        LocalDate[] starts = IntStream.range(0, rows)
                .mapToObj(row -> LocalDate.of(2021, 3, 9).plusDays(random.nextInt(days)))
                .toArray(LocalDate[]::new);
        data = Dataset.builder()
                .categorical("category", labels(rows, pick(1, 3, 6, 12, 25, 60, 300), missing / 5))
                .categorical("group", labels(rows, pick(1, 2, 3, 5, 14, 70), missing / 5))
                .continuous("x", numbers(rows, missing))
                .continuous("y", numbers(rows, missing))
                .continuous("z", numbers(rows, missing))
                .continuous(
                        "positive",
                        Arrays.stream(numbers(rows, missing)).map(Math::abs).toArray())
                .dates("start", starts)
                .dates(
                        "end",
                        Arrays.stream(starts)
                                .map(start ->
                                        random.nextDouble() < missing ? null : start.plusDays(random.nextInt(days)))
                                .toArray(LocalDate[]::new))
                .build();
    }

    public Dataset data() {
        return data;
    }

    public SplittableRandom random() {
        return random;
    }

    @SafeVarargs
    public final <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Returns the value, edited half of the time. */
    public <T> T maybe(T value, UnaryOperator<T> edit) {
        return random.nextBoolean() ? edit.apply(value) : value;
    }

    /** Returns words of up to about so many characters in all. */
    public String text(int longest) {
        int length = 1 + random.nextInt(longest);
        StringBuilder text = new StringBuilder(pick(WORDS));
        while (text.length() < length) {
            text.append(' ').append(pick(WORDS));
        }
        return text.substring(0, Math.min(text.length(), length)).strip();
    }

    private String[] labels(int rows, int distinct, double missing) {
        int longest = pick(3, 8, 20, 60);
        String shared = pick("", "", "Store number ");
        String[] names = IntStream.range(0, distinct)
                .mapToObj(i -> shared + text(longest) + " " + i)
                .toArray(String[]::new);
        return IntStream.range(0, rows)
                .mapToObj(row -> random.nextDouble() < missing ? "" : pick(names))
                .toArray(String[]::new);
    }

    private double[] numbers(int rows, double missing) {
        double scale = pick(1e-9, 0.01, 1.0, 1.0, 100.0, 100.0, 5e4, 3e7, 1e18);
        double offset = pick(0.0, 0.0, -0.5, -1.0, 1000.0);
        boolean whole = scale > 1 && random.nextBoolean();
        return IntStream.range(0, rows)
                .mapToDouble(row -> random.nextDouble() < missing ? Double.NaN : (random.nextDouble() + offset) * scale)
                .map(value -> whole ? Math.rint(value) : value)
                .toArray();
    }
}
