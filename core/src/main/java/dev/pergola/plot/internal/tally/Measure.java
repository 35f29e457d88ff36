package dev.pergola.plot.internal.tally;

import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.text.ValueNames;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.data.internal.AggregateAccess;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.Quantity;
import dev.pergola.data.internal.Statistic;
import dev.pergola.data.internal.Unit;
import dev.pergola.layout.LayoutContext;
import dev.pergola.style.ValueFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One number that a chart shows for each mark: a statistic of a column, with its name and format. */
public final class Measure {
    private final Statistic statistic;
    private final @Nullable Aggregate aggregate;
    private final boolean byAggregate;
    private final @Nullable Column input;
    private final @Nullable ValueFormat chosen;
    private final LayoutContext context;

    /** A column in the unit of the results; null if they are counts. */
    private final @Nullable ContinuousColumn unit;

    /** Takes the aggregate that the user gave, if any. A count, a sum or a mean needs none. */
    Measure(
            Statistic statistic,
            @Nullable Aggregate aggregate,
            Dataset data,
            @Nullable ValueFormat chosen,
            LayoutContext context) {
        this.statistic = statistic;
        this.input = input(data, statistic);
        this.aggregate = isCount() || isSum() || isMean() ? null : aggregate;
        this.byAggregate = aggregate != null;
        this.chosen = chosen;
        this.context = context;
        if (input instanceof ContinuousColumn numbers && statistic.kind() != Statistic.Kind.DISTINCT) {
            ContinuousColumn result = this.aggregate == null ? numbers : apply(numbers, List.of());
            unit = Unit.of(result).equals(Unit.of(numbers)) ? numbers : result;
        } else {
            unit = null;
        }
    }

    /** Returns the column that a statistic reads; null for a count of rows. */
    static @Nullable Column input(Dataset data, Statistic statistic) {
        if (statistic.kind() == Statistic.Kind.COUNT) {
            return null;
        }
        return statistic.kind() == Statistic.Kind.DISTINCT
                ? data.column(statistic.column())
                : data.continuous(statistic.column());
    }

    /** Returns the format of a column's own numbers. Years have no separator, as on an axis. */
    public static ValueFormat formatOf(ContinuousColumn column) {
        return Meaning.isYears(column) ? ValueFormat.number().ungrouped() : ValueNames.format(column);
    }

    /** Returns the name of the column that is measured; empty if rows are counted. */
    public String column() {
        return input == null ? "" : input.name();
    }

    /** Returns what readers see the measure called, such as "Mean Price". */
    public String title() {
        if (!statistic.name().isEmpty()) {
            return statistic.name();
        }
        return switch (statistic.kind()) {
            case COUNT -> context.word("count");
            case SUM, CUSTOM -> column();
            case MEAN -> context.word("mean-of", column());
            default ->
                context.word(
                        "aggregate."
                                + statistic
                                        .kind()
                                        .name()
                                        .toLowerCase(Locale.ROOT)
                                        .replace('_', '-'),
                        column(),
                        100 * statistic.share());
        };
    }

    /** Returns the name of the measure as a series. After {@code mean()} that is still its column. */
    public String name() {
        return isMean() && !byAggregate ? column() : title();
    }

    public ValueFormat format() {
        // A sum of years is no year.
        return chosen != null
                ? chosen
                : unit == null ? ValueFormat.number() : isSum() ? ValueNames.format(unit) : formatOf(unit);
    }

    /** Returns the domain of an axis for the measure, with its title and format but no extent. */
    public Domain domain() {
        Domain domain = (unit == null ? Domain.numbers() : Domain.numbers().describing(unit)).title(title());
        return chosen == null ? domain : domain.format(chosen);
    }

    public boolean isCount() {
        return statistic.kind() == Statistic.Kind.COUNT;
    }

    /** Returns whether rows or values are counted, so that a mark with no rows would be 0 and not missing. */
    public boolean counts() {
        return unit == null;
    }

    public boolean isSum() {
        return statistic.kind() == Statistic.Kind.SUM;
    }

    public boolean isMean() {
        return statistic.kind() == Statistic.Kind.MEAN;
    }

    /** Returns whether the figures of some groups of rows add up to nothing that the rows have, as medians do. */
    boolean isLostInSums() {
        return switch (statistic.kind()) {
            case DISTINCT, MEDIAN, QUANTILE, DEVIATION, ERROR, MARGIN, LOWER_LIMIT, UPPER_LIMIT -> true;
            default -> false;
        };
    }

    /** Returns whether readings such as prices are summed, and no aggregate has asked for that. */
    boolean sumsLevels() {
        return isSum() && !byAggregate && unit != null && !unit.isPercent() && Quantity.of(unit) == Quantity.LEVEL;
    }

    public boolean isPercent() {
        return unit != null && unit.isPercent();
    }

    boolean isYears() {
        return unit != null && Meaning.isYears(unit);
    }

    Unit unit() {
        return unit == null ? Unit.NONE : Unit.shown(unit);
    }

    /** Returns the number of each row; null if rows or values are counted. */
    @Nullable
    Values numbers() {
        return input instanceof ContinuousColumn numbers && !counts() ? numbers.values() : null;
    }

    /** Returns whether a row has something to measure. */
    boolean has(int row) {
        return input instanceof ContinuousColumn numbers
                ? Double.isFinite(numbers.get(row))
                : input == null || !input.isMissing(row);
    }

    boolean hasEveryRow() {
        return input instanceof ContinuousColumn numbers
                ? numbers.values().finiteCount() == numbers.size()
                : input == null || !Meaning.hasMissing(input);
    }

    /** Returns whether the measure needs each mark's rows together, where a count, sum or mean takes them as they come. */
    public boolean needsGroups() {
        return aggregate != null;
    }

    /** Returns the measure of each group of rows. */
    Values of(List<int[]> groups) {
        return apply(Objects.requireNonNull(input), groups).values();
    }

    /** Returns the same statistic of another column. Beside counts, that column is summed. */
    Measure of(Dataset data, String column) {
        Statistic.Kind kind = counts() ? Statistic.Kind.SUM : statistic.kind();
        return new Measure(new Statistic(kind, column, statistic.share(), ""), aggregate, data, chosen, context);
    }

    private ContinuousColumn apply(Column column, List<int[]> groups) {
        Aggregate own = Objects.requireNonNull(aggregate);
        Dataset table = Dataset.builder()
                .columns(column)
                .build()
                .rename(column.name(), AggregateAccess.statistic(own).column());
        return (ContinuousColumn) AggregateAccess.apply(own, table, groups);
    }
}
