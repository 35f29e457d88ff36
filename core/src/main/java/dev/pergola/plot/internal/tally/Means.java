package dev.pergola.plot.internal.tally;

import dev.pergola.data.Values;

/** A weighted mean for each mark, by West's running form, which gives a lone value back exactly. */
final class Means {
    private final double[] means;
    private final double[] weights;

    Means(int marks) {
        means = new double[marks];
        weights = new double[marks];
    }

    /** Passes over a value that is not finite, or whose mark is -1. */
    void add(int mark, double value, double weight) {
        if (mark >= 0 && Double.isFinite(value) && weight > 0) {
            weights[mark] += weight;
            means[mark] += (value - means[mark]) * (weight / weights[mark]);
        }
    }

    /** Returns NaN for a mark that has no value. */
    Values values() {
        return Values.generate(means.length, mark -> weights[mark] > 0 ? means[mark] : Double.NaN);
    }
}
