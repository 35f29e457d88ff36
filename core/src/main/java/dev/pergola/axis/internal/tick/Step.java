package dev.pergola.axis.internal.tick;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** The distance between ticks, kept as a decimal so that its multiples are exact: three times 0.1 is 0.3. */
record Step(BigDecimal exact, double size) {
    private static final int[] ROUND_HUNDREDTHS = {100, 200, 250, 500};
    private static final double ROUNDING = 1e-9;

    static Step of(BigDecimal exact) {
        return new Step(exact, exact.doubleValue());
    }

    /** Returns the round steps from a little under {@code rough} to well over it, rising. */
    static List<Step> near(double rough, boolean whole) {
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

    /** Returns whether this is 2.5 times a power of ten, which needs a digit more than the other steps. */
    boolean isQuarter() {
        return exact.stripTrailingZeros().precision() > 1;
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
