package dev.pergola.axis.internal.scale;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A rising function under which an axis is evenly spaced. */
public interface Transform {
    Transform LINEAR = of(value -> value, spaced -> spaced);

    Transform LOG = of(value -> value > 0 ? Math.log10(value) : Double.NaN, spaced -> StrictMath.pow(10, spaced));

    Transform SYMLOG = of(
            value -> Math.copySign(StrictMath.log1p(Math.abs(value)), value),
            spaced -> Math.copySign(StrictMath.expm1(Math.abs(spaced)), spaced));

    Transform SQRT = of(value -> Math.copySign(Math.sqrt(Math.abs(value)), value), spaced -> spaced * Math.abs(spaced));

    /** Returns NaN for a value that has no place. */
    double forward(double value);

    double inverse(double spaced);

    /** Joins pairs of rising values with straight lines, and carries the outer two on. */
    static Transform piecewise(double[] values, double[] spaced) {
        return of(value -> interpolate(values, spaced, value), place -> interpolate(spaced, values, place));
    }

    /** Puts rising values at 0, 1, 2 and so on. */
    static Transform evenlySpacing(double[] values) {
        return piecewise(
                values, IntStream.range(0, values.length).asDoubleStream().toArray());
    }

    private static double interpolate(double[] from, double[] to, double value) {
        int found = Arrays.binarySearch(from, value);
        if (found >= 0) {
            return to[found];
        }
        int below = Math.max(0, Math.min(-found - 2, from.length - 2));
        return to[below] + (value - from[below]) / (from[below + 1] - from[below]) * (to[below + 1] - to[below]);
    }

    private static Transform of(DoubleUnaryOperator forward, DoubleUnaryOperator inverse) {
        return new Transform() {
            @Override
            public double forward(double value) {
                return forward.applyAsDouble(value);
            }

            @Override
            public double inverse(double spaced) {
                return inverse.applyAsDouble(spaced);
            }
        };
    }
}
