package dev.pergola.axis.internal.scale;

import dev.pergola.data.Values;
import java.math.BigDecimal;
import java.util.List;

/** Logarithmic on both sides of zero, and about linear for values that are smaller than {@code linear}. */
public record Symlog(double linear) implements Transform {
    /** The share of the values, zeros apart, that may lie in the linear part. */
    private static final double SMALL_SHARE = 0.1;

    private static final int LOWEST_POWER = -280;
    private static final int HIGHEST_POWER = 308;

    /** Returns the power of ten at which the linear part should end, so that it holds few values but zeros. */
    public static double linearPart(Extent extent) {
        int[] counts = new int[HIGHEST_POWER - LOWEST_POWER + 1];
        long total = 0;
        for (Values values : extent.data().isEmpty() ? List.of(Values.of(extent.min, extent.max)) : extent.data()) {
            for (int i = 0; i < values.size(); i++) {
                double size = Math.abs(values.get(i));
                if (size > 0 && Double.isFinite(size)) {
                    counts[Math.max(0, (int) Math.floor(Math.log10(size)) - LOWEST_POWER)]++;
                    total++;
                }
            }
        }
        long smaller = 0;
        for (int i = 0; i < counts.length; i++) {
            smaller += counts[i];
            if (smaller > SMALL_SHARE * total) {
                int power = LOWEST_POWER + i;
                // For counts and the like, 1 is the customary end and wastes little of the axis.
                return powerOfTen(power == 1 || power == 2 ? 0 : power);
            }
        }
        return 1;
    }

    public static double powerOfTen(int exponent) {
        return BigDecimal.valueOf(1, -exponent).doubleValue();
    }

    @Override
    public double forward(double value) {
        double ratio = Math.abs(value) / linear;
        return Math.copySign(
                Double.isInfinite(ratio)
                        ? StrictMath.log(Math.abs(value)) - StrictMath.log(linear)
                        : StrictMath.log1p(ratio),
                value);
    }

    @Override
    public double inverse(double spaced) {
        double ratio = StrictMath.expm1(Math.abs(spaced));
        return Math.copySign(
                Double.isInfinite(ratio) ? StrictMath.exp(Math.abs(spaced) + StrictMath.log(linear)) : linear * ratio,
                spaced);
    }
}
