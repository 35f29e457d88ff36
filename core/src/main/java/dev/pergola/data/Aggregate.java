package dev.pergola.data;

import dev.pergola.data.internal.AggregateAccess;
import dev.pergola.data.internal.ColumnMetadata;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.Quantiles;
import dev.pergola.data.internal.Statistic;
import dev.pergola.data.internal.Statistic.Kind;
import dev.pergola.data.internal.StudentT;
import dev.pergola.data.internal.Unit;
import dev.pergola.internal.Checks;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One figure to work out for each group of a {@link Grouping}, or for each mark of a chart. Missing values are left out, and a group that has no
 * others gives a missing result. The result has the name and the unit of its column.
 *
 * <pre>{@code
 * data.groupBy("Region").aggregate(Aggregate.sum("Sales"), Aggregate.mean("Sales").named("Average"));
 * }</pre>
 */
public final class Aggregate {
    static {
        AggregateAccess.installAggregate(new AggregateAccess.AggregateSecrets() {
            @Override
            public Statistic statistic(Aggregate aggregate) {
                return aggregate.statistic;
            }

            @Override
            public Column apply(Aggregate aggregate, Dataset data, List<int[]> groups) {
                return aggregate.compute.apply(data, groups);
            }
        });
    }

    private final Statistic statistic;
    private final BiFunction<Dataset, List<int[]>, Column> compute;
    private final boolean named;

    private Aggregate(Statistic statistic, BiFunction<Dataset, List<int[]>, Column> compute, boolean named) {
        this.statistic = statistic;
        this.compute = compute;
        this.named = named;
    }

    private Aggregate(Kind kind, String column, BiFunction<Dataset, List<int[]>, Column> compute) {
        this(Statistic.of(kind, column), compute, false);
    }

    /** Counts the rows, into a column named {@code Count}. */
    public static Aggregate count() {
        return new Aggregate(
                Kind.COUNT,
                "",
                (data, groups) -> ContinuousColumn.of(
                        "Count",
                        groups instanceof Windows.Slices windows
                                ? windows.fold(row -> 1, Double::sum)
                                : Values.generate(groups.size(), group -> groups.get(group).length)));
    }

    /** Counts the different values in a column of any kind. A group with none gives 0. */
    public static Aggregate distinctCount(String column) {
        return new Aggregate(Kind.DISTINCT, column, (data, groups) -> {
            Column counted = data.column(column);
            int[] ranks = RowOrder.byCategory(counted);
            Values counts = groups instanceof Windows.Slices windows
                    ? windows.slide(new Sliding.Distinct(ranks))
                    : Values.generate(groups.size(), group -> (double) IntStream.of(groups.get(group))
                            .filter(row -> !counted.isMissing(row))
                            .map(row -> ranks[row])
                            .distinct()
                            .count());
            return ColumnMetadata.NONE.withSpelling(Unit.COUNTED).on(ContinuousColumn.of(counted.name(), counts));
        });
    }

    /** Adds the numbers up. */
    public static Aggregate sum(String column) {
        return new Aggregate(Kind.SUM, column, (data, groups) -> {
            ContinuousColumn numbers = data.continuous(column);
            return numbers.withValues(fold(
                    numbers.values(),
                    groups,
                    Double::sum,
                    values -> Arrays.stream(values).sum()));
        });
    }

    /** Takes the arithmetic mean. */
    public static Aggregate mean(String column) {
        return new Aggregate(Kind.MEAN, column, (data, groups) -> {
            ContinuousColumn numbers = data.continuous(column);
            if (!(groups instanceof Windows.Slices windows)) {
                return numbers.withValues(reduce(numbers.values(), groups, Aggregate::average));
            }
            Values sums = windows.fold(numbers::get, Double::sum);
            Values counts = windows.fold(row -> numbers.isMissing(row) ? 0 : 1, Double::sum);
            return numbers.withValues(Values.generate(sums.size(), window -> sums.get(window) / counts.get(window)));
        });
    }

    /** Takes the middle number, or the mean of the middle two. */
    public static Aggregate median(String column) {
        return ranked(Statistic.of(Kind.MEDIAN, column), 0.5);
    }

    /** Takes the number that a share from 0 to 1 lies below, interpolated as a spreadsheet's {@code PERCENTILE} is. */
    public static Aggregate quantile(String column, double share) {
        Checks.fraction("share", share);
        return ranked(new Statistic(Kind.QUANTILE, column, share, ""), share);
    }

    /** Takes the standard deviation of a sample, dividing by n - 1. One number gives a missing result. */
    public static Aggregate standardDeviation(String column) {
        return spread(Kind.DEVIATION, column, (count, mean, deviation) -> deviation);
    }

    /** Takes the standard error of the mean. One number gives a missing result. */
    public static Aggregate standardError(String column) {
        return spread(Kind.ERROR, column, (count, mean, deviation) -> deviation / Math.sqrt(count));
    }

    /** Takes half the width of the mean's confidence interval, by Student's t, at a level such as 0.95. */
    public static Aggregate confidenceMargin(String column, double level) {
        return confidence(column, level, 0);
    }

    /** Takes the mean less its {@link #confidenceMargin}. */
    public static Aggregate confidenceLow(String column, double level) {
        return confidence(column, level, -1);
    }

    /** Takes the mean plus its {@link #confidenceMargin}. */
    public static Aggregate confidenceHigh(String column, double level) {
        return confidence(column, level, 1);
    }

    /** Takes the lowest number or the earliest date. */
    public static Aggregate min(String column) {
        return extreme(Kind.MIN, column, Math::min);
    }

    /** Takes the highest number or the latest date. */
    public static Aggregate max(String column) {
        return extreme(Kind.MAX, column, Math::max);
    }

    /** Takes the first value in row order, from a column of any kind. */
    public static Aggregate first(String column) {
        return pick(Kind.FIRST, column, Math::min);
    }

    /** Takes the last value in row order, from a column of any kind. */
    public static Aggregate last(String column) {
        return pick(Kind.LAST, column, Math::max);
    }

    /** Applies a function to a group's numbers. It gets a new array, in row order, with at least one number. */
    public static Aggregate of(String column, ToDoubleFunction<double[]> function) {
        return new Aggregate(Kind.CUSTOM, column, (data, groups) -> {
            ContinuousColumn numbers = data.continuous(column);
            return numbers.withValues(reduce(numbers.values(), groups, function));
        });
    }

    /** Gives the result another name. */
    public Aggregate named(String name) {
        Objects.requireNonNull(name, "name");
        return new Aggregate(statistic.named(name), compute.andThen(column -> column.named(name)), true);
    }

    Column of(Dataset data, List<int[]> groups) {
        return compute.apply(data, groups);
    }

    boolean isNamed() {
        return named;
    }

    private static Aggregate extreme(Kind kind, String name, DoubleBinaryOperator better) {
        return new Aggregate(kind, name, (data, groups) -> {
            Column column = data.column(name) instanceof ContinuousColumn numbers
                    ? numbers
                    : data.coerced(name, DateColumn.class)
                            .<Column>map(dates -> dates)
                            .orElseGet(() -> data.continuous(name));
            Values results = fold(
                    Meaning.values(column),
                    groups,
                    better,
                    values -> Arrays.stream(values).reduce(better).orElseThrow());
            return column instanceof DateColumn dates
                    ? dates.withValues(results)
                    : ((ContinuousColumn) column).withValues(results);
        });
    }

    private static Aggregate ranked(Statistic statistic, double share) {
        boolean median = statistic.kind() == Kind.MEDIAN;
        return new Aggregate(
                statistic,
                (data, groups) -> {
                    ContinuousColumn numbers = data.continuous(statistic.column());
                    if (groups instanceof Windows.Slices windows) {
                        return numbers.withValues(windows.slide(new Sliding.Quantile(numbers.values(), share, median)));
                    }
                    return numbers.withValues(reduce(numbers.values(), groups, values -> {
                        Arrays.sort(values);
                        return median ? Quantiles.median(values, 0, values.length) : Quantiles.at(values, share);
                    }));
                },
                false);
    }

    private static Aggregate spread(Kind kind, String column, Sliding.OfSpread figure) {
        return new Aggregate(kind, column, (data, groups) -> {
            ContinuousColumn numbers = data.continuous(column);
            ContinuousColumn results = numbers.withValues(
                    groups instanceof Windows.Slices windows
                            ? windows.slide(new Sliding.Spread(numbers.values(), figure))
                            : reduce(
                                    numbers.values(),
                                    groups,
                                    values -> values.length < 2
                                            ? Double.NaN
                                            : figure.of(values.length, average(values), deviation(values))));
            return kind == Kind.LOWER_LIMIT || kind == Kind.UPPER_LIMIT
                    ? results
                    : results.in(Unit.of(numbers).ofDifference());
        });
    }

    private static Aggregate confidence(String column, double level, int side) {
        if (!(level > 0 && level < 1)) {
            throw new IllegalArgumentException("The level must lie between 0 and 1, as 0.95 does, but is " + level);
        }
        Kind kind = side == 0 ? Kind.MARGIN : side < 0 ? Kind.LOWER_LIMIT : Kind.UPPER_LIMIT;
        return new Aggregate(kind, column, (data, groups) -> {
            IntToDoubleFunction t = StudentT.twoSided(level);
            return spread(kind, column, (count, mean, deviation) -> {
                        double margin = t.applyAsDouble(count - 1) * deviation / Math.sqrt(count);
                        return side == 0 ? margin : mean + side * margin;
                    })
                    .of(data, groups);
        });
    }

    static double average(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    static double deviation(double[] values) {
        double mean = average(values);
        return Math.sqrt(Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (values.length - 1));
    }

    /** Windows overlap, so they are combined as they slide rather than one by one. */
    private static Values fold(
            Values values, List<int[]> groups, DoubleBinaryOperator combine, ToDoubleFunction<double[]> whole) {
        return groups instanceof Windows.Slices windows
                ? windows.fold(values::get, combine)
                : reduce(values, groups, whole);
    }

    private static Aggregate pick(Kind kind, String name, IntBinaryOperator betterRow) {
        return new Aggregate(kind, name, (data, groups) -> {
            Column column = data.column(name);
            if (groups instanceof Windows.Slices windows) {
                Values rows = windows.fold(
                        row -> column.isMissing(row) ? Double.NaN : row,
                        (a, b) -> betterRow.applyAsInt((int) a, (int) b));
                return column.rows(IntStream.range(0, rows.size())
                        .map(at -> Double.isNaN(rows.get(at)) ? windows.first(at) : (int) rows.get(at))
                        .toArray());
            }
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
