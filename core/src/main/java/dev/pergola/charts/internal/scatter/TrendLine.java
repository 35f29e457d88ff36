package dev.pergola.charts.internal.scatter;

import dev.pergola.data.Values;
import dev.pergola.stats.internal.Fit;
import dev.pergola.stats.internal.Pairs;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/** A fitted curve and its 95% confidence band in the units of the data, over the range of x that was fitted. */
record TrendLine(Fit fit, Values x, Values y, Values low, Values high) {
    private static final int SAMPLES = 80;

    /** Takes the pairs as they were fitted. */
    static TrendLine of(Fit fit, Pairs pairs, Space xSpace, Space ySpace) {
        double from = pairs.x().min();
        double to = pairs.x().max();
        Values steps = Values.generate(SAMPLES + 1, i -> i == SAMPLES ? to : from + (to - from) * i / SAMPLES);
        Values fitted = Values.generate(steps.size(), i -> fit.at(steps.get(i)));
        DoubleUnaryOperator margin = fit.margin();
        DoubleFunction<Values> shifted = side -> Values.generate(
                steps.size(),
                i -> ySpace.inverse().applyAsDouble(fitted.get(i) + side * margin.applyAsDouble(steps.get(i))));
        return new TrendLine(
                fit,
                Values.generate(steps.size(), i -> xSpace.inverse().applyAsDouble(steps.get(i))),
                Values.generate(steps.size(), i -> ySpace.inverse().applyAsDouble(fitted.get(i))),
                shifted.apply(-1),
                shifted.apply(1));
    }
}
