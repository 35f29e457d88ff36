package dev.pergola.data;

import java.time.LocalDateTime;
import java.util.Optional;

/** One row of a {@link Dataset}, as its filters and derived columns see it. */
public final class DataRow {
    private final Dataset data;
    private final int index;

    DataRow(Dataset data, int index) {
        this.data = data;
        this.index = index;
    }

    /** Returns the row's position, counted from 0. */
    public int index() {
        return index;
    }

    /** Returns the value in a continuous column; NaN if it is missing. */
    public double number(String column) {
        return data.continuous(column).get(index);
    }

    /** Returns the value in any column as text; empty if it is missing. */
    public String text(String column) {
        return data.column(column).text(index);
    }

    /** Returns the value in a date column; empty if it is missing. */
    public Optional<LocalDateTime> dateTime(String column) {
        return data.dates(column).dateTime(index);
    }

    /** Returns whether the value in a column is missing. */
    public boolean isMissing(String column) {
        return data.column(column).isMissing(index);
    }
}
