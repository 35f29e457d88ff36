package dev.pergola.data;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One figure to work out for each group of a {@link Grouping}. Missing values are left out, and a group that has no
 * others gives a missing result. The result has the name and the currency or percent sign of its column.
 *
 * <pre>{@code
 * data.groupBy("Region").aggregate(Aggregate.sum("Sales"), Aggregate.mean("Sales").named("Average"));
 * }</pre>
 */
public final class Aggregate {
    private final BiFunction<Dataset, List<int[]>, Column> compute;

    private Aggregate(BiFunction<Dataset, List<int[]>, Column> compute) {
        this.compute = compute;
    }

    /** Counts the rows, into a column named {@code Count}. */
    public static Aggregate count() {
        return new Aggregate((data, groups) ->
                ContinuousColumn.of("Count", Values.generate(groups.size(), group -> groups.get(group).length)));
    }

    /** Adds the numbers up. */
    public static Aggregate sum(String column) {
        return of(column, values -> Arrays.stream(values).sum());
    }

    /** Takes the arithmetic mean. */
    public static Aggregate mean(String column) {
        return of(column, values -> Arrays.stream(values).average().orElseThrow());
    }

    /** Takes the middle number, or the mean of the middle two. */
    public static Aggregate median(String column) {
        return of(column, values -> {
            Arrays.sort(values);
            return values[(values.length - 1) / 2] / 2 + values[values.length / 2] / 2;
        });
    }

    /** Takes the lowest number or the earliest date. */
    public static Aggregate min(String column) {
        return ofNumbersOrDates(column, values -> Arrays.stream(values).min().orElseThrow());
    }

    /** Takes the highest number or the latest date. */
    public static Aggregate max(String column) {
        return ofNumbersOrDates(column, values -> Arrays.stream(values).max().orElseThrow());
    }

    /** Takes the first value in row order, from a column of any kind. */
    public static Aggregate first(String column) {
        return pick(column, Math::min);
    }

    /** Takes the last value in row order, from a column of any kind. */
    public static Aggregate last(String column) {
        return pick(column, Math::max);
    }

    /** Applies a function to a group's numbers. It gets a new array, in row order, with at least one number. */
    public static Aggregate of(String column, ToDoubleFunction<double[]> function) {
        return new Aggregate((data, groups) -> {
            ContinuousColumn numbers = data.continuous(column);
            return numbers.withValues(reduce(numbers.values(), groups, function));
        });
    }

    /** Gives the result another name. */
    public Aggregate named(String name) {
        Objects.requireNonNull(name, "name");
        return new Aggregate(compute.andThen(column -> column.named(name)));
    }

    Column of(Dataset data, List<int[]> groups) {
        return compute.apply(data, groups);
    }

    private static Aggregate ofNumbersOrDates(String column, ToDoubleFunction<double[]> function) {
        return new Aggregate((data, groups) -> data.column(column) instanceof DateColumn dates
                ? dates.withValues(reduce(dates.values(), groups, function))
                : of(column, function).of(data, groups));
    }

    private static Aggregate pick(String name, IntBinaryOperator betterRow) {
        return new Aggregate((data, groups) -> {
            Column column = data.column(name);
            return column.rows(groups.stream()
                    .mapToInt(rows -> IntStream.of(rows)
                            .filter(row -> !column.isMissing(row))
                            .reduce(betterRow)
                            .orElse(rows[0]))
                    .toArray());
        });
    }

    private static Values reduce(Values values, List<int[]> groups, ToDoubleFunction<double[]> function) {
        return Values.generate(groups.size(), group -> {
            double[] present = IntStream.of(groups.get(group))
                    .mapToDouble(values::get)
                    .filter(value -> !Double.isNaN(value))
                    .toArray();
            return present.length == 0 ? Double.NaN : function.applyAsDouble(present);
        });
    }
}
