package dev.pergola.data.internal;

import dev.pergola.data.Column;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a column that its values do not show. It stays with the column when rows are picked or sorted.
 *
 * @param serving what the column may serve as
 * @param grain the period that each date stands for, where its source said so
 */
public record Notes(Serving serving, @Nullable DateGrain grain) {
    public static final Notes NONE = new Notes(Serving.GUESSED, null);

    public static Notes of(Column column) {
        return ((Described) column).notes;
    }

    /** Returns a copy of a column with these notes. */
    public Column on(Column column) {
        return ((Described) column).withNotes.apply(column, this);
    }
}
