package dev.pergola.data;

import dev.pergola.data.internal.ColumnMetadata;
import dev.pergola.data.internal.Described;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A named, immutable column of a {@link Dataset}. Rows count from 0. */
@SuppressWarnings("exports") // The superclass has no member that a user can see.
public abstract sealed class Column extends Described
        permits CategoricalColumn, ContinuousColumn, DateColumn, IdColumn {
    private final String name;
    // Kept because every layout of a chart asks again, and numbers and dates take a sort.
    private volatile @Nullable CategoricalColumn categories;

    Column(String name, ColumnMetadata metadata) {
        super(metadata, Column::withMetadata);
        this.name = Objects.requireNonNull(name, "name");
    }

    /** Returns the column's name. */
    public final String name() {
        return name;
    }

    /** Returns the number of rows. */
    public abstract int size();

    /** Returns whether the row has no value. */
    public abstract boolean isMissing(int row);

    /** Returns the row's value as text that is the same in every locale; empty if it is missing. */
    public abstract String text(int row);

    /**
     * Returns this column with each distinct value as a category. Text keeps its order of appearance; numbers, dates and
     * integer codes are in ascending order.
     */
    public final CategoricalColumn toCategories() {
        CategoricalColumn known = categories;
        if (known == null) {
            known = categorise();
            categories = known;
        }
        return known;
    }

    abstract CategoricalColumn categorise();

    /** Returns the same values under another name. */
    abstract Column named(String newName);

    /** Returns the same values with other notes. */
    abstract Column withMetadata(ColumnMetadata metadata);

    /** Returns the given rows, in that order. */
    abstract Column rows(int[] rows);

    /** Returns the word for this kind of column in messages. */
    abstract String kind();

    @Override
    public final String toString() {
        return "\"" + name + "\" (" + kind() + ")";
    }
}
