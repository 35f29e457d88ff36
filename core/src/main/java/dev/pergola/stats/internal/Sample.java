package dev.pergola.stats.internal;

import dev.pergola.data.Values;
import dev.pergola.data.internal.NumberGrain;
import org.jspecify.annotations.Nullable;

/**
 * The values that bins are chosen for. At least one is finite; the others are passed over.
 *
 * @param weights how many observations each value stands for; null if each is one
 * @param size the number of observations
 * @param step the distance between possible values; 0 if any value is possible
 */
public record Sample(Values values, @Nullable Values weights, double size, double step) {
    /** Takes each value as one observation, on the steps that the values show. */
    public static Sample of(Values values) {
        return new Sample(
                values,
                null,
                values.finiteCount(),
                NumberGrain.of(values).map(NumberGrain::step).orElse(0.0));
    }

    public double min() {
        return values.min();
    }

    public double max() {
        return values.max();
    }

    double weight(int row) {
        return !Double.isFinite(values.get(row)) ? 0 : weights == null ? 1 : weights.get(row);
    }
}
