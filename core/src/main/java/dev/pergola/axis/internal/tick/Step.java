package dev.pergola.axis.internal.tick;

import dev.pergola.internal.RoundNumbers;
import dev.pergola.style.ValueFormat;
import dev.pergola.style.internal.FormatAccess;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The distance between ticks, kept as a decimal so that its multiples are exact: three times 0.1 is 0.3.
 *
 * @param isAwkward whether it is harder to count in than 1, 2 or 5 times a power of ten
 */
record Step(BigDecimal exact, double size, boolean isAwkward) {
    private static final int[] ROUND_HUNDREDTHS = {100, 200, 250, 500};
    private static final int[] CLOCK_SECONDS = {
        1, 2, 5, 10, 15, 20, 30, 60, 120, 300, 600, 900, 1200, 1800, 3600, 7200, 10_800, 14_400, 21_600, 43_200, 86_400,
        172_800
    };
    private static final double ROUNDING = 1e-9;

    private Step(BigDecimal exact, boolean isAwkward) {
        this(exact, exact.doubleValue(), isAwkward);
    }

    static Step of(BigDecimal exact) {
        return new Step(exact, exact.stripTrailingZeros().precision() > 1);
    }

    /** Returns the steps near {@code rough} that are round in a format between two values: in its unit, or on a clock. */
    static List<Step> near(double rough, boolean whole, ValueFormat format, double low, double high) {
        if (format.timeUnit().isEmpty()) {
            double unit = FormatAccess.roundUnit(format, low, high, whole);
            return unit == 1
                    ? near(rough, whole)
                    : near(rough / unit, false).stream()
                            .map(step -> step.in(unit))
                            .filter(step -> Double.isFinite(step.size) && (!whole || step.size >= 1))
                            .toList();
        }
        // Long times are counted in hours on a clock, and otherwise in days.
        int longest = FormatAccess.ladder(format) == null ? 3600 : 86_400;
        BigDecimal unit =
                BigDecimal.valueOf(format.timeUnit().get().getDuration().toNanos(), 9);
        double seconds = Math.min(Double.MAX_VALUE, rough * unit.doubleValue());
        return Stream.of(
                        near(seconds, false).stream().map(Step::exact).filter(step -> step.doubleValue() < 1),
                        Arrays.stream(CLOCK_SECONDS).mapToObj(BigDecimal::valueOf),
                        near(seconds / longest, true).stream()
                                .filter(step -> step.size * longest >= 360_000)
                                .map(step -> step.in(longest).exact))
                .flatMap(steps -> steps)
                .map(step -> new Step(step.divide(unit, MathContext.DECIMAL128), false))
                .filter(step -> Double.isFinite(step.size)
                        && step.size >= rough / 3
                        && (!whole || step.size == Math.rint(step.size)))
                .limit(12)
                .toList();
    }

    /** Returns a step of 4 for a grain of 2 (or 0.4 for 0.2), since the next round multiple, 10, is far off. */
    static Optional<Step> between(double grain) {
        BigDecimal exact = BigDecimal.valueOf(grain).stripTrailingZeros();
        return exact.unscaledValue().equals(BigInteger.TWO)
                ? Optional.of(new Step(exact.add(exact), true))
                : Optional.empty();
    }

    /** Returns the roundest number between two, and of those the nearest to a third; NaN if none is whole enough. */
    static double roundest(double low, double high, double wanted, boolean whole, ValueFormat format) {
        double unit = FormatAccess.roundUnit(format, wanted, wanted, whole);
        return RoundNumbers.times(roundest(low / unit, high / unit, wanted / unit, whole && unit == 1), unit);
    }

    private static double roundest(double low, double high, double wanted, boolean whole) {
        if (low <= 0 && high >= 0) {
            return 0;
        }
        int top = (int) Math.floor(Math.log10(Math.min(Double.MAX_VALUE, Math.max(-low, high))));
        for (int exponent = top; exponent >= (whole ? 0 : top - 14); exponent--) {
            for (int digit : new int[] {5, 2, 1}) {
                Step step = of(BigDecimal.valueOf(digit, -exponent));
                if (Double.isFinite(step.size) && step.size > 0 && step.ceiling(low) <= step.floor(high)) {
                    double found = step.times(
                            Math.max(step.ceiling(low), Math.min(step.floor(high), Math.round(wanted / step.size))));
                    if (found >= low && found <= high) {
                        return found;
                    }
                }
            }
        }
        return Double.NaN;
    }

    /** Returns the round steps from a little under {@code rough} to well over it, rising. */
    private static List<Step> near(double rough, boolean whole) {
        int power = (int) Math.floor(Math.log10(Math.min(rough, Double.MAX_VALUE)));
        int lowest = whole ? Math.max(0, power - 1) : power - 1;
        List<Step> steps = new ArrayList<>();
        for (int exponent = lowest; exponent <= lowest + 2; exponent++) {
            for (int hundredths : ROUND_HUNDREDTHS) {
                Step step = of(BigDecimal.valueOf(hundredths, 2 - exponent));
                if (Double.isFinite(step.size)
                        && step.size >= rough / 3
                        && (!whole || step.size == Math.rint(step.size))) {
                    steps.add(step);
                }
            }
        }
        return steps;
    }

    private Step in(double unit) {
        return new Step(exact.multiply(BigDecimal.valueOf(unit)), isAwkward);
    }

    long floor(double value) {
        return (long) Math.floor(value / size + ROUNDING);
    }

    long ceiling(double value) {
        return (long) Math.ceil(value / size - ROUNDING);
    }

    double times(long count) {
        return exact.multiply(BigDecimal.valueOf(count)).doubleValue();
    }

    DoubleStream multiples(double min, double max) {
        return LongStream.rangeClosed(ceiling(min), floor(max)).mapToDouble(this::times);
    }
}
