package dev.pergola.data.internal;

import dev.pergola.data.Column;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The part of a column that only this package sees: its {@link Notes}, and its {@link Meaning} once that is known. */
public abstract class Described {
    final Notes notes;
    final BiFunction<Column, Notes, Column> withNotes;
    // Threads may race to set it: each meaning gives the same answers.
    volatile @Nullable Meaning meaning;

    protected Described(Notes notes, BiFunction<Column, Notes, Column> withNotes) {
        this.notes = notes;
        this.withNotes = withNotes;
    }
}
