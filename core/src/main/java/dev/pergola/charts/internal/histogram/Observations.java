package dev.pergola.charts.internal.histogram;

import dev.pergola.axis.Domain;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.NumberGrain;
import dev.pergola.plot.AxisScale;
import dev.pergola.plot.internal.tally.Levels;
import dev.pergola.stats.internal.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The values that a histogram counts, with NaN for a row that it cannot.
 *
 * @param weights what each row counts for; null if each counts once
 * @param sets how many histograms the values come from
 */
public record Observations(
        Column column, Values values, @Nullable Values weights, int sets) {
    /** Reads a column of numbers or dates. A row whose weight is missing or negative has no value. */
    public static Observations of(Dataset data, String value, String weight) {
        Column column = data.column(value);
        column = !(column instanceof ContinuousColumn) && Meaning.drawn(column) instanceof DateColumn dates
                ? dates
                : data.continuous(value);
        Values values = column instanceof ContinuousColumn numbers ? numbers.values() : Domain.places(column);
        if (weight.isEmpty()) {
            return new Observations(column, values, null, 1);
        }
        Values weights = data.continuous(weight).values();
        return new Observations(
                column,
                Values.generate(
                        values.size(),
                        row -> weights.get(row) >= 0 && Double.isFinite(weights.get(row))
                                ? values.get(row)
                                : Double.NaN),
                weights,
                1);
    }

    /** Returns the values of several histograms together. */
    public static Observations joined(List<Observations> all) {
        if (all.size() == 1) {
            return all.get(0);
        }
        boolean weighted = all.stream().anyMatch(each -> each.weights != null);
        return new Observations(
                all.get(0).column,
                concat(all, Observations::values),
                weighted ? concat(all, each -> Values.generate(each.values.size(), each::weight)) : null,
                all.size());
    }

    private static Values concat(List<Observations> all, Function<Observations, Values> part) {
        return Values.of(all.stream()
                .flatMapToDouble(each -> Arrays.stream(part.apply(each).toArray()))
                .toArray());
    }

    /** Returns the bar of each row as its level. */
    public Levels levels(BinSlots slots) {
        return Levels.numbered(
                slots.count(), row -> Double.isFinite(values.get(row)) ? slots.indexOf(values.get(row)) : -1);
    }

    private double weight(int row) {
        return weights == null ? 1 : weights.get(row);
    }

    /** Returns those that an axis shows. */
    Observations shownOn(AxisScale axis) {
        return axis.shows(values.min()) && axis.shows(values.max())
                ? this
                : map(value -> axis.shows(value) ? value : Double.NaN);
    }

    Observations map(DoubleUnaryOperator function) {
        return new Observations(
                column, Values.generate(values.size(), row -> function.applyAsDouble(values.get(row))), weights, sets);
    }

    /** Returns the distance between possible values; 0 if any is possible. */
    @SuppressWarnings("ReferenceEquality") // The column keeps the grain of its own values.
    double step() {
        Optional<NumberGrain> grain = column instanceof ContinuousColumn numbers && numbers.values() == values
                ? Meaning.grain(numbers)
                : NumberGrain.of(values);
        return grain.map(NumberGrain::step).orElse(0.0);
    }

    /** Whole weights are counts of observations; others say nothing of how many there were. */
    Sample sample(double step) {
        double size = weights == null || !weights.isWhole()
                ? values.finiteCount()
                : IntStream.range(0, values.size())
                        .filter(row -> Double.isFinite(values.get(row)))
                        .mapToDouble(this::weight)
                        .sum();
        return new Sample(values, weights, Math.max(1, size / sets), step);
    }
}
