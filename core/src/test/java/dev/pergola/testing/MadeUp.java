package dev.pergola.testing;

import java.time.LocalDate;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Helps tests make up data that is the same on every run. */
public final class MadeUp {
    private MadeUp() {}

    /** Returns a column in which each label stands so many times in a row. */
    public static String[] each(int times, String... labels) {
        return IntStream.range(0, times * labels.length)
                .mapToObj(i -> labels[i / times])
                .toArray(String[]::new);
    }

    /** Returns a column in which the labels come round so many times. */
    public static String[] cycle(int times, String... labels) {
        return IntStream.range(0, times * labels.length)
                .mapToObj(i -> labels[i % labels.length])
                .toArray(String[]::new);
    }

    /** Returns a column worked out from the row. */
    public static double[] numbers(int rows, IntToDoubleFunction value) {
        return IntStream.range(0, rows).mapToDouble(value).toArray();
    }

    /** Returns a column of dates worked out from the row. */
    public static LocalDate[] dates(int rows, IntFunction<LocalDate> date) {
        return IntStream.range(0, rows).mapToObj(date).toArray(LocalDate[]::new);
    }

    /** Returns normally distributed noise for a row, with mean 0 and deviation 1. */
    public static double noise(int seed, int row) {
        return new Random(new SplittableRandom(seed * 1_000_003L + row).nextLong()).nextGaussian();
    }
}
