package dev.pergola.data;

import dev.pergola.Warning;
import dev.pergola.data.internal.Names;
import dev.pergola.internal.Checks;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An immutable table of named columns of equal length. Names are matched without regard to case or outer spaces, and a
 * wrong name or kind is an {@link IllegalArgumentException} that lists the columns there are.
 *
 * <pre>{@code
 * Dataset data = Dataset.builder()
 *         .categorical("Region", "North", "South")
 *         .continuous("Sales", 120, 95)
 *         .build();
 * double north = data.continuous("sales").get(0);
 * }</pre>
 */
public final class Dataset {
    private final List<Column> columns;
    private final Map<String, Column> byName = new HashMap<>();
    private final List<Warning> warnings;

    Dataset(List<? extends Column> columns, List<Warning> warnings) {
        this.columns = List.copyOf(columns);
        this.warnings = List.copyOf(warnings);
        for (Column column : this.columns) {
            Column first = this.columns.get(0);
            if (column.size() != first.size()) {
                throw new IllegalArgumentException(
                        "Column " + column + " has " + column.size() + " rows, but " + first + " has " + first.size());
            }
            if (byName.put(Names.key(column.name()), column) != null) {
                throw new IllegalArgumentException("Two columns are named \"" + column.name() + "\"");
            }
        }
    }

    /** Starts a dataset that is made in code. */
    public static DatasetBuilder builder() {
        return new DatasetBuilder();
    }

    /** Returns the number of rows. */
    public int rowCount() {
        return columns.isEmpty() ? 0 : columns.get(0).size();
    }

    /** Returns the columns, in order. */
    public List<Column> columns() {
        return columns;
    }

    /** Returns what was guessed or skipped while the data was read. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Returns whether there is a column of this name. */
    public boolean hasColumn(String name) {
        return byName.containsKey(Names.key(name));
    }

    /** Returns a column of any kind. */
    public Column column(String name) {
        Column column = byName.get(Names.key(name));
        if (column == null) {
            throw new IllegalArgumentException("There is no column \"" + name + "\"; " + Names.listing(columns));
        }
        return column;
    }

    /** Returns a column of numbers. */
    public ContinuousColumn continuous(String name) {
        return column(name, ContinuousColumn.class, "continuous");
    }

    /** Returns a column of categories. {@link Column#toCategories()} makes one from any other kind. */
    public CategoricalColumn categorical(String name) {
        return column(name, CategoricalColumn.class, "categorical");
    }

    /** Returns a column of dates or instants. */
    public DateColumn dates(String name) {
        return column(name, DateColumn.class, "dates");
    }

    /** Returns a column of IDs. */
    public IdColumn ids(String name) {
        return column(name, IdColumn.class, "IDs");
    }

    private <C extends Column> C column(String name, Class<C> type, String kind) {
        Column column = column(name);
        if (!type.isInstance(column)) {
            throw new IllegalArgumentException("Column " + column + " is not " + kind + "; " + Names.listing(columns));
        }
        return type.cast(column);
    }

    /** Returns the given rows, in that order. A row may be given more than once. */
    public Dataset rows(int... rows) {
        int last = rowCount() - 1;
        for (int row : rows) {
            Checks.within("row", row, 0, last);
        }
        return new Dataset(columns.stream().map(column -> column.rows(rows)).toList(), warnings);
    }

    /** Datasets are equal when their columns are; warnings do not count. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dataset data && columns.equals(data.columns);
    }

    @Override
    public int hashCode() {
        return columns.hashCode();
    }
}
