package dev.pergola.charts.internal.scatter;

import dev.pergola.data.Values;
import dev.pergola.stats.internal.Fit;
import dev.pergola.stats.internal.LinearFit;
import dev.pergola.stats.internal.Loess;
import dev.pergola.stats.internal.PolynomialFit;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A kind of trend. */
public sealed interface Model {
    /** Takes values that are in the space of the fit already. */
    Optional<Fit> fit(Values x, Values y);

    /** Returns the names of the coefficients, from that of the lowest power up. */
    List<String> terms();

    record Polynomial(int degree) implements Model {
        @Override
        public Optional<Fit> fit(Values x, Values y) {
            return degree == 1 ? LinearFit.of(x, y).map(Fit.class::cast) : PolynomialFit.of(x, y, degree);
        }

        @Override
        public List<String> terms() {
            return IntStream.rangeClosed(0, degree)
                    .mapToObj(power -> power == 0 ? "Intercept" : degree == 1 ? "Slope" : "x^" + power)
                    .toList();
        }
    }

    record Exponential() implements Model {
        @Override
        public Optional<Fit> fit(Values x, Values y) {
            return LinearFit.of(x, y).map(Fit.class::cast);
        }

        @Override
        public List<String> terms() {
            return List.of("Intercept", "Slope");
        }
    }

    record Local(double span) implements Model {
        @Override
        public Optional<Fit> fit(Values x, Values y) {
            return Loess.of(x, y, span);
        }

        @Override
        public List<String> terms() {
            return List.of();
        }
    }
}
