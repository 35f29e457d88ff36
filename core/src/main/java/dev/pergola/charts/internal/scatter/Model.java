package dev.pergola.charts.internal.scatter;

import dev.pergola.data.Values;
import dev.pergola.stats.internal.Fit;
import dev.pergola.stats.internal.LinearFit;
import dev.pergola.stats.internal.Loess;
import dev.pergola.stats.internal.PolynomialFit;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A kind of trend: a polynomial, which may be fitted to the logarithm of y, or loess.
 *
 * @param span the share of the points that loess follows; 0 for a polynomial
 */
public record Model(int degree, boolean exponential, double span) {
    /** Takes values that are in the space of the fit already. */
    Optional<Fit> fit(Values x, Values y) {
        return span > 0
                ? Loess.of(x, y, span)
                : degree == 1 ? LinearFit.of(x, y).map(Fit.class::cast) : PolynomialFit.of(x, y, degree);
    }

    /** Returns the names of the coefficients, from that of the lowest power up. */
    List<String> terms() {
        return IntStream.range(0, span > 0 ? 0 : degree + 1)
                .mapToObj(power -> power == 0 ? "Intercept" : degree == 1 ? "Slope" : "x^" + power)
                .toList();
    }
}
