package dev.pergola.axis.internal.scale;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A strictly increasing function, such as log, that maps values to evenly spaced positions on an axis. */
public interface Transform {
    Transform LINEAR = Formula.LINEAR;
    Transform LOG = Formula.LOG;

    Transform SQRT = Formula.SQRT;

    /** Returns NaN for a value that has no place. */
    double forward(double value);

    double inverse(double spaced);

    /** Returns a piecewise linear transform through pairs of rising values, extrapolated at both ends. */
    static Transform piecewise(double[] values, double[] spaced) {
        return new Transform() {
            @Override
            public double forward(double value) {
                return interpolate(values, spaced, value);
            }

            @Override
            public double inverse(double place) {
                return interpolate(spaced, values, place);
            }
        };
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

    /** The transforms that need no points. */
    enum Formula implements Transform {
        LINEAR,
        LOG,
        SQRT;

        @Override
        public double forward(double value) {
            return switch (this) {
                case LINEAR -> value;
                case LOG -> value > 0 ? Math.log10(value) : Double.NaN;

                case SQRT -> Math.copySign(Math.sqrt(Math.abs(value)), value);
            };
        }

        @Override
        public double inverse(double spaced) {
            return switch (this) {
                case LINEAR -> spaced;
                case LOG -> StrictMath.pow(10, spaced);

                case SQRT -> spaced * Math.abs(spaced);
            };
        }
    }
}
