package dev.pergola.data;

import dev.pergola.internal.Checks;
import java.util.List;
import java.util.stream.Stream;

/**
 * A dataset's rows taken in the order of a column, within groups. Rows that are equal in it keep their order.
 *
 * <pre>{@code
 * data.along("Day").by("Shop").add(Running.sum("Sales").named("To date"), Running.mean("Sales", 7).named("Week"));
 * }</pre>
 */
public final class RowSequence {
    private final Dataset data;
    private final Column along;
    private final List<Column> keys;

    RowSequence(Dataset data, Column along, List<Column> keys) {
        this.data = data;
        this.along = along;
        this.keys = keys;
    }

    /** Starts afresh for each combination of these columns' values. */
    public RowSequence by(String... columns) {
        return new RowSequence(
                data,
                along,
                Stream.concat(keys.stream(), Stream.of(columns).map(data::column))
                        .toList());
    }

    /** Returns the dataset, with its rows in their order and a new column for each figure. */
    public Dataset add(Running... figures) {
        return Partitions.along(data, along, keys).add(figures);
    }

    /**
     * Adds a row of missing values for each period or step that a group lacks, from the first in the dataset to the
     * last. The rows come group by group, in order.
     *
     * @throws IllegalArgumentException if the column has no regular period or step
     */
    public Dataset fillAbsent() {
        return GapFiller.fill(Partitions.along(data, along, keys), keys, Double.NaN, List.of());
    }

    /**
     * Does as {@link #fillAbsent()}, with a number such as 0 in the new rows' columns of amounts. Percentages, prices,
     * averages and the like stay missing, with advice.
     */
    public Dataset fillAbsent(double number) {
        return GapFiller.fill(Partitions.along(data, along, keys), keys, Checks.finite("number", number), List.of());
    }

    /** Does as {@link #fillAbsent()}, with a number in the new rows of these columns, whatever they hold. */
    public Dataset fillAbsent(double number, String column, String... moreColumns) {
        List<String> chosen = Stream.concat(Stream.of(column), Stream.of(moreColumns))
                .map(name -> data.continuous(name).name())
                .toList();
        return GapFiller.fill(Partitions.along(data, along, keys), keys, Checks.finite("number", number), chosen);
    }
}
