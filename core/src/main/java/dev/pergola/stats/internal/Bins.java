package dev.pergola.stats.internal;

import dev.pergola.internal.RoundNumbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The rising edges of bins. Each bin holds its lower edge, and the last its upper one too. */
public final class Bins {
    public static final int MOST = 10_000;
    /** In a bin of this many possible values, one more or less does not show. */
    static final int MANY_STEPS = 50;

    /** Up to this many possible values in a bin, its edges lie halfway between two, and so the bar over its own. */
    private static final int MOST_CENTRED = 20;

    private final double[] edges;
    private final double step;
    private final double perUnit;

    private Bins(double[] edges, double step) {
        this.edges = edges;
        this.step = step;
        this.perUnit = (edges.length - 1) / (edges[edges.length - 1] - edges[0]);
    }

    public static Bins ofEdges(double... edges) {
        return new Bins(edges.clone(), 0);
    }

    /** Shares the possible values out equally, or else takes the narrowest width of two digits that holds them all. */
    public static Bins ofCount(Sample sample, int count) {
        BigDecimal min = decimal(sample.min(), sample.step());
        BigDecimal max = decimal(sample.max(), sample.step());
        double each = (Math.rint((sample.max() - sample.min()) / sample.step()) + 1) / count;
        if (each == Math.rint(each) && each <= MOST_CENTRED) {
            return covering(sample, min, BigDecimal.valueOf(sample.step()).multiply(BigDecimal.valueOf((long) each)));
        }
        double rough = rough(sample, count);
        for (BigDecimal width : roundWidths(rough, 10, 12, 15, 20, 25, 30, 40, 50, 60, 80, 100, 120, 150, 200)) {
            for (BigDecimal grid :
                    List.of(width, lastDigit(width), lastDigit(width).movePointLeft(1))) {
                BigDecimal start = floor(min, grid);
                if (width.doubleValue() >= rough * (1 - 1e-12)
                        && start.add(width.multiply(BigDecimal.valueOf(count))).compareTo(max) >= 0) {
                    return from(start, width, count, 0);
                }
            }
        }
        BigDecimal width = max.subtract(min).divide(BigDecimal.valueOf(count), new MathContext(15, RoundingMode.UP));
        return from(min, width, count, 0);
    }

    /** Puts the edges on the multiples of a width. If that is the sample's step, each bar is centred on its value. */
    public static Bins ofWidth(Sample sample, BigDecimal width) {
        BigDecimal min = decimal(sample.min(), sample.step());
        if (width.doubleValue() == sample.step()) {
            return covering(sample, min, width);
        }
        BigDecimal start = floor(min, width);
        return from(start, width, countFrom(sample, start, width), 0);
    }

    /** Returns as many bins as the sample needs, the first of which starts with a possible value. */
    static Bins covering(Sample sample, BigDecimal start, BigDecimal width) {
        double count = countFrom(sample, start, width);
        // Edges on the multiples of a width meet the ticks, which half a step aside they would just miss.
        boolean meetsTicks = width.doubleValue() > 1.5 * sample.step()
                && start.remainder(width).signum() == 0;
        return !meetsTicks && width.doubleValue() <= (MOST_CENTRED + 0.5) * sample.step()
                ? from(start.subtract(BigDecimal.valueOf(sample.step() / 2)), width, count, sample.step())
                : from(start, width, count, 0);
    }

    public int count() {
        return edges.length - 1;
    }

    public double edge(int index) {
        return edges[index];
    }

    /** Returns the distance between possible values, if the edges lie halfway between them; else 0. */
    public double step() {
        return step;
    }

    /** Returns the bin of a value that lies within the edges. */
    public int indexOf(double value) {
        int last = edges.length - 2;
        int bin = Math.max(0, Math.min(last, (int) ((value - edges[0]) * perUnit)));
        if (!(value >= edges[bin] && value < edges[bin + 1])) {
            int found = Arrays.binarySearch(edges, value + 0.0);
            bin = Math.max(0, Math.min(last, found >= 0 ? found : -found - 2));
        }
        // 0.7 + 0.1 falls a hair short of 0.8, and belongs with it.
        return bin < last && edges[bin + 1] - value < 1e-12 * (edges[bin + 1] / 2 - edges[bin] / 2) ? bin + 1 : bin;
    }

    /** Returns the same bins in other units, by a rising function. */
    public Bins map(DoubleUnaryOperator function) {
        return new Bins(Arrays.stream(edges).map(function).toArray(), 0);
    }

    /** Returns the same bins for values that are some times as large. */
    public Bins times(double factor) {
        return factor == 1 ? this : new Bins(map(edge -> RoundNumbers.times(edge, factor)).edges, step * factor);
    }

    /** Returns whether a bin holds so few possible values that one more would show. */
    static boolean isCountable(Sample sample, double width) {
        return width < (MANY_STEPS - 0.5) * sample.step();
    }

    static double countFrom(Sample sample, BigDecimal start, BigDecimal width) {
        BigDecimal span = decimal(sample.max(), sample.step()).subtract(start);
        return isCountable(sample, width.doubleValue())
                ? span.divide(width, 0, RoundingMode.FLOOR).doubleValue() + 1
                : Math.max(1, span.divide(width, 0, RoundingMode.CEILING).doubleValue());
    }

    /** Returns a value as a decimal, free of the noise that arithmetic leaves on a value that lies on steps. */
    static BigDecimal decimal(double value, double step) {
        BigDecimal exact = BigDecimal.valueOf(value);
        return step == 0 ? exact : exact.setScale(BigDecimal.valueOf(step).scale() + 4, RoundingMode.HALF_EVEN);
    }

    static BigDecimal floor(BigDecimal value, BigDecimal grid) {
        return value.divide(grid, 0, RoundingMode.FLOOR).multiply(grid);
    }

    static BigDecimal lastDigit(BigDecimal width) {
        return BigDecimal.ONE.scaleByPowerOfTen(-width.stripTrailingZeros().scale());
    }

    static double rough(Sample sample, double count) {
        double size = Math.max(Math.abs(sample.min()), Math.abs(sample.max()));
        double half = sample.max() / 2 - sample.min() / 2;
        if (half <= Math.max(1e-290, 1e-12 * size)) {
            return size < 1e-280 ? 1 : size / 10;
        }
        return Math.min(Double.MAX_VALUE, half / count * 2);
    }

    /** Returns so many tenths of the power of ten at or below a width. */
    static List<BigDecimal> roundWidths(double rough, int... tenths) {
        int power = (int) Math.floor(Math.log10(rough));
        return Arrays.stream(tenths)
                .mapToObj(digits -> BigDecimal.valueOf(digits, 1 - power))
                .toList();
    }

    private static Bins from(BigDecimal start, BigDecimal width, double count, double step) {
        if (count > MOST) {
            throw new IllegalArgumentException(
                    "A bin width of " + width + " gives over " + MOST + " bins; choose a wider one");
        }
        return new Bins(
                IntStream.rangeClosed(0, (int) count)
                        .mapToDouble(i ->
                                start.add(width.multiply(BigDecimal.valueOf(i))).doubleValue())
                        .map(edge -> Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, edge)))
                        .toArray(),
                step);
    }
}
