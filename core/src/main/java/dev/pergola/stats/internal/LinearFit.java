package dev.pergola.stats.internal;

import dev.pergola.data.Values;
import dev.pergola.data.internal.StudentT;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A least-squares line, with what is needed for the confidence band of its mean. */
public record LinearFit(
        int count, double meanX, double meanY, double slope, double spreadX, double residualSquares, double rSquared)
        implements Fit {
    /** Fits the pairs in which both are finite; empty unless they have two different values of x. */
    public static Optional<LinearFit> of(Values x, Values y) {
        int count = 0;
        double meanX = 0;
        double meanY = 0;
        double xx = 0;
        double xy = 0;
        double yy = 0;
        // Welford's updates keep their precision when x is large beside its spread, as dates are.
        for (int i = 0; i < x.size(); i++) {
            if (Double.isFinite(x.get(i)) && Double.isFinite(y.get(i))) {
                double dx = x.get(i) - meanX;
                double dy = y.get(i) - meanY;
                count++;
                meanX += dx / count;
                meanY += dy / count;
                xx += dx * (x.get(i) - meanX);
                xy += dx * (y.get(i) - meanY);
                yy += dy * (y.get(i) - meanY);
            }
        }
        double slope = xy / xx;
        if (!(xx > 0) || !Double.isFinite(slope + xx + yy)) {
            return Optional.empty();
        }
        return Optional.of(
                new LinearFit(count, meanX, meanY, slope, xx, Math.max(0, yy - slope * xy), slope * xy / yy));
    }

    @Override
    public double at(double x) {
        return meanY + slope * (x - meanX);
    }

    @Override
    public double[] coefficients() {
        return new double[] {at(0), slope};
    }

    @Override
    public DoubleUnaryOperator margin() {
        if (count < 3) {
            return x -> Double.NaN;
        }
        double scale = StudentT.twoSided(0.95, count - 2) * Math.sqrt(residualSquares / (count - 2));
        return x -> scale * Math.sqrt(1.0 / count + (x - meanX) * (x - meanX) / spreadX);
    }
}
