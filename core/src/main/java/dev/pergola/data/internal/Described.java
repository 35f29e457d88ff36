package dev.pergola.data.internal;

import dev.pergola.data.Column;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The part of a column that only this package sees: its {@link ColumnMetadata}, and its {@link Meaning} once that is known. */
public abstract class Described {
    final ColumnMetadata metadata;
    final BiFunction<Column, ColumnMetadata, Column> withMetadata;
    // Threads may race to set it: each meaning gives the same answers.
    volatile @Nullable Meaning meaning;

    protected Described(ColumnMetadata metadata, BiFunction<Column, ColumnMetadata, Column> withMetadata) {
        this.metadata = metadata;
        this.withMetadata = withMetadata;
    }
}
