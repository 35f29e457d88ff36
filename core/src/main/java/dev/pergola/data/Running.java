package dev.pergola.data;

import dev.pergola.data.internal.Unit;
import java.time.temporal.TemporalAmount;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * One figure to work out for each row from others of its group, for {@link RowSequence#add} or {@link Grouping#add}.
 *
 * <p>A window ends at its row, leaves missing values out, and gives a missing result until there are enough rows to
 * fill it. A result is named as in {@code "Sales, running"} unless {@link #named} says otherwise. A figure that may mislead, such as a change across absent periods, adds advice to the dataset's warnings.
 *
 * <pre>{@code
 * data.along("Day").by("Shop").add(
 *         Running.mean("Sales", Period.ofDays(7)).named("Week"),
 *         Running.percentChangeOnYear("Sales").named("Growth"));
 * }</pre>
 */
public final class Running {
    private final BiFunction<Partitions, Windows, Column> compute;
    private final Windows windows;

    private Running(BiFunction<Partitions, Windows, Column> compute, Windows windows) {
        this.compute = compute;
        this.windows = windows;
    }

    private static Running of(String suffix, Function<Partitions, Column> compute) {
        return new Running((partitions, none) -> suffixed(compute.apply(partitions), suffix), Windows.SO_FAR);
    }

    private static Running over(Aggregate aggregate, String suffix, Windows windows) {
        return new Running(
                (partitions, chosen) -> {
                    Column column = chosen.aggregate(partitions, aggregate);
                    return aggregate.isNamed() ? column : suffixed(column, suffix);
                },
                windows);
    }

    private static Column suffixed(Column column, String suffix) {
        return column.named(column.name() + ", " + suffix);
    }

    private static int[] before(Partitions partitions, String column, int rows) {
        if (rows != 0) {
            RunningAdvice.ofSteps(partitions, partitions.data.column(column).name());
        }
        return partitions.before(rows);
    }

    /** Adds up the numbers so far. */
    public static Running sum(String column) {
        return of(Aggregate.sum(column));
    }

    /** Takes the mean of so many rows. */
    public static Running mean(String column, int rows) {
        return over(Aggregate.mean(column), "mean of " + rows, Windows.ofRows(rows));
    }

    /** Takes the mean over a {@link java.time.Period} or {@link java.time.Duration}, however many rows that has. */
    public static Running mean(String column, TemporalAmount span) {
        return over(Aggregate.mean(column), "rolling mean", Windows.ofTime(span));
    }

    /** Aggregates the rows so far. With a function of your own, the time taken is quadratic. */
    public static Running of(Aggregate aggregate) {
        return over(aggregate, "running", Windows.SO_FAR);
    }

    /** Aggregates so many rows. */
    public static Running of(Aggregate aggregate, int rows) {
        return over(aggregate, "rolling", Windows.ofRows(rows));
    }

    /** Aggregates the rows that are less than a span older than each, and those of its own time. */
    public static Running of(Aggregate aggregate, TemporalAmount span) {
        return over(aggregate, "rolling", Windows.ofTime(span));
    }

    /** Numbers the group's values from 1 for the highest. Equal ones share a rank, as in 1, 2, 2, 4. */
    public static Running rank(String column) {
        return of("rank", partitions -> Comparisons.rank(partitions, partitions.data.continuous(column)));
    }

    /**
     * Gives each value the one that its place in the group would have in a normal distribution with the group's mean and
     * standard deviation, for a Q-Q plot. The i-th lowest of n has the share (i - 0.5) / n below it.
     */
    public static Running normalQuantile(String column) {
        return of(
                "if normal", partitions -> Comparisons.normalQuantile(partitions, partitions.data.continuous(column)));
    }

    /** Takes the value so many rows before, from a column of any kind; a negative number looks ahead. */
    public static Running lag(String column, int rows) {
        return of(
                "lag " + rows,
                partitions -> RowGatherer.rows(partitions.data.column(column), before(partitions, column, rows)));
    }

    /** Subtracts the value of the row before. */
    public static Running change(String column) {
        return of(
                "change",
                partitions -> Comparisons.change(partitions.data.continuous(column), before(partitions, column, 1)));
    }

    /** Gives the change from the row before as a percentage of that value's size; missing if that is 0. */
    public static Running percentChange(String column) {
        return of(
                "% change",
                partitions ->
                        Comparisons.percentChange(partitions.data.continuous(column), before(partitions, column, 1)));
    }

    /** Subtracts the value of the same period a year before, or 52 weeks before for weekly dates. */
    public static Running changeOnYear(String column) {
        return of(
                "change on year",
                partitions ->
                        Comparisons.change(partitions.data.continuous(column), Comparisons.yearBefore(partitions)));
    }

    /** Gives {@link #changeOnYear} as a percentage of the earlier value's size; missing if that is 0. */
    public static Running percentChangeOnYear(String column) {
        return of(
                "% change on year",
                partitions -> Comparisons.percentChange(
                        partitions.data.continuous(column), Comparisons.yearBefore(partitions)));
    }

    /** Gives each value as a percentage of its whole group's sum; missing if that is 0. */
    public static Running share(String column) {
        return of("share", partitions -> {
            ContinuousColumn numbers = partitions.data.continuous(column);
            RunningAdvice.ofShare(partitions, numbers);
            return Comparisons.share(partitions, numbers).in(Unit.PERCENT);
        });
    }

    /** Scales the values so that the group's first is 100; missing if that is 0. */
    public static Running index(String column) {
        return of("index", partitions -> {
            ContinuousColumn numbers = partitions.data.continuous(column);
            RunningAdvice.ofIndex(partitions, numbers);
            return Comparisons.index(partitions, numbers);
        });
    }

    /** Gives the result another name. A column that has that name is replaced. */
    public Running named(String name) {
        Objects.requireNonNull(name, "name");
        return new Running(compute.andThen(column -> column.named(name)), windows);
    }

    /** Also gives a result where the window is not full, from the rows that there are. */
    public Running partial() {
        return new Running(compute, windows.allowingPartial());
    }

    /**
     * Puts each row in the middle of its window, so that a smoothed line does not lag. An even window has one more row
     * before it than after.
     *
     * @throws IllegalStateException unless the window is a number of rows
     */
    public Running centered() {
        return new Running(compute, windows.centered());
    }

    Column of(Partitions partitions) {
        return compute.apply(partitions, windows);
    }
}
