package dev.pergola.data.internal;

/** The standard normal distribution. */
public final class Normal {
    private static final int MOST_STEPS = 100;

    private Normal() {}

    /** Returns the value below which a share lies, which must be above 0 and below 1. */
    public static double quantile(double share) {
        // The distribution is concave above zero and convex below, so Newton's method closes in from zero without
        // overshooting.
        double z = 0;
        for (int i = 0; i < MOST_STEPS; i++) {
            double density = StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
            double step = (share - 0.5) / density - series(z);
            z += step;
            if (Math.abs(step) < 1e-7) {
                break;
            }
        }
        return z;
    }

    /** Returns the share between zero and z, over the density at z (Marsaglia, 2004). */
    private static double series(double z) {
        double sum = 0;
        double term = z;
        for (int odd = 3; sum + term != sum; odd += 2) {
            sum += term;
            term *= z * z / odd;
        }
        return sum;
    }
}
