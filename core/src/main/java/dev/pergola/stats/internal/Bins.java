package dev.pergola.stats.internal;

import dev.pergola.data.Values;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rising edges of a histogram's bins. Each bin is closed on the right, and the first on the left too. */
public final class Bins {
    private static final int MOST = 10_000;
    private static final int MOST_BY_RULE = 250;
    private static final int FEWEST_FOR_SCOTT = 200;

    private final double[] edges;

    private Bins(double[] edges) {
        this.edges = edges;
    }

    /** Takes the round width nearest to what Sturges' rule gives, or from 200 values up Scott's. */
    public static Bins byRule(Values values) {
        int n = values.finiteCount();
        double count = n < FEWEST_FOR_SCOTT ? Math.ceil(Math.log(n) / Math.log(2) - 1e-9) + 1 : scottCount(values);
        double rough = rough(values, Math.max(1, Math.min(MOST_BY_RULE, count)));
        BigDecimal width = roundWidths(rough, values.isWhole(), 10, 20, 25, 50, 100)
                .min(Comparator.comparingDouble(round -> Math.abs(Math.log(round.doubleValue() / rough))))
                .orElse(BigDecimal.ONE);
        return ofWidth(values, width);
    }

    /** Takes the narrowest width of at most two digits with which that many bins hold all the values. */
    public static Bins ofCount(Values values, int count) {
        BigDecimal min = BigDecimal.valueOf(values.min());
        BigDecimal max = BigDecimal.valueOf(values.max());
        double rough = rough(values, count);
        for (BigDecimal width : roundWidths(rough, false, 10, 12, 15, 20, 25, 30, 40, 50, 60, 80, 100, 120, 150, 200)
                .toList()) {
            BigDecimal lastDigit =
                    BigDecimal.ONE.scaleByPowerOfTen(-width.stripTrailingZeros().scale());
            for (BigDecimal grid : List.of(width, lastDigit, lastDigit.movePointLeft(1))) {
                BigDecimal start = min.divide(grid, 0, RoundingMode.FLOOR).multiply(grid);
                if (width.doubleValue() >= rough * (1 - 1e-12)
                        && start.add(width.multiply(BigDecimal.valueOf(count))).compareTo(max) >= 0) {
                    return from(start, width, count);
                }
            }
        }
        return from(
                min, max.subtract(min).divide(BigDecimal.valueOf(count), new MathContext(15, RoundingMode.UP)), count);
    }

    /** Puts the edges on the multiples of a width. */
    public static Bins ofWidth(Values values, BigDecimal width) {
        BigDecimal first = BigDecimal.valueOf(values.min()).divide(width, 0, RoundingMode.FLOOR);
        BigDecimal count = BigDecimal.valueOf(values.max())
                .divide(width, 0, RoundingMode.CEILING)
                .subtract(first);
        if (count.doubleValue() > MOST) {
            throw new IllegalArgumentException(
                    "A bin width of " + width + " gives over " + MOST + " bins; choose a wider one");
        }
        return from(first.multiply(width), width, Math.max(1, count.intValue()));
    }

    /** Takes the given edges, and adds a bin at either end for any values beyond them. */
    public static Bins ofEdges(Values values, double[] edges) {
        DoubleStream outer = DoubleStream.of(values.min(), values.max())
                .filter(value -> value < edges[0] || value > edges[edges.length - 1]);
        return new Bins(DoubleStream.concat(Arrays.stream(edges), outer)
                .sorted()
                .distinct()
                .toArray());
    }

    public int count() {
        return edges.length - 1;
    }

    public double edge(int index) {
        return edges[index];
    }

    /** Returns the bin of a value that lies within the edges. */
    public int indexOf(double value) {
        int found = Arrays.binarySearch(edges, value + 0.0);
        return Math.max(0, Math.min(count() - 1, (found >= 0 ? found : -found - 1) - 1));
    }

    private static Bins from(BigDecimal start, BigDecimal width, int count) {
        return new Bins(IntStream.rangeClosed(0, count)
                .mapToDouble(
                        i -> start.add(width.multiply(BigDecimal.valueOf(i))).doubleValue())
                .map(edge -> Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, edge)))
                .toArray());
    }

    private static double rough(Values values, double count) {
        double size = Math.max(Math.abs(values.min()), Math.abs(values.max()));
        double half = values.max() / 2 - values.min() / 2;
        if (half <= Math.max(1e-290, 1e-12 * size)) {
            return size < 1e-280 ? 1 : size / 10;
        }
        return Math.min(Double.MAX_VALUE, half / count * 2);
    }

    private static Stream<BigDecimal> roundWidths(double rough, boolean whole, int... tenths) {
        int power = (int) Math.floor(Math.log10(rough));
        return Arrays.stream(tenths)
                .mapToObj(digits -> BigDecimal.valueOf(digits, 1 - power))
                .filter(width -> !whole || width.stripTrailingZeros().scale() <= 0);
    }

    private static double scottCount(Values values) {
        double halfRange = values.max() / 2 - values.min() / 2;
        // As shares of the range, so that squares cannot overflow.
        double[] shares = Arrays.stream(values.toArray())
                .filter(Double::isFinite)
                .map(value -> (value / 2 - values.min() / 2) / halfRange)
                .toArray();
        double mean = Arrays.stream(shares).average().orElse(0);
        double deviation = Math.sqrt(Arrays.stream(shares)
                        .map(share -> (share - mean) * (share - mean))
                        .sum()
                / (shares.length - 1));
        return deviation > 0 ? Math.cbrt(shares.length) / (3.49 * deviation) : 1;
    }
}
