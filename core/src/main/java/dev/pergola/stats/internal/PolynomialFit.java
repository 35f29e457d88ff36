package dev.pergola.stats.internal;

import dev.pergola.data.Values;
import dev.pergola.data.internal.StudentT;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * A least-squares polynomial. It is a sum of polynomials that are orthogonal over the data (Forsythe's method), which
 * keeps its precision where the normal equations would not.
 */
public final class PolynomialFit implements Fit {
    /** A polynomial with less than this left of its norm is rounding error: there are too few values of x. */
    private static final double LEAST_NORM = 1e-18;

    private final int count;
    private final double middle;
    private final double halfRange;

    // With t from -1 to 1: p[k + 1](t) = (t - shifts[k]) p[k](t) - norms[k] / norms[k - 1] p[k - 1](t).
    private final double[] shifts;
    private final double[] norms;
    private final double[] weights;
    private double residualSquares;
    private double totalSquares;

    private PolynomialFit(Pairs pairs, int degree) {
        count = pairs.size();
        middle = pairs.x().min() / 2 + pairs.x().max() / 2;
        halfRange = pairs.x().max() / 2 - pairs.x().min() / 2;
        shifts = new double[degree + 1];
        norms = new double[degree + 1];
        weights = new double[degree + 1];
        Values t = Values.generate(count, i -> (pairs.x().get(i) - middle) / halfRange);
        double[] residuals = pairs.y().toArray();
        double[] before = new double[count];
        double[] now = Values.generate(count, i -> 1).toArray();
        for (int k = 0; k <= degree; k++) {
            for (int i = 0; i < count; i++) {
                norms[k] += now[i] * now[i];
                shifts[k] += t.get(i) * now[i] * now[i];
                weights[k] += residuals[i] * now[i];
            }
            shifts[k] /= norms[k];
            weights[k] /= norms[k];
            residualSquares = 0;
            for (int i = 0; i < count; i++) {
                residuals[i] -= weights[k] * now[i];
                residualSquares += residuals[i] * residuals[i];
                double next = (t.get(i) - shifts[k]) * now[i] - ratio(k) * before[i];
                before[i] = now[i];
                now[i] = next;
            }
            totalSquares = k == 0 ? residualSquares : totalSquares;
        }
    }

    /** Fits the pairs in which both are finite; empty unless they have more different values of x than the degree. */
    public static Optional<Fit> of(Values x, Values y, int degree) {
        PolynomialFit fit = new PolynomialFit(Pairs.finite(x, y), degree);
        for (int k = 1; k <= degree; k++) {
            if (!(fit.ratio(k) > LEAST_NORM)) {
                return Optional.empty();
            }
        }
        return Double.isFinite(fit.residualSquares + fit.totalSquares) ? Optional.of(fit) : Optional.empty();
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public double at(double x) {
        double[] basis = basis(x);
        double sum = 0;
        for (int k = 0; k < basis.length; k++) {
            sum += weights[k] * basis[k];
        }
        return sum;
    }

    @Override
    public double rSquared() {
        return 1 - residualSquares / totalSquares;
    }

    @Override
    public DoubleUnaryOperator margin() {
        int freedom = count - weights.length;
        if (freedom < 1) {
            return x -> Double.NaN;
        }
        double scale = StudentT.twoSided(0.95, freedom) * Math.sqrt(residualSquares / freedom);
        return x -> {
            double[] basis = basis(x);
            double leverage = 0;
            for (int k = 0; k < basis.length; k++) {
                leverage += basis[k] * basis[k] / norms[k];
            }
            return scale * Math.sqrt(leverage);
        };
    }

    @Override
    public double[] coefficients() {
        double[] sum = new double[weights.length];
        double[] before = new double[weights.length];
        double[] now = new double[weights.length];
        now[0] = 1;
        for (int k = 0; k < weights.length; k++) {
            double[] next = new double[weights.length];
            for (int power = 0; power < weights.length; power++) {
                sum[power] += weights[k] * now[power];
                next[power] = (power == 0 ? 0 : now[power - 1] / halfRange)
                        - (middle / halfRange + shifts[k]) * now[power]
                        - ratio(k) * before[power];
            }
            before = now;
            now = next;
        }
        return sum;
    }

    private double[] basis(double x) {
        double t = (x - middle) / halfRange;
        double[] basis = new double[weights.length];
        basis[0] = 1;
        for (int k = 0; k + 1 < basis.length; k++) {
            basis[k + 1] = (t - shifts[k]) * basis[k] - (k == 0 ? 0 : ratio(k) * basis[k - 1]);
        }
        return basis;
    }

    private double ratio(int k) {
        return k == 0 ? 0 : norms[k] / norms[k - 1];
    }
}
