package dev.pergola.benchmarks;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Made-up columns of one length, as arrays, from which any type of chart can be drawn. */
final class Rows {
    static final double DAY = 86_400_000;
    private static final int COLUMNS = 500;
    private static final int LINES = 200;

    final Points cloud;
    /** A random walk, which also serves as opening prices. */
    final double[] walk;

    final double[] close;
    final double[] high;
    final double[] low;
    /** Evenly spread from 0 to 1. */
    final double[] amount;
    /** A day a row, in epoch milliseconds. */
    final double[] days;
    /** Any day of three years. */
    final double[] anyDay;
    /** A cell a row, in a grid of 500 columns. */
    final double[] column;

    final double[] row;
    /** The rows as 200 runs: each one's name, and the position in it. */
    final String[] run;

    final double[] inRun;
    final String[] oneOfFive;
    final String[] oneOfTwelve;
    final double[] rating;

    /** The id of each of the {@link Counties} in turn. */
    final double[] county;

    Rows(int count) {
        Random random = new Random(2);
        cloud = Points.cloud(count);
        walk = Points.walk(count).y;
        close = numbers(count, i -> walk[i] + cloud.y[i]);
        high = numbers(count, i -> Math.max(walk[i], close[i]) + random.nextDouble());
        low = numbers(count, i -> Math.min(walk[i], close[i]) - random.nextDouble());
        amount = numbers(count, i -> random.nextDouble());
        days = numbers(count, i -> (LocalDate.of(1750, 1, 1).toEpochDay() + i) * DAY);
        anyDay = numbers(count, i -> (LocalDate.of(2021, 1, 1).toEpochDay() + random.nextInt(1095)) * DAY);
        column = numbers(count, i -> i % COLUMNS);
        row = numbers(count, i -> Math.floorDiv(i, COLUMNS));
        int length = Math.max(1, count / LINES);
        run = names("Line", LINES, numbers(count, i -> Math.floorDiv(i, length) % LINES));
        inRun = numbers(count, i -> i % length);
        rating = numbers(count, i -> 1 + random.nextInt(5));
        county = numbers(count, i -> i % Counties.COUNT);
        oneOfFive = names("Shop", 5, numbers(count, i -> i % 5));
        oneOfTwelve = names("Product", 12, numbers(count, i -> random.nextInt(12)));
    }

    private static double[] numbers(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }

    private static String[] names(String word, int distinct, double[] indexes) {
        String[] names =
                IntStream.rangeClosed(1, distinct).mapToObj(i -> word + " " + i).toArray(String[]::new);
        return Arrays.stream(indexes).mapToObj(i -> names[(int) i]).toArray(String[]::new);
    }
}
