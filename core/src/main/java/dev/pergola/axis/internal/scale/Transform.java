package dev.pergola.axis.internal.scale;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A rising function under which an axis is evenly spaced. */
public interface Transform {
    Transform LINEAR = Formula.LINEAR;
    Transform LOG = Formula.LOG;
    Transform SYMLOG = Formula.SYMLOG;
    Transform SQRT = Formula.SQRT;

    /** Returns NaN for a value that has no place. */
    double forward(double value);

    double inverse(double spaced);

    /** Joins pairs of rising values with straight lines, and carries the outer two on. */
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

}
