package dev.pergola.data.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** Critical values of Student's t distribution. */
public final class StudentT {
    private static final int MOST_BY_SERIES = 500;

    private StudentT() {}

    /** Returns the t within which a share of the distribution lies, such as 0.95. */
    public static double twoSided(double share, int degreesOfFreedom) {
        return twoSided(share).applyAsDouble(degreesOfFreedom);
    }

    /** Returns that t by degrees of freedom. The function remembers what it has worked out, and is for one thread. */
    public static IntToDoubleFunction twoSided(double share) {
        Map<Integer, Double> known = new HashMap<>();
        IntToDoubleFunction exact = degrees -> known.computeIfAbsent(degrees, key -> bySeries(share, key));
        return degrees -> {
            if (degrees <= MOST_BY_SERIES) {
                return exact.applyAsDouble(degrees);
            }
            // For many degrees of freedom t is nearly quadratic in 1 / degrees: use Lagrange's formula on three points.
            double x = (double) MOST_BY_SERIES / degrees;
            return exact.applyAsDouble(MOST_BY_SERIES) * (x - 2) * (x - 4) / 3
                    - exact.applyAsDouble(MOST_BY_SERIES / 2) * (x - 1) * (x - 4) / 2
                    + exact.applyAsDouble(MOST_BY_SERIES / 4) * (x - 1) * (x - 2) / 6;
        };
    }

    private static double bySeries(double share, int degrees) {
        double low = 0;
        double high = Math.PI / 2;
        for (int i = 0; i < 50; i++) {
            double middle = (low + high) / 2;
            if (shareWithin(middle, degrees) < share) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.sqrt(degrees) * StrictMath.tan(low);
    }

    /** For whole degrees of freedom the distribution is a finite series in the cosine of an angle. */
    private static double shareWithin(double angle, int degrees) {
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
