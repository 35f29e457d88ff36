package dev.pergola.data.internal;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Gives every {@link Column} state that only this package can read: its {@link ColumnMetadata} and its cached
 * {@link Meaning}. The name stays, since it is the superclass of a released type.
 */
public abstract class Described {
    final ColumnMetadata metadata;
    final BiFunction<Column, ColumnMetadata, Column> withMetadata;
    // Set only on a new copy, by Meaning.withLabels.
    volatile @Nullable CategoricalColumn labels;

    // A benign race: two threads may each create one, and both give the same answers.
    volatile @Nullable Meaning meaning;

    protected Described(ColumnMetadata metadata, BiFunction<Column, ColumnMetadata, Column> withMetadata) {
        this.metadata = metadata;
        this.withMetadata = withMetadata;
    }
}
