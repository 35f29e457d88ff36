package dev.pergola.stats.internal;

import java.util.function.DoubleUnaryOperator;

/** A curve fitted to pairs of numbers. */
public interface Fit {
    /** Returns the number of pairs. */
    int count();

    double at(double x);

    /** Returns the share of the variance of y that the curve accounts for; NaN if y does not vary. */
    double rSquared();

    /** Returns half the height of the 95% confidence band of the mean as a function of x; NaN if there is none. */
    DoubleUnaryOperator margin();

    /** Returns whether the curve says anything of a stretch of x that has pairs at its ends and none within. */
    default boolean bridges(double from, double to) {
        return true;
    }

    /** Returns the coefficients of the powers of x from 0 up; none if the curve is no polynomial. */
    double[] coefficients();
}
