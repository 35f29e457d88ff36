package dev.pergola.stats.internal;

/** Critical values of Student's t distribution. */
final class StudentT {
    private static final int MOST_BY_SERIES = 500;

    private StudentT() {}

    /** Returns the t within which 95% of the distribution lies. */
    static double twoSided95(int degreesOfFreedom) {
        if (degreesOfFreedom > MOST_BY_SERIES) {
            // The Cornish-Fisher expansion about the normal's value.
            return 1.959963985 + 2.372271 / degreesOfFreedom + 2.822499 / degreesOfFreedom / degreesOfFreedom;
        }
        double low = 1.9;
        double high = 13;
        for (int i = 0; i < 40; i++) {
            double middle = (low + high) / 2;
            if (shareWithin(middle, degreesOfFreedom) < 0.95) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** For whole degrees of freedom the distribution is a finite series in the cosine of an angle. */
    private static double shareWithin(double t, int degrees) {
        double angle = StrictMath.atan(t / Math.sqrt(degrees));
        double cos = StrictMath.cos(angle);
        boolean odd = degrees % 2 == 1;
        double term = odd ? cos : 1;
        double sum = 0;
        for (int power = odd ? 1 : 0; power <= degrees - 2; power += 2) {
            sum += term;
            term *= cos * cos * (power + 1) / (power + 2);
        }
        return odd ? 2 / Math.PI * (angle + StrictMath.sin(angle) * sum) : StrictMath.sin(angle) * sum;
    }
}
